package org.netmort.survey.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.Spelling;
import org.netmort.core.compute.Groups;
import org.netmort.survey.Variable;

/**
 * The combinations of categories that occur in a sample or in the outside data that it is weighted to. Levels and cells
 * are numbered in the order of their text, so a fit does not depend on the order of any file.
 */
final class CrossTable {
    private static final int MOST_VARIABLES = 20;
    private static final int MOST_LEVELS = 500;
    private static final int MOST_CELLS = 50_000;
    private static final String MISSING = "(missing)";

    private final List<String> names;
    private final List<List<String>> levels = new ArrayList<>();
    private final int[] sampleCell;
    private final int[] outsideCell;
    private int[][] levelsOfCell = {{}};
    /** For each variable, the cells at each of its levels. */
    private final List<Groups> cellsOfLevel = new ArrayList<>();

    CrossTable(List<String> by, List<Variable> sample, List<Variable> outside, String outsideName) {
        if (by.size() > MOST_VARIABLES) {
            throw InputException.atKey(
                    "weighting", "there are over " + MOST_VARIABLES + " variables. Weight on fewer.");
        }
        names = by;
        sampleCell = new int[find(by.get(0), sample, "the respondents").codes().length];
        outsideCell = new int[find(by.get(0), outside, outsideName).codes().length];
        for (String name : by) {
            divide(find(name, sample, "the respondents"), find(name, outside, outsideName));
        }
        for (int v = 0; v < by.size(); v++) {
            int variable = v;
            cellsOfLevel.add(Groups.of(cells(), levels(v), cell -> level(cell, variable)));
        }
    }

    private static Variable find(String name, List<Variable> variables, String owner) {
        for (Variable variable : variables) {
            if (variable.name().equals(name)) {
                return variable;
            }
        }
        throw InputException.atKey(
                "weighting",
                "'" + name + "' is not a variable of " + owner + ". "
                        + Spelling.suggest(
                                name, variables.stream().map(Variable::name).toList()));
    }

    /** Splits every cell by one more variable, and keeps the parts that anybody is in. */
    private void divide(Variable sample, Variable outside) {
        TreeSet<String> union = new TreeSet<>(sample.levels());
        union.addAll(outside.levels());
        if (hasMissing(sample) || hasMissing(outside)) {
            union.add(MISSING);
        }
        List<String> texts = List.copyOf(union);
        levels.add(texts);
        if (levels.stream().mapToInt(List::size).sum() > MOST_LEVELS) {
            throw tooMany(sample, MOST_LEVELS + " categories");
        }
        int[] number = new int[levelsOfCell.length * texts.size()];
        mark(sampleCell, sample, texts, number);
        mark(outsideCell, outside, texts, number);
        List<int[]> kept = new ArrayList<>();
        for (int part = 0; part < number.length; part++) {
            if (number[part] == 0) {
                continue;
            }
            if (kept.size() == MOST_CELLS) {
                throw tooMany(sample, Numbers.count(MOST_CELLS) + " combinations");
            }
            int[] cell = Arrays.copyOf(levelsOfCell[part / texts.size()], levels.size());
            cell[cell.length - 1] = part % texts.size();
            number[part] = kept.size();
            kept.add(cell);
        }
        levelsOfCell = kept.toArray(int[][]::new);
        Arrays.setAll(sampleCell, row -> number[sampleCell[row]]);
        Arrays.setAll(outsideCell, row -> number[outsideCell[row]]);
    }

    private static boolean hasMissing(Variable variable) {
        return Arrays.stream(variable.codes()).anyMatch(code -> code < 0);
    }

    private static InputException tooMany(Variable variable, String limit) {
        return InputException.atKey(
                "weighting",
                "with '" + variable.name() + "' there are over " + limit + ". Group its values, or leave it out.");
    }

    private static void mark(int[] cell, Variable variable, List<String> texts, int[] seen) {
        int[] level = variable.levels().stream()
                .mapToInt(text -> Collections.binarySearch(texts, text))
                .toArray();
        int missing = texts.indexOf(MISSING);
        int[] codes = variable.codes();
        for (int row = 0; row < cell.length; row++) {
            cell[row] = cell[row] * texts.size() + (codes[row] < 0 ? missing : level[codes[row]]);
            seen[cell[row]] = 1;
        }
    }

    int cells() {
        return levelsOfCell.length;
    }

    int variables() {
        return names.size();
    }

    int levels(int variable) {
        return levels.get(variable).size();
    }

    int level(int cell, int variable) {
        return levelsOfCell[cell][variable];
    }

    int[] sampleCell() {
        return sampleCell;
    }

    int[] outsideCell() {
        return outsideCell;
    }

    /** Sums the cells' totals to the levels of one variable. */
    double[] margin(double[] totals, int variable) {
        double[] margin = new double[levels(variable)];
        for (int level = 0; level < margin.length; level++) {
            margin[level] = sum(totals, cellsOfLevel.get(variable), level);
        }
        return margin;
    }

    /** The sum over one group of cells, in two halves so that each addition need not wait for the last. */
    static double sum(double[] values, Groups groups, int group) {
        int[] cells = groups.items();
        int end = groups.start()[group + 1];
        int i = groups.start()[group];
        double even = 0;
        double odd = 0;
        for (; i < end - 1; i += 2) {
            even += values[cells[i]];
            odd += values[cells[i + 1]];
        }
        return even + odd + (i < end ? values[cells[i]] : 0);
    }

    /** Fails unless the sample and the outside data have people in the same levels of every variable. */
    void requireSameLevels(double[] sample, double[] outside, String outsideName) throws WeightingException {
        for (int v = 0; v < variables(); v++) {
            double[] ours = margin(sample, v);
            double[] theirs = margin(outside, v);
            for (int level = 0; level < ours.length; level++) {
                if ((ours[level] > 0) != (theirs[level] > 0)) {
                    throw unmatched(label(v, level), ours[level] > 0, outsideName);
                }
            }
        }
    }

    static WeightingException unmatched(String category, boolean inSample, String outsideName) {
        return new WeightingException(
                inSample
                        ? "Some respondents have " + category + ", but nobody in " + outsideName
                                + " does. Check the spelling, or merge it with another category."
                        : "No respondent has " + category + ", which occurs in " + outsideName
                                + ". Merge it with another category, or weight on fewer variables.");
    }

    String label(int variable, int level) {
        return names.get(variable) + " = " + levels.get(variable).get(level);
    }

    String label(int cell) {
        return IntStream.range(0, variables())
                .mapToObj(v -> label(v, level(cell, v)))
                .collect(Collectors.joining(", "));
    }
}
