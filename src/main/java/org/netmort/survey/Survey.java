package org.netmort.survey;

import java.util.List;
import java.util.stream.IntStream;
import org.netmort.demography.Days;

/** All that an analyst has from one sample, simulated or real. Its arrays are shared, and must not be changed. */
public record Survey(Design design, Respondents respondents, Background background, List<AnswerSet> answers) {
    public int size() {
        return design.size();
    }

    /** The first day of a row's recall period. */
    public int recallStart(int row) {
        int[] own = respondents.recallStart();
        return own == null ? background.recallStart() : own[row];
    }

    /** The mean length of the recall periods that have one; NaN if none has. */
    public double meanRecallDays() {
        int[] end = respondents.interviewDay();
        return IntStream.range(0, size())
                .filter(row -> Days.isBefore(recallStart(row), end[row]))
                .map(row -> end[row] - recallStart(row))
                .average()
                .orElse(Double.NaN);
    }

    public Survey withDesign(Design other) {
        return new Survey(other, respondents, background, answers);
    }

    /** The answers of one instrument. */
    public <T extends AnswerSet> List<T> answers(Class<T> type) {
        return answers.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Some rows, under a design of their own. */
    public Survey select(int[] rows, Design chosen) {
        return new Survey(
                chosen,
                respondents.select(rows),
                background,
                answers.stream().map(set -> set.select(rows)).toList());
    }
}
