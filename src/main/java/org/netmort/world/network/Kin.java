package org.netmort.world.network;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntConsumer;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.demography.Sex;
import org.netmort.world.network.NetworkSpec.Relation;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Relatives by blood, found through parents and children. Siblings share a mother. */
final class Kin implements PersonalNetwork {
    private final Set<Relation> relations;
    private final boolean ownVillage;
    private final Population population;
    private final People people;
    private final Groups byMother;
    private final Groups byFather;

    Kin(NetworkSpec spec, Population population, Groups sibships) {
        this(
                spec.relations() == null
                        ? EnumSet.complementOf(EnumSet.of(Relation.NIECES_AND_NEPHEWS))
                        : EnumSet.copyOf(spec.relations()),
                spec.nearby() == NetworkSpec.Reach.VILLAGE,
                population,
                sibships);
    }

    Kin(Set<Relation> relations, boolean ownVillage, Population population, Groups sibships) {
        this.relations = relations;
        this.ownVillage = ownVillage;
        this.population = population;
        people = population.people();
        byMother = sibships;
        byFather = Groups.of(people.count(), people.count(), person -> people.father()[person]);
    }

    @Override
    public void visit(int person, Visitor visitor) {
        // Someone can be kin twice over. Sorted with the near relation first, they are visited once, as that.
        Ints found = new Ints();
        for (Relation relation : relations) {
            relatives(person, relation, relative -> {
                if (relative < population.remembered()
                        && relative != person
                        && (!ownVillage || isNear(relative, person))) {
                    found.add(2 * relative + (relation.isDistant() ? 1 : 0));
                }
            });
        }
        int[] sorted = found.toArray();
        Arrays.sort(sorted);
        for (int k = 0; k < sorted.length; k++) {
            if (k == 0 || sorted[k] / 2 != sorted[k - 1] / 2) {
                visitor.accept(sorted[k] / 2, sorted[k] % 2 == 1);
            }
        }
    }

    /** In the person's village now, or for the dead, on the day of death. */
    private boolean isNear(int relative, int person) {
        return people.village()[relative] == population.villageOn(person, Math.min(0, people.death()[relative]));
    }

    private void relatives(int person, Relation relation, IntConsumer each) {
        switch (relation) {
            case PARENTS -> parents(person, each);
            case CHILDREN -> children(person, each);
            case SIBLINGS -> siblings(person, each);
            case GRANDPARENTS -> parents(person, parent -> parents(parent, each));
            case GRANDCHILDREN -> children(person, child -> children(child, each));
            case AUNTS_AND_UNCLES -> parents(person, parent -> siblings(parent, each));
            case COUSINS -> parents(person, parent -> siblings(parent, aunt -> children(aunt, each)));
            case NIECES_AND_NEPHEWS -> siblings(person, sibling -> children(sibling, each));
        }
    }

    private void parents(int person, IntConsumer each) {
        if (people.mother()[person] != People.NOBODY) {
            each.accept(people.mother()[person]);
        }
        if (people.father()[person] != People.NOBODY) {
            each.accept(people.father()[person]);
        }
    }

    private void children(int person, IntConsumer each) {
        Groups children = people.sex()[person] == Sex.FEMALE.code() ? byMother : byFather;
        for (int k = 0; k < children.size(person); k++) {
            each.accept(children.get(person, k));
        }
    }

    private void siblings(int person, IntConsumer each) {
        int mother = people.mother()[person];
        for (int k = 0; mother != People.NOBODY && k < byMother.size(mother); k++) {
            if (byMother.get(mother, k) != person) {
                each.accept(byMother.get(mother, k));
            }
        }
    }
}
