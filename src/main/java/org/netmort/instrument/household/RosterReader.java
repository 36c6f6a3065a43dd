package org.netmort.instrument.household;

import static org.netmort.instrument.household.HouseholdRosters.BORN;
import static org.netmort.instrument.household.HouseholdRosters.DIED;
import static org.netmort.instrument.household.HouseholdRosters.JOINED;
import static org.netmort.instrument.household.HouseholdRosters.LEFT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.netmort.core.Numbers;
import org.netmort.core.table.Column;
import org.netmort.demography.Days;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.ListedPeople;
import org.netmort.survey.files.PersonColumns;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;

/** Gathers the members of households from their rosters, and counts what is odd about them. */
final class RosterReader {
    private static final int FEWEST_AGED_5_TO_9 = 40;

    private final SurveyContext context;
    private final Interviews households;
    private final List<RosterLine> members = new ArrayList<>();
    private final String[] teams;

    RosterReader(SurveyContext context, Interviews households) {
        this.context = context;
        this.households = households;
        teams = new String[households.size()];
        Arrays.fill(teams, "");
    }

    static HouseholdRosters read(SurveyContext context, Interviews households, RosterSource keys) {
        households.columns.recall.require("rosters");
        RosterReader reader = new RosterReader(context, households);
        List<RosterFile> files = keys.rosters();
        Set<String> tables = new HashSet<>();
        for (int i = 0; i < files.size(); i++) {
            try (RoleTable sheet = keys.open(context, i, households.file.table())) {
                if (!tables.add(sheet.table.name())) {
                    throw context.fault(
                            "rosters." + (i + 1),
                            sheet.table.name()
                                    + " is listed twice, so its people would count twice. Name another file or sheet.");
                }
                reader.read(sheet, files.get(i), files.size() == 1);
            }
        }
        if (files.stream().noneMatch(file -> file.status() == null || file.status() == RosterFile.Status.DIED)) {
            throw context.fault(
                    "rosters",
                    "no roster lists deaths, and that is not a rate of zero. Add one with 'status: died'; if nobody died, it needs only a header.");
        }
        reader.count(
                "with no answer on birth, joining, leaving or death",
                each -> each.unanswered,
                "kept, as not having had that event");
        return reader.finish(keys.rosterName());
    }

    private void read(RoleTable sheet, RosterFile file, boolean alone) {
        RosterFile.Status status = file.status();
        PersonColumns slots = status == null
                ? new PersonColumns(
                        sheet, RosterFile.Member.class, has(sheet, "death_date") ? Set.of() : Set.of("died"))
                : new PersonColumns(sheet, RosterFile.Member.class, Set.of(), "left", "died");
        String name = sheet.table.name();
        if (!slots.has("age") && !slots.has("age_months")) {
            context.warn(name + " has no age column, so its people are missing from the rate for children under five.");
        }
        if (!slots.has("born") && !slots.has("birth_date")) {
            context.note(name + " has no column on births: nobody in it counts as born in the period.");
        }
        if (!slots.has("joined") && !slots.has("join_date")) {
            context.note(name + " has no column on joining: nobody in it counts as having joined.");
        }
        if (alone && !slots.has("left") && !slots.has("left_date")) {
            context.note(name + " has no column on leaving: nobody in it counts as having left.");
        }
        if (has(sheet, "recall_start") && !households.columns.recall.vary()) {
            context.warn("The recall_start column of " + name + " is not used: only the first roster's is, and none"
                    + " if there is a table of respondents.");
        }
        Column team = sheet.optional("team");
        households.eachRow(sheet, households.link(sheet, "household"), row -> {
            team(row, RosterLine.label(sheet, team));
            for (PersonColumns.Slot slot :
                    status == RosterFile.Status.DIED ? slots.filled() : RosterLine.members(sheet, slots)) {
                RosterLine.read(sheet, slot, row, status, households.recallStart(row))
                        .ifPresent(this::add);
            }
        });
    }

    private static boolean has(RoleTable sheet, String role) {
        return !sheet.mapped(role).isEmpty() || sheet.optional(role) != null;
    }

    /** Where a household's rows differ, the choice does not depend on their order. */
    void team(int row, String name) {
        if (name.compareTo(teams[row]) > 0) teams[row] = name;
    }

    void add(RosterLine member) {
        members.add(member);
    }

    HouseholdRosters finish(String name) {
        count(
                "who were born and died in the period",
                each -> each.has(BORN) && each.has(DIED),
                "kept, as a birth and a death");
        count("who both left and died", each -> each.has(LEFT) && each.has(DIED), "kept, as a death in the household");
        count(
                "who were both born and joined",
                each -> each.has(BORN) && each.has(JOINED),
                "kept, as a birth and an arrival");
        count("of unknown sex", each -> each.sex < 0, "counted in both sexes together, but in neither alone");
        count("with dates but no day of interview", each -> each.unplaced, "kept without their dates");
        int years = (int) Math.ceil(households.longestRecall() / (double) Days.YEAR);
        warn(
                "marked as born in the period but too old for it",
                each -> each.has(BORN) && each.age > years,
                "kept, at the age given");
        warn("with a cause of death but not marked as dead", RosterLine::hasStrayCause, "kept, as not having died");
        warn("whose ages in years and in months disagree", each -> each.twoAges, "kept, at the age in years");
        warnOfMonthsAsYears();
        ListedPeople people = new ListedPeople();
        members.forEach(each ->
                people.add(each.row, each.line, each.sex, each.age, each.events, each.birth, each.join, each.end));
        int[] start = people.start(households.size());
        int empty = 0;
        for (int row = 0; row < households.size(); row++) empty += start[row] == start[row + 1] ? 1 : 0;
        context.exclude("households with nobody listed", empty, "kept in the design, with no person-days");
        List<HouseholdLabels.Death> deaths = members.stream()
                .filter(each -> each.has(DIED) && !Days.isBefore(each.end, households.recallStart(each.row)))
                .map(RosterLine::death)
                .toList();
        return new HouseholdRosters(
                name,
                start,
                ListedPeople.bytes(people.column(2)),
                people.column(3),
                ListedPeople.bytes(people.column(4)),
                people.column(5),
                people.column(6),
                people.column(7),
                new HouseholdLabels(
                        households.clusterNames(),
                        List.of(teams),
                        deaths,
                        members.stream().anyMatch(each -> each.ageGrouped)));
    }

    /** Months read as years leave only the youngest twelfth under five. No population's births fall so fast. */
    private void warnOfMonthsAsYears() {
        if (members.stream().anyMatch(each -> each.ageGrouped)) return;
        long young = aged(0, 5);
        long next = aged(5, 10);
        if (next < FEWEST_AGED_5_TO_9 || 3 * young >= next) return;
        context.warn("The rosters list " + Numbers.count(young) + " under five but " + Numbers.count(next)
                + " aged 5 to 9, where the two are usually alike. If young children's ages were typed in months, they"
                + " have been read as years, and the rate under five is wrong. Give them in years, or as '18 months'.");
    }

    private long aged(int from, int to) {
        return members.stream()
                .filter(each -> each.age >= from && each.age < to)
                .count();
    }

    private void count(String which, Predicate<RosterLine> test, String treatment) {
        context.exclude(
                "household members " + which,
                (int) members.stream().filter(test).count(),
                treatment);
    }

    private void warn(String which, Predicate<RosterLine> test, String treatment) {
        count(which, test, treatment);
        members.stream()
                .filter(test)
                .findFirst()
                .ifPresent(first -> context.warn("There are household members " + which + ", the first at "
                        + first.where() + ". They are " + treatment + ": check their forms."));
    }
}
