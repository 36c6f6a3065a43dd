package org.netmort.cli.serve;

import static java.util.Objects.requireNonNullElse;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.eclipse.jetty.server.ServerConnector;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Fence;
import org.netmort.core.folder.Disk;

/** The page's server, which only this computer can reach. */
public final class PageServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final Gate gate = new Gate();
    private final CountDownLatch quit = new CountDownLatch(1);
    private final QuickLook quick = new QuickLook();
    private final WorkFolder work;
    private final Jobs jobs;
    private final Javalin server;
    private final Thread atExit;

    /** Starts it. The main class is that of the commands, which do its long work. */
    public PageServer(Path folder, int port, String mainClass) throws IOException {
        work = new WorkFolder(folder);
        jobs = new Jobs(work, mainClass);
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.maxRequestSize = Uploads.MOST_YAML_BYTES;
            config.http.defaultContentType = "text/plain; charset=utf-8";
            config.routes.before(gate::check);
            config.routes.post("/quit", this::quit);
            new Routes(new PageFrame(gate, work), jobs, quick).addTo(config.routes);
            config.routes.exception(
                    HttpResponseException.class,
                    (fault, request) -> refuse(request, fault.getStatus(), fault.getMessage()));
            config.routes.exception(Exception.class, this::explain);
        });
        System.setProperty(Fence.PROPERTY, work.root.toString());
        try {
            server.start(LOOPBACK, port);
        } catch (JavalinBindException e) {
            System.clearProperty(Fence.PROPERTY);
            throw new InputException(
                    "--port " + port + ": this port is in use or not allowed. Give another, or leave it out.");
        }
        atExit = new Thread(jobs::close);
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /** With its token. */
    public String address() {
        var listening = (ServerConnector) server.jettyServer().server().getConnectors()[0];
        return "http://" + listening.getHost() + ":" + listening.getLocalPort() + gate.url("/");
    }

    /** Work is cancelled only after a second request, which says so. */
    private void quit(Context request) throws IOException {
        if (!jobs.active().isEmpty() && request.queryParam("anyway") == null) {
            refuse(request, 409, "Some work is not finished. Cancel it and quit?");
            return;
        }
        request.status(204).res().flushBuffer();
        quit.countDown();
    }

    public void awaitQuit() throws InterruptedException {
        quit.await();
    }

    private void explain(Exception fault, Context request) {
        if (fault instanceof InputException) {
            refuse(request, 400, fault.getMessage());
        } else if ((fault instanceof UncheckedIOException ? fault.getCause() : fault) instanceof IOException failure) {
            refuse(
                    request,
                    500,
                    "Cannot read or write a file (" + Disk.reason(failure)
                            + "). Free some space or mend the permissions.");
        } else {
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            refuse(
                    request,
                    500,
                    "This is a fault in netmort, not in your input. Please report it, with what follows.\n"
                            + trace.toString().lines().limit(8).collect(Collectors.joining("\n")));
        }
    }

    private void refuse(Context request, int status, @Nullable String message) {
        request.status(status)
                .contentType("text/plain; charset=utf-8")
                .result(work.shortened(requireNonNullElse(message, "")).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        jobs.close();
        quick.close();
        server.stop();
        Runtime.getRuntime().removeShutdownHook(atExit);
        System.clearProperty(Fence.PROPERTY);
    }
}
