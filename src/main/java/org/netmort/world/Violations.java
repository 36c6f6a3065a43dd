package org.netmort.world;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.config.Defaults;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;
import org.netmort.demography.ByCell;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;

/** The dials. Each takes one value, or values by age and sex. */
public record Violations(
        @Key(
                doc = "delta: the ties of the dead to the frame, over those of frame members of their sex and age.",
                def = "1",
                min = 0.01,
                max = 10)
        ByCell degreeRatio,

        @Key(doc = "tau: the share of ties to the dead that are reported.", def = "1", min = 0.01, max = 1)
        ByCell truePositiveRate,

        @Key(doc = "eta: the share of reported deaths that are true.", def = "1", min = 0.05, max = 1)
        ByCell precision,

        @Key(
                doc = "eta over tau, in place of both: above 1 deaths are missed, below 1 they are invented.",
                def = "1",
                min = 0.05,
                max = 100)
        ByCell reportingRatio,

        @Key(
                doc = "c1: the size of the known populations that the analyst uses, over their true size.",
                def = "1",
                min = 0.1,
                max = 10)
        ByCell knownSizeRatio,

        @Key(
                doc = "c2: the ties of known populations' members to a cell, over those of all frame members.",
                def = "1",
                min = 0.1,
                max = 10)
        ByCell probeDegreeRatio,

        @Key(doc = "c3: reported over true ties to the known populations.", def = "1", min = 0.05, max = 10)
        ByCell probeReportingRate,

        @Key(doc = "c4: the share of eligible people who are on the frame.", def = "1", min = 0.05, max = 1)
        ByCell frameCoverage,

        @Key(doc = "g: the frame size that the analyst uses, over the true one.", def = "1", min = 0.2, max = 10)
        double frameSizeRatio,

        @Key(doc = "Errors in the weights: each person's true over assumed chance of selection.")
        WeightError weightError) {

    /** The spread of the weight errors, whose mean is 1, and what they go with. */
    public record WeightError(
            @Key(doc = "Their coefficient of variation.", def = "0", min = 0, max = 3, shorthand = true)
            ByCell cv,

            @Key(
                    doc = "Their correlation with the number of deaths that the person reports.",
                    def = "0",
                    min = -1,
                    max = 1)
            ByCell correlation) {}

    public Violations {
        if (!reportingRatio.is(1) && !(truePositiveRate.is(1) && precision.is(1))) {
            throw InputException.atKey(
                    "reporting_ratio", "this sets true_positive_rate and precision. Give it or them, not both.");
        }
    }

    /** No violation at all. */
    public static Violations none() {
        return Defaults.of(Violations.class);
    }

    public double tau(Cell cell) {
        return truePositiveRate.at(cell) * Math.min(1, 1 / reportingRatio.at(cell));
    }

    public double eta(Cell cell) {
        return precision.at(cell) * Math.min(1, reportingRatio.at(cell));
    }

    /** The most reports, true and false, that are kept for each tie that the dead would have had. */
    public double reportsPerTie(Cell cell) {
        return degreeRatio.at(cell) * Math.max(1, tau(cell) / eta(cell));
    }

    /** Ten-year groups of adults, divided further wherever a dial changes. */
    public Cells cells() {
        SortedSet<Integer> bounds = new TreeSet<>(List.of(0, 15, 25, 35, 45, 55, 65));
        Stream.concat(
                        Field.of(Violations.class).stream().map(field -> field.get(this)),
                        Stream.of(weightError.cv, weightError.correlation))
                .filter(ByCell.class::isInstance)
                .map(ByCell.class::cast)
                .forEach(dial -> {
                    bounds.addAll(dial.female().keySet());
                    bounds.addAll(dial.male().keySet());
                });
        return new Cells(List.copyOf(bounds));
    }
}
