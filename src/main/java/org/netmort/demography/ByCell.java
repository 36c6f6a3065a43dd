package org.netmort.demography;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.JsonSchema;
import org.netmort.core.config.Key;
import org.netmort.core.config.Node;
import org.netmort.core.config.Syntax;

/**
 * A number that may vary by sex and age: {@code 0.8}, {@code {female: 0.8, male: 0.9}}, {@code {15: 0.9, 55: 0.7}} by
 * the lower bounds of ages, or ages nested within sexes. What is not listed takes the key's default.
 */
@Syntax.Is(ByCell.Notation.class)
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

    static final class Notation implements Syntax {
        @Override
        public Object read(Node node, Key key, String path) {
            return bySex(node, key, path);
        }

        @Override
        public Object plain(Object value) {
            ByCell values = (ByCell) value;
            return values.isUniform()
                    ? values.at(Sex.FEMALE, 0)
                    : new TreeMap<>(Map.of("female", values.female, "male", values.male));
        }

        @Override
        public ObjectNode schema(ObjectNode number) {
            ObjectNode byAge = JsonSchema.typed("object").put("additionalProperties", false);
            byAge.putObject("patternProperties").set("^\\d+$", number);
            ObjectNode bySex = JsonSchema.typed("object").put("additionalProperties", false);
            ObjectNode sexes = bySex.putObject("properties");
            for (Sex sex : Sex.values()) {
                sexes.set(sex.label(), JsonSchema.anyOf(number, byAge));
            }
            return JsonSchema.anyOf(number, byAge, bySex);
        }
    }

    private static ByCell bySex(Node node, Key key, String path) {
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
        if (node != null && !(node instanceof Node.Mapping)) return constant(Syntax.number(node, key, path));
        NavigableMap<Integer, Double> values =
                constant(key.def().matches("[\\d.]+") ? Double.parseDouble(key.def()) : 1);
        if (node instanceof Node.Mapping ages) {
            ages.entries().forEach((age, value) -> {
                if (!isAge(age)) {
                    throw InputException.atKey(
                            path + "." + age, "'" + age + "' is not an age. Give lower bounds, as {15: 0.9, 55: 0.7}.");
                }
                values.put(Integer.valueOf(age), Syntax.number(value, key, path + "." + age));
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
