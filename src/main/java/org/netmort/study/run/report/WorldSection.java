package org.netmort.study.run.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.demography.Days;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.testbed.Census;
import org.netmort.study.wording.Amounts;
import org.netmort.world.network.NetworkStatistics;

/** The simulated population, its networks and its samples, in figures. */
final class WorldSection {
    private static final int MOST_ROWS = 30;

    private WorldSection() {}

    static void add(Section section, RunOutline outline) {
        Census census = outline.focus().census();
        Census.Totals people = census.people();
        section.paragraph(outline.focusNote())
                .table(new Table("The population")
                        .numbers(
                                "Alive at the survey",
                                "On the frame",
                                "Households",
                                "Villages",
                                "Deaths in the period",
                                "Crude death rate")
                        .row(
                                Numbers.count(people.alive()),
                                Numbers.count(people.onFrame()),
                                Numbers.count(people.households()),
                                Numbers.count(people.villages()),
                                Numbers.count(people.deaths()),
                                Numbers.three(people.crudeDeathRate()))
                        .note("The crude rate is per 10,000 person-days, which is "
                                + Numbers.three(people.crudeDeathRate() * Days.YEAR / Days.CDR_UNIT * 1000)
                                + " per 1,000 person-years."));
        if (!census.networks().isEmpty()) {
            section.table(networks(census.networks()));
        }
        Table samples = new Table("The samples, as means over the surveys")
                .text("Sample", "Weighting")
                .numbers("Interviews", "Effective size", "Share", "Weights not fitted")
                .limit(MOST_ROWS, "the scenario's other weightings")
                .note("Kish's effective size allows for unequal weights, and not for clustering."
                        + (outline.focus().scenario().survey().experiment().isEmpty()
                                ? ""
                                : " The main survey's figures are for all its arms together."));
        for (ConditionResult.SampleSize size : outline.focus().sampleSizes()) {
            samples.row(
                    sample(size.dataset()),
                    Prose.clipped(size.weighting()),
                    Numbers.count(size.respondents()),
                    Numbers.count(size.effective().value()),
                    Numbers.percent(size.effective().value() / size.respondents()),
                    Numbers.count(size.unfitted()));
        }
        if (!samples.isEmpty()) {
            section.table(samples);
        }
    }

    private static String sample(String dataset) {
        return dataset.equals("survey") ? "Main survey" : Prose.capital(dataset.replace('-', ' '));
    }

    private static Table networks(List<NetworkStatistics> networks) {
        Map<String, Function<NetworkStatistics, String>> columns = new LinkedHashMap<>();
        columns.put("Ties", network -> Numbers.count((double) network.ties()));
        columns.put("Mean degree", network -> Numbers.three(network.meanDegree()));
        columns.put("CV of degree", network -> Numbers.significant(network.degreeCv(), 2));
        columns.put("In the village", network -> Numbers.percent(network.villageShare()));
        columns.put("Elsewhere in the region", network -> Numbers.percent(network.regionShare()));
        columns.put("Same sex", network -> Numbers.percent(network.sameSexShare()));
        columns.put("Age correlation", network -> Amounts.times(network.ageCorrelation()));
        columns.put("Clustering", network -> Amounts.times(network.clustering()));
        columns.put("Largest component", network -> Numbers.percent(network.largestComponent()));
        columns.values().removeIf(column -> networks.stream().map(column).allMatch(String::isEmpty));
        Table table = new Table("The networks")
                .text("Network")
                .numbers(columns.keySet().toArray(String[]::new));
        networks.forEach(network -> table.row(Stream.concat(
                        Stream.of(Prose.clipped(network.network())),
                        columns.values().stream().map(column -> column.apply(network)))
                .toList()));
        return table.note("The figures describe each whole network. Those of its shape are taken from all the ties of "
                + Prose.span(networks.stream().mapToDouble(NetworkStatistics::sampled), Numbers::count)
                + " people"
                + (columns.containsKey("Clustering") ? ", and clustering from an even sample of them." : ".")
                + (networks.stream().anyMatch(network -> Double.isNaN(network.clustering()))
                        ? " For kin, siblings, neighbours and households, degree is the living members for each person on the frame."
                        : ""));
    }

    static void addDiagnostics(Section section, RunOutline outline) {
        List<ConditionResult.Checks> surveys = outline.focus().diagnostics();
        if (surveys.isEmpty()) {
            return;
        }
        section.paragraph(
                Prose.sentences(
                        outline.focusNote(),
                        "These are the checks that an analyst could make on the first simulated survey, without knowing the truth."));
        for (ConditionResult.Checks checks : surveys) {
            if (surveys.size() > 1) {
                section.subheading(sample(checks.dataset()));
            }
            DiagnosticsSection.add(section, checks.diagnostics());
        }
    }
}
