package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.netmort.core.compute.Workers;

/** The validation suite. Its parts are in the order of the report, which lets neighbours share a population. */
public final class Suite {
    /** The parts, each of which can run alone. */
    public enum Part {
        IDENTITY,
        DIALS,
        SIBLINGS,
        SIGNS,
        FORMULAS,
        SAMPLING,
        COVERAGE,
        RWANDA,
        CONGO,
        LEAGUE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Suite() {}

    /** Runs some parts, and tells the listener of each as it starts. The result depends on the seed, and not on the threads. */
    public static Validation run(
            Set<Part> parts, long seed, ExaminedEstimators estimators, Workers workers, Consumer<Part> listener) {
        ValidationWorlds lab = new ValidationWorlds(seed, workers, estimators, 1);
        List<Evidence> evidence = new ArrayList<>();
        for (Part part : EnumSet.copyOf(parts)) {
            listener.accept(part);
            evidence.add(examine(part, lab));
        }
        return new Validation(seed, EnumSet.copyOf(parts), evidence);
    }

    private static Evidence examine(Part part, ValidationWorlds lab) {
        return switch (part) {
            case IDENTITY -> BiasIdentity.examine(lab);
            case DIALS -> Dials.examine(lab);
            case SIBLINGS -> SiblingIdentities.examine(lab);
            case SIGNS -> Signs.examine(lab);
            case FORMULAS -> Formulas.examine(lab);
            case SAMPLING -> SamplingError.examine(lab);
            case COVERAGE -> Coverage.examine(lab);
            case RWANDA -> RwandaStudy.examine(lab);
            case CONGO -> CongoStudy.examine(lab);
            case LEAGUE -> League.examine(lab);
        };
    }
}
