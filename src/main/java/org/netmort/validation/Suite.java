package org.netmort.validation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.netmort.compute.Workers;

/** The validation suite. Its parts are in the order of the report, which lets neighbours share a population. */
public final class Suite {
    /** The parts, each of which can run alone. */
    public enum Part {
        IDENTITY(BiasIdentity::examine),
        DIALS(Dials::examine),
        SIBLINGS(SiblingIdentities::examine),
        FORMULAS(Formulas::examine),
        SAMPLING(SamplingError::examine),
        COVERAGE(Coverage::examine),
        RWANDA(RwandaStudy::examine),
        CONGO(CongoStudy::examine),
        LEAGUE(League::examine);

        private final Examination examination;

        Part(Examination examination) {
            this.examination = examination;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @FunctionalInterface
    private interface Examination {
        Evidence examine(Lab lab);
    }

    private Suite() {}

    /** Runs some parts, and tells the listener of each as it starts. The result depends on the seed, and not on the threads. */
    public static Validation run(
            Set<Part> parts, long seed, Estimators estimators, Workers workers, Consumer<Part> listener) {
        Lab lab = new Lab(seed, workers, estimators, 1);
        List<Evidence> evidence = new ArrayList<>();
        for (Part part : EnumSet.copyOf(parts)) {
            listener.accept(part);
            evidence.add(part.examination.examine(lab));
        }
        return new Validation(seed, EnumSet.copyOf(parts), evidence);
    }
}
