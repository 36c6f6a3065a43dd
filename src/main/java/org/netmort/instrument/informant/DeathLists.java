package org.netmort.instrument.informant;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;
import org.netmort.core.page.Prose;
import org.netmort.demography.Days;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.Exclusions;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;
import org.netmort.survey.loglinear.ListModel;

/**
 * Lists of deaths after matching. A row is a village or the whole area, and row r's entries are {@code start[r]} up to
 * {@code start[r + 1]}.
 *
 * @param population each row's people, as counted at the visit; 0 if unknown
 * @param underFive those of them under five; null if they were not counted
 */
public record DeathLists(Form form, int[] population, int @Nullable [] underFive, int[] start, Entries entries)
        implements AnswerSet {
    static final String NAME = "lists";

    /**
     * What is the same in every row.
     *
     * @param informants bit j is set if list j is a key informant's
     * @param model null to choose one from the data
     * @param wholeArea whether the one row is all that there is, so that nothing was sampled
     */
    public record Form(
            List<String> lists, int informants, @Nullable ListModel model, boolean wholeArea) {}

    /**
     * Deaths, or counts of like ones.
     *
     * @param onLists bit j is set if list j has the death
     * @param age completed years; -1 when unknown
     * @param day days since 1970, or {@link Days#UNKNOWN}
     */
    public record Entries(int[] onLists, int[] count, byte[] sex, int[] age, int[] day) {
        Entries select(int[] picked) {
            return new Entries(
                    Rows.pick(onLists, picked),
                    Rows.pick(count, picked),
                    Rows.pick(sex, picked),
                    Rows.pick(age, picked),
                    Rows.pick(day, picked));
        }
    }

    /** From entries in any order, with the row of each. */
    static DeathLists of(Form form, int[] population, int @Nullable [] underFive, int[] rows, Entries entries) {
        Groups byRow = Groups.of(rows.length, population.length, entry -> rows[entry]);
        return new DeathLists(form, population, underFive, byRow.start(), entries.select(byRow.items()));
    }

    public static Optional<DeathLists> in(Survey survey) {
        return survey.answers(DeathLists.class).stream().findFirst();
    }

    /** Whether the person-days behind these deaths are known. */
    public boolean giveRates() {
        return IntStream.of(population).anyMatch(people -> people > 0) || !form.wholeArea;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public DeathLists select(int[] rows) {
        Groups picked = Rows.entries(start, rows);
        return new DeathLists(
                form,
                Rows.pick(population, rows),
                underFive == null ? null : Rows.pick(underFive, rows),
                picked.start(),
                entries.select(picked.items()));
    }

    @Override
    public Optional<String> size() {
        return Optional.of(Prose.count(IntStream.of(entries.count).sum(), "death") + " on "
                + Prose.count(form.lists.size(), "list")
                + Prose.when(!form.wholeArea, " in " + Prose.count(population.length, "village")));
    }

    @Override
    public List<Diagnostics.Exclusion> exclusions(Survey survey, Methods methods) {
        Exclusions counter = new Exclusions(survey, NAME, row -> true, start);
        if (underFive != null) {
            counter.entries(
                    "deaths of unknown age", "counted in all ages, but not under five", (row, e) -> entries.age[e] < 0);
        }
        if (giveRates()) {
            counter.dates(methods, entry -> true, entries.day);
        }
        return counter.list();
    }
}
