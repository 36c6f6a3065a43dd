package org.netmort.cli;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.Spelling;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. A subcommand returns its exit status, and throws {@link InputException} for bad input. */
@Command(
        description =
                "Simulates surveys of death rates to show how their estimators perform, and runs the same estimators on real surveys.",
        versionProvider = Main.Versions.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Example:",
            "  netmort run rwanda-meal",
            "",
            "Exit status: 0 done; 1 an expectation or check failed; 2 bad input or usage."
        },
        subcommands = {
            ServeCommand.class,
            SampleCommand.class,
            EstimateCommand.class,
            TwinCommand.class,
            RunCommand.class,
            PlanCommand.class,
            CheckCommand.class,
            ScenariosCommand.class,
            CountryCommand.class,
            ScoreCommand.class,
            ValidateCommand.class,
            MergeCommand.class,
            SlurmCommand.class,
            BenchCommand.class,
            SchemaCommand.class,
            CompletionCommand.class,
        })
public final class Main extends RootCommand {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    private static final int BUG = 3;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    static final class Versions implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"netmort " + Version.number()};
        }
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // No option is a date or a connection, so picocli need not load those classes.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs a command, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = commands(args)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, given) -> usage(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, err));
        try {
            if (args.length > 0 && !args[0].equals("help")) {
                return line.execute(args);
            }
            (args.length > 1 ? line.getSubcommands().getOrDefault(args[1], line) : line)
                    .usage(args.length == 0 ? err : out);
            return args.length == 0 ? BAD_INPUT : DONE;
        } catch (OutOfMemoryError e) {
            err.println(
                    "netmort: Java ran out of its "
                            + Numbers.count(Runtime.getRuntime().maxMemory() / 1e6)
                            + " MB of memory. Lower population.size or --threads, or allow more, as with NETMORT_JAVA_OPTS=-Xmx16g.");
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only the subcommand that is named, unless the others may have to be listed. */
    private static CommandLine commands(String... args) {
        for (Class<?> command :
                requireNonNull(Main.class.getAnnotation(Command.class)).subcommands()) {
            if (args.length > 0
                    && command != CompletionCommand.class
                    && requireNonNull(command.getAnnotation(Command.class))
                            .name()
                            .equals(args[0])) {
                // Given only the class, picocli would skip the transformer that adds the flags of plan.
                return new CommandLine(new RootCommand()).addSubcommand(new CommandLine(command));
            }
        }
        return new CommandLine(new Main());
    }

    private static int usage(ParameterException fault, PrintWriter err) {
        CommandLine command = fault.getCommandLine();
        if (fault instanceof UnmatchedArgumentException unmatched
                && command.getParent() == null
                && !unmatched.isUnknownOption()) {
            String word = unmatched.getUnmatched().get(0);
            err.println("netmort: there is no command '" + word + "'. "
                    + Spelling.suggest(word, command.getSubcommands().keySet()));
        } else {
            err.println("netmort: " + fault.getMessage());
            UnmatchedArgumentException.printSuggestions(fault, err);
        }
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int explain(Exception fault, PrintWriter err) {
        if (fault instanceof InputException) {
            err.println("netmort: " + fault.getMessage());
            return BAD_INPUT;
        }
        if ((fault instanceof UncheckedIOException ? fault.getCause() : fault) instanceof IOException failure) {
            err.println(
                    "netmort: cannot read or write a file (" + Disk.reason(failure)
                            + "). Free some space or mend the permissions, then give the same command again: a run goes on from where it stopped.");
            return BAD_INPUT;
        }
        err.println("netmort: this is a fault in netmort, not in your input. Please report it, with what follows.");
        fault.printStackTrace(err);
        return BUG;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
