package org.netmort.study.validate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.world.truth.Factors;

/** The bias identity of network-survival, for each dial alone and all together, on each model of a network. */
final class BiasIdentity {
    private static final int PEOPLE = 20_000;
    private static final int DEGREE = 24;

    /** Mortality is raised so that every cell of a small population has deaths. Few then reach 65. */
    private static final String WORLD = """
        population: {size: %d, mortality: {scale: 5}}
        survey: {design: census}
        estimators: [network-survival]
        age_groups: [15, 25, 35, 45, 55]
        bootstrap: 0
        """.formatted(PEOPLE);

    private record Case(String label, List<String> changes) {
        static Case dial(String key, String value) {
            return new Case(key + ": " + value, List.of("violations." + key + "=" + value));
        }
    }

    // Those that redraw the known populations come last, so that the others share one pass over the ties.
    private static final List<Case> DIALS = List.of(
            Case.dial("degree_ratio", "{15: 0.7, 45: 1.3}"),
            Case.dial("true_positive_rate", "0.8"),
            Case.dial("precision", "{female: 0.7, male: 0.9}"),
            Case.dial("known_size_ratio", "1.2"),
            Case.dial("probe_reporting_rate", "0.85"),
            Case.dial("frame_size_ratio", "1.1"),
            Case.dial("weight_error", "{cv: 0.4, correlation: 0.3}"),
            Case.dial("probe_degree_ratio", "1.05"),
            Case.dial("frame_coverage", "0.8"));

    private static final List<String> MECHANISMS = List.of(
            "survey.frame_size=from-weights",
            "mechanisms={illness_withdrawal: 0.3, frailty_degree: -0.1, recent_contact: 6, forgetting: 0.3, telescoping: {shift_months: 1, sd_months: 2}, "
                    + "age_heaping: 0.3, age_overstatement: 2, missing_age: 0.03, missing_sex: 0.01, known_size_exponent: 0.1, top_code: 2, max_deaths: 2, "
                    + "interviewers: {size_sd: 0.2, missed_deaths: 0.1}}");

    private BiasIdentity() {}

    static Evidence examine(ValidationWorlds lab) {
        try {
            Path edges = Files.createTempFile("netmort-validate", ".csv");
            try {
                Files.writeString(edges, edgeList());
                Map<String, List<String>> models = new LinkedHashMap<>();
                for (String model : List.of("mixing", "small-world", "preferential-attachment", "regular")) {
                    models.put(model, generated(model));
                }
                models.put(
                        "file",
                        List.of(
                                "networks.ties.model=file",
                                "networks.ties.file='" + edges.toString().replace("'", "''") + "'"));
                return examine(lab, models);
            } finally {
                Files.deleteIfExists(edges);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> generated(String model) {
        return List.of("networks={ties: {model: " + model + ", mean_degree: " + DEGREE + "}}");
    }

    /** A ring in which each node reaches a different distance ahead. */
    private static String edgeList() {
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < PEOPLE; node++) {
            for (int step = 1; step <= 1 + node % DEGREE; step++) {
                text.append(node)
                        .append(',')
                        .append((node + step * step) % PEOPLE)
                        .append('\n');
            }
        }
        return text.toString();
    }

    static Evidence examine(ValidationWorlds lab, Map<String, List<String>> models) {
        List<Case> cases = cases();
        List<Comparison> gaps = new ArrayList<>();
        models.forEach((model, network) -> {
            for (Case each : cases) {
                Trial trial = lab.build(
                        WORLD,
                        Stream.concat(network.stream(), each.changes.stream()).toList());
                SurveyOutcome.Rows census = trial.survey(1).rows();
                gaps.add(Comparison.widest(
                        model + ", " + each.label,
                        trial.targets().stream()
                                .filter(target -> isDefined(target.key(), trial.factors()))
                                .map(target -> Comparison.identity(
                                        target.key(), census.value(target.key()), target.predicted()))
                                .toList()));
            }
        });
        Table table = new Table(
                        "The widest relative gap between a census's estimate and the identity, over the death rates, deaths, degrees, 45q15 and 35q15 of all cells.")
                .text("Violation")
                .numbers(models.keySet().toArray(String[]::new));
        for (int c = 0; c < cases.size(); c++) {
            List<String> row = new ArrayList<>(List.of(cases.get(c).label));
            for (int m = 0; m < models.size(); m++) {
                row.add(Comparison.shown(Math.abs(gaps.get(m * cases.size() + c).observed())));
            }
            table.row(row);
        }
        Check check = Check.exact(
                "Bias identity",
                "On a census, network-survival gives the truth times the measured factors, in every cell, under every violation and on every network model.",
                gaps);
        return new Evidence(
                "The bias identity",
                List.of(check),
                List.of(),
                section -> section.code(
                                "estimand = truth × (δ τ / η) × (c1 / (c2 c3)) × (e / c4) × ((1 + K1) / (1 + K2)) / g")
                        .paragraph(
                                "The left side comes from the respondents' answers alone. On the right, the truth is counted from life histories, and each factor from its own definition over the ties. The population has "
                                        + Numbers.count(PEOPLE) + " people with about " + DEGREE
                                        + " ties each, and five times Rwanda's mortality so that every cell has deaths. A cell whose reports are all false is left out, since τ/η is then 0/0.")
                        .table(table));
    }

    /** Where nobody died, or every report is false, tau over eta is 0/0 and the identity says nothing of deaths. */
    static boolean isDefined(RowKey key, List<Factors> factors) {
        return key.quantity() == TargetDefinition.DEGREE
                || factors.stream()
                        .filter(each -> each.cell().sex() == key.sex()
                                && each.cell().ages().overlap(key.ages()) > 0)
                        .allMatch(each -> each.deaths() > 0 && each.eta() != 0);
    }

    private static List<Case> cases() {
        List<String> all = DIALS.stream().flatMap(dial -> dial.changes.stream()).toList();
        List<Case> cases = new ArrayList<>(List.of(new Case("none", List.of())));
        cases.addAll(DIALS);
        cases.add(new Case("all the dials", all));
        cases.add(new Case(
                "all the dials, and the field's errors",
                Stream.concat(all.stream(), MECHANISMS.stream()).toList()));
        return cases;
    }
}
