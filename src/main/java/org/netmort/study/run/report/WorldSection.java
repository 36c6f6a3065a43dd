package org.netmort.study.run.report;

import static org.netmort.core.page.Prose.when;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableColumns;
import org.netmort.demography.Days;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.Profile;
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
        double yearly = people.crudeDeathRate() * Days.YEAR / Days.CDR_UNIT * 1000;
        Table population = TableColumns.over(List.of(people))
                .number("Alive at the survey", all -> Numbers.count(all.alive()))
                .number("Of them, displaced", all -> Numbers.count(all.displaced()))
                .onlyIf(people.displaced() > 0)
                .number("Alive abroad", all -> Numbers.count(all.abroad()))
                .onlyIf(people.abroad() > 0)
                .number("On the frame", all -> Numbers.count(all.onFrame()))
                .number("Households", all -> Numbers.count(all.households()))
                .number("Villages", all -> Numbers.count(all.villages()))
                .number("Deaths in the period", all -> Numbers.count(all.deaths()))
                .number("Crude death rate", all -> Numbers.three(all.crudeDeathRate()))
                .table("The population")
                .note("The crude rate is per 10,000 person-days, which is " + Numbers.three(yearly)
                        + " per 1,000 person-years.");
        boolean arms = !outline.focus().scenario().survey().experiment().isEmpty();
        Table samples = TableColumns.over(outline.focus().sampleSizes())
                .text("Sample", size -> sample(size.dataset()))
                .text("Weighting", size -> Prose.clipped(size.weighting()))
                .number("Interviews", size -> Numbers.count(size.respondents()))
                .number("Effective size", size -> Numbers.count(size.effective().value()))
                .number("Share", size -> Numbers.percent(size.effective().value() / size.respondents()))
                .number("Weights not fitted", size -> Numbers.count(size.unfitted()))
                .table("The samples, as means over the surveys")
                .limit(MOST_ROWS, "the scenario's other weightings")
                .note("Kish's effective size allows for unequal weights, and not for clustering."
                        + when(arms, " The main survey's figures are for all its arms together."));
        section.paragraph(outline.focusNote());
        addProfiles(section, outline.focus().condition());
        section.table(population).tableIfAny(networks(census.networks())).tableIfAny(samples);
    }

    private static void addProfiles(Section section, Condition condition) {
        List<String> names = condition.scenario().profile();
        if (names.isEmpty()) {
            return;
        }
        section.paragraph(condition.profiled().account(names));
        Profile.bundled()
                .forEach((name, profile) -> section.paragraph(when(
                        names.contains(name),
                        name + ": " + profile.description() + " Source: " + profile.source() + " Limits: "
                                + profile.limits())));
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
        TableColumns<NetworkStatistics> table =
                TableColumns.over(networks).text("Network", network -> Prose.clipped(network.network()));
        columns.forEach(table::number);
        return table.table("The networks")
                .note("The figures describe each whole network. Those of its shape are taken from all the ties of "
                        + Prose.span(networks, NetworkStatistics::sampled, Numbers::count)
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
