package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Lists;
import org.netmort.core.config.Key;
import org.netmort.core.config.Node;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;

/** What each mechanism, dial and design must do to each estimator, as {@code signs.yaml} states it. */
record SignTable(
        @Key(doc = "The scenario that every row starts from: a census with every instrument.")
        Node world,

        @Key(doc = "Settings that several rows share, by name.")
        Map<String, Map<String, Node>> variants,

        @Key(doc = "The estimates that are watched, by name.")
        Map<String, Reading> readings,

        @Key(doc = "For each instrument's tag, the section that holds its own sizes of the errors of recall.")
        Map<String, String> instruments,

        @Key(doc = "The changes, with their effects.") List<Change> rows,
        @Key(doc = "The checks and the report.") Chapter chapter) {
    private static final String EVERY_READING = "all";
    private static final String COMMON_SECTION = "^mechanisms\\.(interviewers\\.)?";

    /** One estimate to watch. Where each sex has a row, it is their sum. */
    record Reading(
            @Key(doc = "The estimator.") String estimator,
            @Key(doc = "Its network.") String network,
            @Key(doc = "Its quantity.") String quantity,
            @Key(doc = "The youngest age.", def = "0") int ageFrom,

            @Key(doc = "The first age after the group.") @Nullable
            Integer ageTo,

            @Key(doc = "Names that it shares with others that are affected alike.")
            List<String> tags,

            @Key(doc = "The variant that gives it, if only one does. It is watched in that variant's rows alone.")
            @Nullable
            String in) {
        AgeRange ages() {
            return AgeRange.of(ageFrom, ageTo);
        }

        boolean reads(RowKey row) {
            return row.estimator().equals(estimator)
                    && row.network().equals(network)
                    && row.quantity().label().equals(quantity)
                    && row.ages().equals(ages());
        }
    }

    /** Two scenarios that differ in a few keys. */
    record Change(
            @Key(doc = "The variants that both are in.") List<String> in,
            @Key(doc = "Other dotted keys that both have.") Map<String, Node> given,

            @Key(doc = "The dotted keys that only the second has.")
            Map<String, Node> set,

            @Key(doc = "What is compared.", def = "estimate")
            Compared of,

            @Key(doc = "What chance falls on, whose count gives the tolerance.", def = "reports")
            Unit chance,

            @Key(doc = "Whether each instrument also has these keys, to the same effect on it alone.", def = "false")
            boolean byInstrument,

            @Key(doc = "A later effect overrules an earlier. A reading with none must stay.")
            List<Effect> effects) {
        String label() {
            List<String> shared = new ArrayList<>(in);
            shared.addAll(assignments(given));
            String with = shared.isEmpty() ? "" : " (with " + String.join(", ", shared) + ")";
            return String.join(", ", assignments(set)) + with;
        }
    }

    /** What a change must do to some readings. */
    record Effect(
            @Key(doc = "Readings, their tags, or 'all'.") List<String> who,
            @Key(doc = "What they must do.") Movement must,
            @Key(doc = "The reason, from the method.") String why) {
        static final Effect NONE = new Effect(List.of(), Movement.STAY, "Nothing in its formula changes.");
    }

    /** What a reading can be required to do. */
    enum Movement {
        RISE("rise"),
        FALL("fall"),
        /** For a sign that is too slight to show in a small world. */
        NOT_RISE("not rise"),
        NOT_FALL("not fall"),
        HOLD("move by chance alone"),
        STAY("stay exactly"),
        /** No sign follows from the method. */
        BE_FREE("(no sign follows)");

        final String words;

        Movement(String words) {
            this.words = words;
        }
    }

    /** The two things that can be compared. */
    enum Compared {
        /** The estimate from a census. */
        ESTIMATE,
        /** The estimand over the truth, for a sample design or a change that moves the truth. */
        BIAS
    }

    /** Reports of one death are independent only while the dead and their ties stay as they were. */
    enum Unit {
        REPORTS,
        DEATHS
    }

    SignTable {
        List<String> names = new ArrayList<>(List.of(EVERY_READING));
        names.addAll(readings.keySet());
        readings.values().forEach(reading -> names.addAll(reading.tags()));
        for (int i = 0; i < rows.size(); i++) {
            List<String> unknown = new ArrayList<>(rows.get(i).in());
            unknown.removeAll(variants.keySet());
            rows.get(i).effects().stream()
                    .flatMap(effect -> effect.who().stream())
                    .filter(name -> !names.contains(name))
                    .forEach(unknown::add);
            if (!unknown.isEmpty()) {
                throw InputException.atKey(
                        "rows." + (i + 1), "no variant, reading or tag is called " + unknown + ". Check the spelling.");
            }
        }
    }

    /** The rows, and after them their copies for each instrument. */
    List<Change> changes() {
        List<Change> all = new ArrayList<>(rows);
        for (Change row : Lists.where(rows, Change::byInstrument)) {
            instruments.keySet().forEach(tag -> all.add(confined(row, tag)));
        }
        return all;
    }

    private Change confined(Change row, String tag) {
        String section = instruments.get(tag) + ".";
        UnaryOperator<Map<String, Node>> moved = settings -> {
            Map<String, Node> own = new LinkedHashMap<>();
            settings.forEach((key, value) -> own.put(key.replaceFirst(COMMON_SECTION, section), value));
            return own;
        };
        List<Effect> effects = new ArrayList<>(row.effects());
        List<String> others = Lists.where(instruments.keySet(), other -> !other.equals(tag));
        effects.add(new Effect(others, Movement.STAY, "The key is another instrument's."));
        return new Change(
                row.in(), moved.apply(row.given()), moved.apply(row.set()), row.of(), row.chance(), false, effects);
    }

    /** The first scenario's changes to the world, as {@code key.path=value}. */
    List<String> before(Change change) {
        List<String> all = new ArrayList<>();
        change.in().forEach(name -> all.addAll(assignments(Objects.requireNonNull(variants.get(name)))));
        all.addAll(assignments(change.given()));
        return all;
    }

    List<String> after(Change change) {
        return Stream.concat(before(change).stream(), assignments(change.set()).stream())
                .toList();
    }

    /** The effect of a change on every reading, by the reading's name. */
    Map<String, Effect> effects(Change change) {
        Map<String, Effect> effects = new LinkedHashMap<>();
        readings.forEach((name, reading) -> {
            if (reading.in() != null && !change.in().contains(reading.in())) {
                return;
            }
            List<String> names = new ArrayList<>(List.of(EVERY_READING, name));
            names.addAll(reading.tags());
            List<Effect> own = Lists.where(change.effects(), effect -> !Collections.disjoint(effect.who(), names));
            effects.put(name, own.isEmpty() ? Effect.NONE : own.get(own.size() - 1));
        });
        return effects;
    }

    private static List<String> assignments(Map<String, Node> settings) {
        return Lists.mapped(
                settings.entrySet(),
                setting -> setting.getKey() + "=" + setting.getValue().inline());
    }
}
