package org.netmort.core.config;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.demography.Cell;
import org.netmort.demography.Sex;

/**
 * A number that may vary by sex and age: {@code 0.8}, {@code {female: 0.8, male: 0.9}}, {@code {15: 0.9, 55: 0.7}} by
 * the lower bounds of ages, or ages nested within sexes. What is not listed takes the key's default.
 */
public record ByCell(NavigableMap<Integer, Double> female, NavigableMap<Integer, Double> male) {
    /** One value for everybody. */
    public static ByCell of(double value) {
        return new ByCell(constant(value), constant(value));
    }

    public double at(Sex sex, int age) {
        return requireNonNull(ages(sex).floorEntry(age)).getValue();
    }

    /** The value at the cell's youngest age. */
    public double at(Cell cell) {
        return at(cell.sex(), cell.ages().from());
    }

    /** The values of one sex, by the age at which each starts. */
    public NavigableMap<Integer, Double> ages(Sex sex) {
        return sex == Sex.FEMALE ? female : male;
    }

    public DoubleStream values() {
        return Stream.concat(female.values().stream(), male.values().stream()).mapToDouble(Double::doubleValue);
    }

    /** Whether everybody has this value. */
    public boolean is(double value) {
        return values().allMatch(each -> each == value);
    }

    public boolean isUniform() {
        return is(at(Sex.FEMALE, 0));
    }

    static ByCell read(Node node, Key key, String path) {
        if (!(node instanceof Node.Mapping mapping)
                || mapping.entries().keySet().stream().allMatch(ByCell::isAge)) {
            NavigableMap<Integer, Double> both = byAge(node, key, path);
            return new ByCell(both, both);
        }
        for (String name : mapping.entries().keySet()) {
            if (name.equals("female") || name.equals("male")) continue;
            throw InputException.atKey(
                    path + "." + name,
                    "'" + name + "' is not a sex. Write {female: 0.8, male: 0.9}, or the"
                            + " lower bounds of ages as {15: 0.9, 55: 0.7}, or ages within sexes as {female: {15: 0.9}}.");
        }
        return new ByCell(
                byAge(mapping.entries().get("female"), key, path + ".female"),
                byAge(mapping.entries().get("male"), key, path + ".male"));
    }

    private static NavigableMap<Integer, Double> byAge(@Nullable Node node, Key key, String path) {
        if (node != null && !(node instanceof Node.Mapping)) return constant(Scalars.number(node, key, path));
        NavigableMap<Integer, Double> values =
                constant(key.def().matches("[\\d.]+") ? Double.parseDouble(key.def()) : 1);
        if (node instanceof Node.Mapping ages) {
            ages.entries().forEach((age, value) -> {
                if (!isAge(age)) {
                    throw InputException.atKey(
                            path + "." + age, "'" + age + "' is not an age. Give lower bounds, as {15: 0.9, 55: 0.7}.");
                }
                values.put(Integer.valueOf(age), Scalars.number(value, key, path + "." + age));
            });
        }
        return values;
    }

    private static boolean isAge(String text) {
        return text.matches("0|[1-9]\\d?|1[01]\\d");
    }

    private static NavigableMap<Integer, Double> constant(double value) {
        return new TreeMap<>(Map.of(0, value));
    }
}
