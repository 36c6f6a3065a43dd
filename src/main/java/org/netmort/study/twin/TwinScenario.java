package org.netmort.study.twin;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.netmort.core.config.KeyValues;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.StartingScenario;
import org.netmort.survey.Design;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.survey.files.SurveyOutput;

/** Writes a twin's scenario: the starting one, in a world with room for the survey's clusters, with the fitted keys. */
final class TwinScenario {
    private static final int USUAL_VILLAGE = 700;
    private static final int LARGEST_VILLAGE = 5000;

    /** A smaller village might not hold a cluster's interviews. */
    private static final int PEOPLE_PER_ROW_OF_CLUSTER = 15;

    /** Visiting much of a world's villages would hide their differences, as it does not in a country. */
    private static final int VILLAGES_PER_CLUSTER = 8;

    private static final int LARGEST_FOR_CLUSTERS = 3_000_000;
    private static final int USUAL_WORLD = 1_000_000;
    private static final int WIDTH = 110;

    private final StartingScenario start;
    private final String title;
    private final KeyValues fixed;
    private final int people;
    private final int fewestPeople;

    TwinScenario(Findings findings, StartingScenario start) {
        this.start = start;
        title = findings.loaded().title();
        double village = USUAL_VILLAGE;
        int clusters = 0;
        int rows = 0;
        for (Design design : mapped(findings.datasets(), each -> each.survey().design())) {
            rows = Math.max(rows, design.size());
            if (design.stratumOfCluster().length < design.size()) {
                clusters = Math.max(clusters, design.stratumOfCluster().length);
                village = Math.max(
                        village, PEOPLE_PER_ROW_OF_CLUSTER * design.size() / (double) design.stratumOfCluster().length);
            }
        }
        village = Math.min(LARGEST_VILLAGE, 100 * Math.ceil(village / 100));
        double starting = start.number("population.size").orElseThrow();
        // A starting world below the usual size is the survey's own population.
        double roomy =
                starting < USUAL_WORLD ? 0 : Math.min(LARGEST_FOR_CLUSTERS, VILLAGES_PER_CLUSTER * village * clusters);
        people = (int) ScenarioDraft.rounded(Math.max(starting, roomy));
        fewestPeople = (int) Math.max(250_000, Math.max(40.0 * rows, 2.5 * village * clusters));
        fixed = KeyValues.of("name", "twin-of-" + SurveyOutput.fileName(title))
                .and("twin_of", title)
                .and("seed", findings.loaded().analysis().seed())
                .and("population.size", people)
                .and("population.village_size", village == USUAL_VILLAGE ? null : village);
    }

    /** The size of a cheaper world, in which the fit can come near. */
    int modestSize() {
        return Math.min(people, fewestPeople);
    }

    int size() {
        return people;
    }

    String text(List<FittedKey> keys) {
        List<FittedKey> written = where(keys, FittedKey::isWritten);
        KeyValues changes = new KeyValues().and(fixed);
        written.forEach(key -> changes.and(key.cause().alongside()));
        written.forEach(key -> changes.and(key.key(), key.value()));
        List<String> heading = List.of(
                "A twin of \"" + title + "\": a world fitted so that its surveys are as noisy as that one.",
                "Their estimates average the survey's. Errors of reporting, which one survey cannot show, are left out.",
                "Change the design under 'survey', and use: netmort run " + StartingScenario.FILE + ", or netmort plan "
                        + StartingScenario.FILE);
        return start.text(heading, changes, changed -> remarks(where(written, key -> changed.contains(key.key()))));
    }

    private static List<String> remarks(List<FittedKey> keys) {
        List<String> fitted = names(where(keys, key -> !key.isMostlyUsual()));
        List<String> usual = where(names(where(keys, FittedKey::isMostlyUsual)), name -> !fitted.contains(name));
        List<String> lines = new ArrayList<>();
        if (!fitted.isEmpty()) {
            lines.add("Fitted to the survey: " + String.join(", ", fitted) + ".");
        }
        if (!usual.isEmpty()) {
            lines.add("Mostly defaults, as the survey says little of them: " + String.join(", ", usual) + ".");
        }
        return lines.stream()
                .flatMap(line -> WordUtils.wrap(line, WIDTH, "\n", false).lines())
                .toList();
    }

    /** Keys without their top section, and those by cell or by item named once. */
    private static List<String> names(List<FittedKey> keys) {
        return keys.stream()
                .map(key -> key.key().replaceAll("^\\w+\\.|(\\.female|\\.male)?\\.\\d+(?=\\.|$)", ""))
                .distinct()
                .toList();
    }
}
