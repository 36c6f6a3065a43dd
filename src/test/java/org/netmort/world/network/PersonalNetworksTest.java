package org.netmort.world.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

@Tag("slow")
class PersonalNetworksTest {
    private static final Population POPULATION = Worlds.population("{population: {size: 3000}}");
    private static final People PEOPLE = POPULATION.people();

    private static PersonalNetwork circle(String network) {
        return PersonalNetwork.of(
                Worlds.scenario("{networks: {test: " + network + "}}")
                        .networks()
                        .get("test"),
                POPULATION,
                POPULATION::sibships,
                Worlds.WORKERS);
    }

    private static List<Integer> members(PersonalNetwork circle, int person) {
        List<Integer> members = new ArrayList<>();
        circle.visit(person, (member, distant) -> members.add(member));
        return members;
    }

    private static List<Integer> parents(int person) {
        return IntStream.of(PEOPLE.mother()[person], PEOPLE.father()[person])
                .filter(p -> p != People.NOBODY)
                .boxed()
                .toList();
    }

    private static boolean siblings(int a, int b) {
        return a != b && PEOPLE.mother()[a] != People.NOBODY && PEOPLE.mother()[a] == PEOPLE.mother()[b];
    }

    private static boolean related(String relation, int ego, int other) {
        return switch (relation) {
            case "parents" -> parents(ego).contains(other);
            case "children" -> related("parents", other, ego);
            case "siblings" -> siblings(ego, other);
            case "grandparents" ->
                parents(ego).stream().anyMatch(parent -> parents(parent).contains(other));
            case "grandchildren" -> related("grandparents", other, ego);
            case "aunts-and-uncles" -> parents(ego).stream().anyMatch(parent -> siblings(parent, other));
            case "nieces-and-nephews" -> related("aunts-and-uncles", other, ego);
            default -> parents(other).stream().anyMatch(parent -> related("aunts-and-uncles", ego, parent));
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "parents",
                "children",
                "siblings",
                "grandparents",
                "grandchildren",
                "aunts-and-uncles",
                "nieces-and-nephews",
                "cousins"
            })
    void kinAreThoseFoundBySearchingEverybody(String relation) {
        PersonalNetwork kin = circle("{model: kin, relations: [" + relation + "]}");
        PersonalNetwork nearby = circle("{model: kin, nearby: village, relations: [" + relation + "]}");
        int found = 0;
        for (int p = 0; p < POPULATION.living(); p += 61) {
            int ego = p;
            List<Integer> expected = IntStream.range(0, POPULATION.housed())
                    .filter(other -> other != ego && related(relation, ego, other))
                    .boxed()
                    .toList();
            assertThat(members(kin, ego)).isEqualTo(expected);
            assertThat(members(nearby, ego))
                    .isEqualTo(expected.stream()
                            .filter(other -> PEOPLE.village()[other] == PEOPLE.village()[ego])
                            .toList());
            found += expected.size();
        }
        assertThat(found).isPositive();
    }

    @Test
    void neighboursAreWholeHouseholdsOfTheVillageAndNeedNotBeMutual() {
        PersonalNetwork neighbours = circle("{model: neighbours, households: 3}");
        PersonalNetwork withOwn = circle("{model: neighbours, households: 3, own_household: true}");
        PersonalNetwork household = circle("household");
        int oneWay = 0;
        for (int p = 0; p < POPULATION.living(); p += 17) {
            int ego = p;
            List<Integer> members = members(neighbours, ego);
            assertThat(members.stream().map(other -> PEOPLE.household()[other]).distinct())
                    .hasSize(3)
                    .doesNotContain(PEOPLE.household()[ego])
                    .allMatch(home -> POPULATION.villageOf(home) == PEOPLE.village()[ego]);
            assertThat(members(withOwn, ego))
                    .doesNotContain(ego)
                    .hasSize(members.size() + members(household, ego).size());
            assertThat(members(household, ego)).hasSize(POPULATION.housemates().size(PEOPLE.household()[ego]) - 1);
            oneWay += members(neighbours, members.get(0)).contains(ego) ? 0 : 1;
        }
        assertThat(oneWay).isPositive();
    }
}
