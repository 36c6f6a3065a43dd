package org.netmort.instrument.informant;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Ints;
import org.netmort.core.table.Column;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.SurveyKeys;

/** Reads lists of deaths, and the populations that they are from. */
final class ListReader {
    private static final String KEY = DeathLists.NAME;
    private static final int MOST_DEATHS = 10_000_000;
    private static final int MOST_PEOPLE = 2_000_000_000;

    private final SurveyContext context;
    private final ListFile file;
    private final Ints rows = new Ints();
    private final Ints onLists = new Ints();
    private final Ints counts = new Ints();
    private final Ints ages = new Ints();
    private final Ints days = new Ints();
    private int total;
    private int unlisted;

    private record Line(int onLists, int deaths, int age, int day) {}

    ListReader(SurveyContext context, ListFile file) {
        this.context = context;
        this.file = file;
    }

    DeathLists ofWholeArea() {
        SurveyKeys keys = context.keys();
        if (!file.village().isEmpty()
                || Stream.of(file.population(), file.underFive(), file.age()).anyMatch(Objects::nonNull)) {
            throw context.fault(
                    KEY,
                    "village, population, under_five and age are for a sample of villages. Name their table under"
                            + " 'respondents', or remove these keys.");
        }
        Double people = keys.populationSize();
        boolean rates = people != null
                && keys.recallStart() != null
                && SurveyContext.day(keys.lastInterview()) > context.recallStart();
        if (!rates && (people != null || !file.informants().isEmpty())) {
            throw context.fault(
                    KEY,
                    "a death rate from lists needs population_size, recall_start and a later last_interview; or a table"
                            + " of villages under 'respondents'. For the number of deaths alone, remove population_size"
                            + " and 'informants'.");
        }
        return read(null, new int[] {people == null ? 0 : (int) Math.round(people)}, null);
    }

    DeathLists ofVillages(Interviews villages) {
        if (villages.firstRecallDay() == Days.UNKNOWN) {
            throw context.fault(
                    "recall_start",
                    "villages' lists need the first day that they cover. Add it, such as 2023-01-01, or give recall_days.");
        }
        if (IntStream.of(villages.respondents().interviewDay()).allMatch(day -> day == Days.UNKNOWN)) {
            throw context.fault(
                    "respondents.columns.interview_date",
                    "name the column of the day on which each village was visited.");
        }
        int[] population = new int[villages.size()];
        int[] underFive = new int[villages.size()];
        try (RoleTable sheet = Interviews.open(context, "respondents", villages.file)) {
            Column everybody = required(sheet, "population", file.population());
            Column children = optional(sheet, "under_five", file.underFive());
            villages.eachOwnRow(sheet, row -> {
                population[row] = people(sheet, everybody, MOST_PEOPLE, villages, row);
                underFive[row] = children == null ? 0 : people(sheet, children, population[row], villages, row);
            });
            return read(villages, population, children == null ? null : underFive);
        }
    }

    private static int people(RoleTable sheet, Column column, int most, Interviews villages, int row) {
        double value = sheet.table.number(column);
        if (isWhole(value, most)) {
            return (int) value;
        }
        villages.flag(
                row,
                "an impossible population",
                "the column " + Labels.quoted(column.name()) + " must hold a whole number of people"
                        + (most == MOST_PEOPLE ? "" : ", no more than the population") + ". Correct it.");
        return most;
    }

