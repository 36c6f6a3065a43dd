package org.netmort.world.network;

import java.util.EnumSet;
import java.util.Objects;
import java.util.function.Supplier;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Workers;
import org.netmort.world.population.Population;

/** A network that is read off families or places. It need not be mutual. */
@FunctionalInterface
public interface PersonalNetwork {
    /** Takes one member, who is a distant relative or not. */
    @FunctionalInterface
    interface Visitor {
        void accept(int member, boolean distant);
    }

    /** Visits each member of a living person's network once: the living, and those who died in or shortly before the period. */
    void visit(int person, Visitor visitor);

    /** Whether its members are those who live close by now, and so change with a flight. */
    default boolean followsPlace() {
        return false;
    }

    /** The kin, neighbours or household network that the settings name. */
    static PersonalNetwork of(NetworkSpec spec, Population population, Supplier<Groups> sibships, Workers workers) {
        return switch (spec.model()) {
            case KIN -> new Kin(spec, population, sibships.get());
            case NEIGHBOURS ->
                new Neighbours(
                        population,
                        Objects.requireNonNullElse(spec.households(), 5),
                        Objects.requireNonNullElse(spec.ownHousehold(), false),
                        workers);
            case HOUSEHOLD -> new Neighbours(population, 0, true, workers);
            case SIBLINGS -> new Kin(EnumSet.of(NetworkSpec.Relation.SIBLINGS), false, population, sibships.get());
            default -> throw new IllegalArgumentException(spec.model() + " is not read off the population");
        };
    }
}
