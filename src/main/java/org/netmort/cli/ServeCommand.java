package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.netmort.cli.serve.AddressFile;
import org.netmort.cli.serve.PageServer;
import org.netmort.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code netmort serve}. */
@Command(
        name = "serve",
        description = "Opens a page in your browser, on which to check bias, analyse a survey or plan one.",
        footer = {
            "",
            "Only this computer can reach the page. Stop it with its Quit button, or with Ctrl+C.",
            "",
            "Example:",
            "  netmort serve"
        })
final class ServeCommand extends Subcommand {
    @Option(names = "--port", paramLabel = "N", description = "The port. Default: 0, which is any free one.")
    int port;

    @Option(names = "--no-browser", description = "Only prints the page's address.")
    boolean noBrowser;

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "Where the page keeps files and results. Default: netmort-work in your home folder.")
    Path folder = Path.of(System.getProperty("user.home"), "netmort-work");

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 0xFFFF) {
            throw new InputException("--port " + port + ": give a number from 0 to 65535.");
        }
        try (AddressFile shared = new AddressFile(folder)) {
            // Whoever started it with a double click, and closed the tab, has no other way back to their work.
            Optional<String> running = noBrowser || port != 0 ? Optional.empty() : shared.ofAnother();
            if (running.isPresent()) {
                show(running.get(), "The page of " + folder + " was already running.");
                return Main.DONE;
            }
            try (PageServer server = new PageServer(folder, port, Main.class.getName())) {
                shared.publish(server.address());
                show(
                        server.address(),
                        "Your files and results are kept in "
                                + folder.toAbsolutePath().normalize()
                                + ". To stop, press Quit on the page, or Ctrl+C here.");
                server.awaitQuit();
            }
        }
        return Main.DONE;
    }

    private void show(String address, String remark) {
        out().println(address);
        out().flush();
        err().println(remark);
        if (noBrowser) {
            return;
        }
        // Java's own Desktop is not to be had in a headless program.
        String system = System.getProperty("os.name");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            err().println("If no browser opens, paste the address above into one.");
        } catch (IOException e) {
            err().println("No browser could be opened. Paste the address above into one.");
        }
    }
}