    private DeathLists read(@Nullable Interviews villages, int[] population, int @Nullable [] underFive) {
        List<String> expected = new ArrayList<>(file.columns());
        Stream.ofNullable(file.count()).forEach(expected::add);
        try (RoleTable sheet = new RoleTable(
                context,
                KEY,
                villages == null ? file.table() : file.table().within(villages.file.table()),
                null,
                expected)) {
            List<Column> lists = Lists.mapped(file.columns(), name -> required(sheet, "columns", name));
            Column count = file.count() == null ? null : required(sheet, "count", file.count());
            if (Stream.concat(lists.stream(), Stream.ofNullable(count))
                            .distinct()
                            .count()
                    < expected.size()) {
                throw context.fault(KEY + ".columns", "one column is named twice. Give each list its own.");
            }
            Column age = underFive == null ? null : required(sheet, "age", file.age());
            Column date = date(sheet, villages == null ? context.recallStart() : villages.recallStart(0));
            IntConsumer reader = row -> sheet.attempt("rows of deaths", () -> {
                        int pattern = pattern(sheet, lists);
                        return new Line(
                                pattern,
                                count == null ? 1 : deaths(sheet, count, pattern),
                                sheet.answers.age(age, List.of(AgeRange.UNDER_FIVE.to())),
                                sheet.answers.day(date));
                    })
                    .ifPresent(line -> add(sheet, row, line));
            if (villages != null) {
                villages.eachRow(sheet, village(sheet), reader);
                IntStream.of(rows.toArray())
                        .filter(row -> population[row] == 0)
                        .distinct()
                        .forEach(row -> villages.flag(
                                row,
                                "an impossible population",
                                "this village has deaths, and a population of 0. Correct it."));
            }
            while (villages == null && sheet.next()) {
                reader.accept(0);
            }
            if (villages == null && rows.size() == 0) {
                throw new InputException(sheet.table.name() + " lists no death. Give the table of deaths.");
            }
            warnOfUnusedCounts(sheet, lists);
            context.exclude("deaths on none of the named lists", unlisted, "left out, as the unlisted are estimated");
        }
        byte[] noSex = new byte[rows.size()];
        Arrays.fill(noSex, Sex.UNKNOWN);
        return DeathLists.of(
                file.form(villages == null),
                population,
                underFive,
                rows.toArray(),
                new DeathLists.Entries(onLists.toArray(), counts.toArray(), noSex, ages.toArray(), days.toArray()));
    }

    private List<Column> village(RoleTable sheet) {
        return file.village().isEmpty()
                ? List.of(required(sheet, "village", null))
                : Lists.mapped(file.village(), name -> required(sheet, "village", name));
    }

    private @Nullable Column date(RoleTable sheet, int recallStart) {
        if (recallStart != Days.UNKNOWN) {
            return optional(sheet, "date", file.date());
        }
        if (file.date() != null) {
            throw context.fault(KEY + ".date", "dates are only held against recall_start. Add that, or remove this.");
        }
        return null;
    }

    private static int pattern(RoleTable sheet, List<Column> lists) {
        int pattern = 0;
        for (int list = 0; list < lists.size(); list++) {
            Column column = lists.get(list);
            if (sheet.answers.isUnknown(column)) {
                sheet.flag(
                        "no answer for a list",
                        column,
                        "this does not say whether the list has the death. Write 1 if it has, and 0 if not.");
            }
            pattern |= sheet.answers.yesNo(column).orElse(false) ? 1 << list : 0;
        }
        return pattern;
    }

    /** A full table of overlaps leaves the count of the deaths on no list blank. */
    private static int deaths(RoleTable sheet, Column count, int pattern) {
        double value = pattern == 0 && sheet.table.isMissing(count) ? 0 : sheet.table.number(count);
        if (!isWhole(value, MOST_DEATHS)) {
            sheet.flag(
                    "an impossible count",
                    count,
                    Labels.quoted(sheet.table.text(count)) + " is not a whole number from 0 to "
                            + Numbers.count(MOST_DEATHS) + ". Correct it.");
        }
        return (int) value;
    }

    private void add(RoleTable sheet, int row, Line line) {
        total += line.deaths;
        if (total > MOST_DEATHS) {
            throw sheet.fault("the lists hold over " + Numbers.count(MOST_DEATHS) + " deaths. Check the counts.");
        }
        if (line.onLists == 0) {
            unlisted += line.deaths;
        } else if (line.deaths > 0) {
            rows.add(row);
            onLists.add(line.onLists);
            counts.add(line.deaths);
            ages.add(line.age);
            days.add(line.day);
        }
    }

    private void warnOfUnusedCounts(RoleTable sheet, List<Column> lists) {
        Stream.of("count", "n", "freq", "frequency", "deaths")
                .flatMap(name -> sheet.table.find(name).stream())
                .filter(column -> file.count() == null && !lists.contains(column))
                .findFirst()
                .ifPresent(column -> context.warn("Each row of " + sheet.table.name()
                        + " is taken as one death. If the column " + Labels.quoted(column.name())
                        + " counts them, add 'count: " + column.name() + "' under 'lists'."));
    }

    private static boolean isWhole(double value, int most) {
        return value >= 0 && value <= most && value == Math.rint(value);
    }

    private Column required(RoleTable sheet, String role, @Nullable String name) {
        return sheet.table.require(
                requireNonNullElse(name, role),
                "Name the right column under '" + context.prefix() + KEY + "." + role + "'.");
    }

    private @Nullable Column optional(RoleTable sheet, String role, @Nullable String name) {
        return name == null ? sheet.table.find(role).orElse(null) : required(sheet, role, name);
    }
}
