package org.netmort.survey.files;

import java.util.List;
import java.util.Optional;

/**
 * One row of a survey as its file has it.
 *
 * @param line where it was read, for messages
 * @param levels the area, then each weighting variable; empty where missing
 */
public record Interview(
        String id,
        int line,
        DesignReader.Unit unit,
        double weight,
        byte sex,
        int age,
        int day,
        int recallStart,
        int month,
        int birthMonth,
        List<String> levels) {

    /** What differs from another description of the same household, if anything. */
    Optional<String> difference(Interview other) {
        if (!unit.equals(other.unit)) {
            return Optional.of("cluster or stratum");
        }
        if (Double.compare(weight, other.weight) != 0) {
            return Optional.of("weight");
        }
        if (day != other.day) {
            return Optional.of("interview date");
        }
        if (recallStart != other.recallStart) {
            return Optional.of("first day of recall");
        }
        return levels.equals(other.levels) ? Optional.empty() : Optional.of("area or weighting variable");
    }
}
