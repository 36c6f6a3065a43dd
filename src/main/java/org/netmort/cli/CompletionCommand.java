package org.netmort.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code netmort completion}. */
@Command(
        name = "completion",
        description = "Prints a script that completes commands, options and bundled scenarios in bash and zsh.",
        footer = {"", "Example:", "  source <(netmort completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("netmort", spec().root().commandLine()));
        return Main.DONE;
    }
}
