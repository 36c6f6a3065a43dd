package org.netmort.core.page;

import java.util.ArrayList;
import java.util.List;

/** An axis of a {@link Plot}. Its range always covers the data, the intervals and the reference lines. */
public record Axis(
        String title,
        boolean log,
        boolean percent,
        boolean categorical,
        List<String> categories,
        List<Double> included) {

    public static Axis linear(String title) {
        return new Axis(title, false, false, false, List.of(), List.of());
    }

    /** Points at or below zero are gaps, which the caption counts. An interval that reaches zero runs off the edge. */
    public static Axis log(String title) {
        return new Axis(title, true, false, false, List.of(), List.of());
    }

    /** Values are shares: 0.95 is labelled 95%. */
    public static Axis percent(String title) {
        return new Axis(title, false, true, false, List.of(), List.of());
    }

    /** Categories in the order that the series first name them. For the x axis only. */
    public static Axis categories(String title) {
        return categories(title, List.of());
    }

    /** These categories first, then any other that a series names. */
    public static Axis categories(String title, List<String> order) {
        return new Axis(title, false, false, true, List.copyOf(order), List.of());
    }

    /** The same axis, stretched to reach these values. */
    public Axis including(double... values) {
        List<Double> all = new ArrayList<>(included);
        for (double value : values) all.add(value);
        return new Axis(title, log, percent, categorical, categories, all);
    }
}
