package org.netmort.survey.loglinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.InputException;

/**
 * A hierarchical log-linear model. A term is a set of lists, and comes with all its subsets. Every list has a term of its
 * own, and all of them together never have one, since only the deaths on no list could measure it.
 *
 * @param held bit t is set if the model holds term t
 */
public record ListModel(int lists, long held) {
    /** As many as have their terms in the bits of a long. */
    public static final int MOST_LISTS = 6;

    /** The model in which no list depends on another. */
    public static ListModel independence(int lists) {
        return upTo(lists, 1);
    }

    /** The model with every term of so many lists. */
    static ListModel upTo(int lists, int order) {
        long held = 0;
        for (int term = 0; term < 1 << lists; term++) {
            held |= Integer.bitCount(term) <= order ? 1L << term : 0;
        }
        return new ListModel(lists, held);
    }

    /** From the highest terms as the key {@code model} gives them, by the lists' positions from 1. */
    public static ListModel of(int lists, List<List<Integer>> highest) {
        long held = independence(lists).held;
        for (List<Integer> positions : highest) {
            if (positions.isEmpty()
                    || Set.copyOf(positions).size() < positions.size()
                    || positions.stream().anyMatch(position -> position < 1 || position > lists)) {
                throw InputException.atKey(
                        "model",
                        "the term " + positions + " must name different lists by their positions, from 1 to " + lists
                                + ". An example is [[1, 3], [2, 3]].");
            }
            if (positions.size() == lists) {
                throw InputException.atKey(
                        "model",
                        "only the deaths on no list could show how all " + lists
                                + " lists depend on one another. Leave at least one list out of each term.");
            }
            int term =
                    positions.stream().mapToInt(position -> 1 << (position - 1)).sum();
            for (int part = term; part > 0; part = (part - 1) & term) {
                held |= 1L << part;
            }
        }
        return new ListModel(lists, held);
    }

    /** The highest terms, in the form that {@link #of} reads. */
    public List<List<Integer>> highest() {
        return IntStream.of(terms())
                .filter(this::isHighest)
                .mapToObj(term -> members(term).mapToObj(list -> list + 1).toList())
                .toList();
    }

    /** As in "graves × clinics + informants". */
    public String describe(IntFunction<String> name) {
        return highest().stream()
                .map(term ->
                        term.stream().map(position -> name.apply(position - 1)).collect(Collectors.joining(" × ")))
                .collect(Collectors.joining(" + "));
    }

    /** In rising order, so the intercept is first. */
    int[] terms() {
        int[] terms = new int[Long.bitCount(held)];
        long rest = held;
        for (int i = 0; i < terms.length; i++, rest &= rest - 1) {
            terms[i] = Long.numberOfTrailingZeros(rest);
        }
        return terms;
    }

    /** Whether a term can be added with no other. */
    boolean admits(int term) {
        return !holds(term) && term != (1 << lists) - 1 && members(term).allMatch(list -> holds(term ^ 1 << list));
    }

    ListModel toggling(int term) {
        return new ListModel(lists, held ^ 1L << term);
    }

    /** The models with one term more or one fewer. */
    List<ListModel> neighbours() {
        List<ListModel> near = new ArrayList<>();
        for (int term = 0; term < 1 << lists; term++) {
            if (admits(term) || (Integer.bitCount(term) > 1 && isHighest(term))) {
                near.add(toggling(term));
            }
        }
        return near;
    }

    private boolean holds(int term) {
        return (held >>> term & 1) == 1;
    }

    private boolean isHighest(int term) {
        return holds(term) && members(~term).noneMatch(list -> holds(term | 1 << list));
    }

    private IntStream members(int term) {
        return IntStream.range(0, lists).filter(list -> (term >> list & 1) == 1);
    }
}
