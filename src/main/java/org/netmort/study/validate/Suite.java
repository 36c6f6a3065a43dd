package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Bundled;

/** The validation suite. Its parts are in the order of the report, which lets neighbours share a population. */
public final class Suite {
    /** The parts, each of which can run alone. */
    public enum Part {
        IDENTITY,
        DIALS,
        SIBLINGS,
        KIN,
        SIGNS,
        FORMULAS,
        SAMPLING,
        COVERAGE,
        TWINS,
        RWANDA,
        CONGO,
        LEAGUE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The part's YAML file. */
        <T extends Record> T read(Class<T> type) {
            return Bundled.beside(Suite.class, label() + ".yaml").bind(type);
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
            case IDENTITY -> part.read(BiasIdentity.class).examine(lab);
            case DIALS -> part.read(Dials.class).examine(lab);
            case SIBLINGS -> part.read(SiblingIdentities.class).examine(lab);
            case KIN -> part.read(KinCounts.class).examine(lab);
            case SIGNS -> Signs.examine(lab, part.read(SignTable.class));
            case FORMULAS -> Formulas.examine(lab, part.read(Formulas.Spec.class));
            case SAMPLING -> SamplingError.examine(lab, part.read(SamplingError.Spec.class));
            case COVERAGE -> part.read(Coverage.class).examine(lab);
            case TWINS -> part.read(TwinRecovery.class).examine(lab);
            case RWANDA -> part.read(RwandaStudy.class).examine(lab);
            case CONGO -> part.read(CongoStudy.class).examine(lab);
            case LEAGUE -> part.read(League.class).examine(lab);
        };
    }
}
