package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.study.country.Country;
import org.netmort.study.country.CountryHistory;
import org.netmort.study.country.Prospects;
import org.netmort.study.country.WppSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code netmort country}. */
@Command(
        name = "country",
        description =
                "Takes a country's rates by year from the UN's World Population Prospects, and writes a scenario that uses them.",
        footer = {"", "Example:", "  netmort country KEN --out kenya"})
final class CountryCommand extends FolderCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "COUNTRY",
            description = "Its three-letter ISO code, or its name in English.")
    List<String> words = List.of();

    @Option(
            names = "--from",
            paramLabel = "FOLDER_OR_URL",
            description = "Where the UN's four files are. Default: the UN's site, a download of about 400 MB.")
    String from = WppSource.UN_ADDRESS;

    @Option(names = "--cache", paramLabel = "DIR", description = "Where downloads are kept. Default: ~/.cache/netmort.")
    Path cache = WppSource.usualCache();

    @Override
    public Integer call() throws IOException {
        Prospects prospects = new Prospects(new WppSource(from, cache, this::note));
        Country country = prospects.find(String.join(" ", words), note -> err().println("Note: " + note));
        CountryHistory history = prospects.histories(List.of(country)).get(0);
        Provenance provenance =
                Provenance.of("country").option("country", country.code()).files(prospects.files());
        try (OutputFolder folder = open(country.code(), provenance)) {
            String summary = history.write(folder.staging());
            folder.finish();
            out().println(summary);
            out().println("Rates: " + folder.path().resolve(history.ratesFile()));
            out().println("Next: netmort run " + folder.path().resolve(CountryHistory.SCENARIO));
        }
        return Main.DONE;
    }
}
