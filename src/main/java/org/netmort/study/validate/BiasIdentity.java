package org.netmort.study.validate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netmort.core.config.Key;
import org.netmort.core.config.Node;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.testbed.Target;
import org.netmort.world.truth.Factors;

/** The bias identity, for each dial alone and all together, on each model of a network. */
record BiasIdentity(
        @Key(doc = "Its words.", inline = true) Chapter chapter,
        @Key(doc = "Models that generate ties.") List<String> models,
        @Key(doc = "Each violation's value.") Map<String, Node> dials,
        @Key(doc = "Settings that join them last.") List<String> fieldErrors) {
    private static final int PEOPLE = 20_000;
    private static final int DEGREE = 24;

    Evidence examine(ValidationWorlds lab) {
        try {
            Path edges = Files.createTempFile("netmort-validate", ".csv");
            try {
                Files.writeString(edges, edgeList());
                List<Variant> networks = new ArrayList<>();
                models.forEach(model -> networks.add(generated(model)));
                String file = "networks.ties.file='" + edges.toString().replace("'", "''") + "'";
                networks.add(new Variant("file", List.of("networks.ties.model=file", file)));
                return examine(lab, networks);
            } finally {
                Files.deleteIfExists(edges);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Variant generated(String model) {
        return new Variant(model, List.of("networks={ties: {model: " + model + ", mean_degree: " + DEGREE + "}}"));
    }

    /** A ring in which each node reaches a different distance ahead. */
    private static String edgeList() {
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < PEOPLE; node++) {
            for (int step = 1; step <= 1 + node % DEGREE; step++) {
                text.append(node + "," + (node + step * step) % PEOPLE + "\n");
            }
        }
        return text.toString();
    }

    Evidence examine(ValidationWorlds lab, List<Variant> networks) {
        ChapterDraft draft = new ChapterDraft(chapter);
        Map<Variant, List<String>> rows = new LinkedHashMap<>();
        cases().forEach(each -> rows.put(each, new ArrayList<>(List.of(each.label()))));
        for (Variant network : networks) {
            draft.table("gaps").numbers(network.label());
            rows.forEach((each, row) -> {
                List<String> changes = new ArrayList<>(network.set());
                changes.addAll(each.set());
                Trial trial = lab.build(chapter.world(), changes, "population.size=" + PEOPLE);
                List<Target> defined = trial.targets(key -> isDefined(key, trial.factors()));
                String label = network.label() + ", " + each.label();
                Comparison gap = trial.survey(1).rows().widestGap(label, defined, Target::predicted);
                row.add(draft.compare("identity", gap).gap());
            });
        }
        rows.values().forEach(draft.table("gaps")::row);
        return draft.quote("people", PEOPLE).quote("degree", DEGREE).finish();
    }

    /** Where nobody died, or every report is false, tau over eta is 0/0 and the identity says nothing of deaths. */
    static boolean isDefined(RowKey key, List<Factors> factors) {
        return key.quantity().equals(TargetDefinition.DEGREE)
                || factors.stream()
                        .filter(each -> each.cell().sex() == key.sex()
                                && each.cell().ages().overlap(key.ages()) > 0)
                        .allMatch(each -> each.deaths() > 0 && each.eta() != 0);
    }

    private List<Variant> cases() {
        List<Variant> cases = new ArrayList<>(List.of(new Variant("none", List.of())));
        List<String> all = new ArrayList<>();
        dials.forEach((key, value) -> {
            String setting = "violations." + key + "=" + value.inline();
            cases.add(new Variant(key + ": " + value.inline(), List.of(setting)));
            all.add(setting);
        });
        cases.add(new Variant("all the dials", List.copyOf(all)));
        all.addAll(fieldErrors);
        cases.add(new Variant("all the dials, and the field's errors", all));
        return cases;
    }
}
