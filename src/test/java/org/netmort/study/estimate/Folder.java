package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.netmort.core.InputException;
import org.netmort.core.config.Settings;
import org.netmort.spi.Plugins;
import org.netmort.survey.Dataset;
import org.netmort.survey.Survey;
import org.netmort.survey.files.ReadingLog;

/** A folder of small survey files, written by a test. Rows are separated by '|'. */
public record Folder(Path path) {
    /** Four respondents in two strata of two clusters, one known population and three deaths. */
    public static final String NETWORK = """
            respondents: respondents.csv
            deaths: deaths.csv
            known_populations: known.csv
            frame_size: 1000
            age_groups: [15]
            estimators: [network-survival]
            bootstrap: 200
            """;

    public static final String HEADER = "id,stratum,cluster,weight,sex,age,teachers|";
    public static final String RESPONDENTS = HEADER + "a,n,1,1,f,20,2|b,n,2,2,m,30,4|c,s,1,3,f,40,6|d,s,2,4,m,50,8";

    public Folder put(String name, String rows) {
        try {
            Files.writeString(path.resolve(name), rows.replace('|', '\n') + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public Folder network() {
        return put("respondents.csv", RESPONDENTS)
                .put("deaths.csv", "id,sex,age|a,f,60|c,f,33|c,m,41")
                .put("known.csv", "name,size|teachers,100");
    }

    public Path analysis(String yaml) {
        put("analysis.yaml", yaml);
        return path.resolve("analysis.yaml");
    }

    public List<Dataset> read(String yaml, ReadingLog reading) {
        Settings settings = Settings.read(analysis(yaml));
        return settings.locating(() -> SurveyReader.read(settings.bind(Analysis.class), reading));
    }

    public Findings findings(String yaml) {
        return LoadedAnalysis.read(Settings.read(analysis(yaml)), "test", Plugins.none())
                .estimate();
    }

    public Survey survey(String yaml) {
        return read(yaml, new ReadingLog()).get(0).survey();
    }

    public void refuses(String yaml, String... phrases) {
        assertThatThrownBy(() -> survey(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(phrases);
    }
}
