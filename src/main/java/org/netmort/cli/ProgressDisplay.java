package org.netmort.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.study.run.Progress;

/** Progress on standard error: a bar at a terminal, and a line now and then in a log. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int WIDTH = 79;
    private static final int STAGE_WIDTH = 24;
    private static final long LOG_NANOS = 10_000_000_000L;
    private final PrintWriter err;
    private final boolean quiet;
    private @Nullable ProgressBar bar;
    private long total;
    private long done;
    private long logged = System.nanoTime();

    ProgressDisplay(PrintWriter err, boolean quiet) {
        this.err = err;
        this.quiet = quiet;
    }

    @Override
    public synchronized void begin(long surveys, long before) {
        clear();
        total = surveys;
        done = before;
        if (quiet) {
            return;
        }
        if (before > 0) {
            err.println("Resuming: " + count() + " are done.");
        }
        if (before == surveys) {
            return;
        }
        if (!atTerminal()) {
            err.println("Surveys to run: " + Numbers.count(surveys - before) + ".");
            return;
        }
        bar = new ProgressBarBuilder()
                .setInitialMax(surveys)
                .startsFrom(before, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
    }

    @Override
    public synchronized void stage(String what) {
        if (bar != null) {
            bar.setExtraMessage((what + " ".repeat(STAGE_WIDTH)).substring(0, STAGE_WIDTH));
        } else {
            log(what);
        }
    }

    @Override
    public synchronized void advance(int surveys) {
        done += surveys;
        if (bar != null) {
            bar.stepBy(surveys);
        } else {
            log("surveys");
        }
    }

    private void log(String stage) {
        if (quiet || System.nanoTime() - logged < LOG_NANOS) {
            return;
        }
        logged = System.nanoTime();
        err.println((total == 0 ? "" : count() + " done; now: ") + stage);
    }

    private String count() {
        return Numbers.count(done) + " of " + Numbers.count(total) + " surveys";
    }

    private void draw(String line) {
        err.print("\r" + line);
        err.flush();
    }

    /**
     * The launcher knows whether standard error is a terminal, and the R package whether it will pass a bar on to one.
     * Java knows only of standard input and output.
     */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean atTerminal() {
        String told = System.getenv().getOrDefault("NETMORT_TERMINAL", System.getProperty("netmort.terminal"));
        return told == null ? System.console() != null : told.equals("true");
    }

    @Override
    public void close() {
        clear();
    }

    /** Takes the bar off the screen. */
    synchronized void clear() {
        if (bar == null) {
            return;
        }
        bar.close();
        bar = null;
        draw(" ".repeat(WIDTH) + "\r");
    }
}
