package org.netmort.instrument.household;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.netmort.core.table.Column;
import org.netmort.demography.Days;
import org.netmort.survey.files.AnswerReader;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.ListedPeople;
import org.netmort.survey.files.PersonColumns;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;

/** Reads household rosters. */
final class RosterReader {
    private static final List<Integer> UNDER_FIVE = List.of(5);

    private final SurveyContext context;
    private final Interviews households;
    private final ListedPeople members = new ListedPeople();
    private int unanswered;
    private boolean deathsListed;

    private RosterReader(SurveyContext context, Interviews households) {
        this.context = context;
        this.households = households;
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
                reader.read(sheet, files.get(i));
            }
        }
        if (!reader.deathsListed) {
            throw context.fault(
                    "rosters",
                    "no roster lists deaths, and that is not a rate of zero. Add one with 'status: died'; if nobody died, it needs only a header.");
        }
        context.exclude(
                "household members with no answer on birth, joining, leaving or death",
                reader.unanswered,
                "kept, as not having had that event");
        ListedPeople members = reader.members;
        int[] start = members.start(households.size());
        return new HouseholdRosters(
                keys.rosterName(),
                start,
                ListedPeople.bytes(members.column(2)),
                members.column(3),
                ListedPeople.bytes(members.column(4)),
                members.column(5),
                members.column(6),
                members.column(7));
    }

    private void read(RoleTable sheet, RosterFile file) {
        RosterFile.Status status = file.status();
        PersonColumns slots = status == null
                ? new PersonColumns(sheet, RosterFile.Member.class, Set.of("died"))
                : new PersonColumns(sheet, RosterFile.Member.class, Set.of(), "left", "died");
        if (!slots.has("age")) {
            context.warn(sheet.table.name()
                    + " has no age column, so its people are missing from the rate for children under five.");
        }
        if (!slots.has("born") && !slots.has("birth_date")) {
            context.note(sheet.table.name() + " has no column on births: nobody in it counts as born in the period.");
        }
        if (!slots.has("joined") && !slots.has("join_date")) {
            context.note(sheet.table.name() + " has no column on joining: nobody in it counts as having joined.");
        }
        deathsListed |= status == null || status == RosterFile.Status.DIED;
        int fate = status == RosterFile.Status.DIED
                ? HouseholdRosters.DIED
                : status == RosterFile.Status.LEFT ? HouseholdRosters.LEFT : 0;
        List<Column> link = households.link(sheet, "household");
        households.eachRow(sheet, link, row -> {
            for (PersonColumns.Slot slot : slots.filled()) {
                sheet.attempt("household members", () -> member(sheet, slot, row, fate))
                        .ifPresent(members::add);
            }
        });
    }

    private int[] member(RoleTable sheet, PersonColumns.Slot slot, int row, int fate) {
        AnswerReader answers = sheet.answers;
        int birth = answers.day(slot.get("birth_date"));
        int join = answers.day(slot.get("join_date"));
        int end = answers.day(slot.get("end_date"));
        int events = fate
                | (answers.yesNo(slot.get("born")).orElse(birth >= context.recallStart()) ? HouseholdRosters.BORN : 0)
                | (answers.yesNo(slot.get("joined")).orElse(join >= context.recallStart())
                        ? HouseholdRosters.JOINED
                        : 0)
                | (answers.yesNo(slot.get("left")).orElse(false) ? HouseholdRosters.LEFT : 0)
                | (answers.yesNo(slot.get("died")).orElse(false) ? HouseholdRosters.DIED : 0);
        if (end != Days.UNKNOWN && (events & (HouseholdRosters.LEFT | HouseholdRosters.DIED)) == 0) {
            sheet.flag(
                    "an end_date but no end",
                    slot.get("end_date"),
                    "this member has an end_date but neither left nor died. Say which, or remove the date.");
        }
        if (end != Days.UNKNOWN && end < birth) {
            sheet.flag(
                    "an end before the birth",
                    slot.get("end_date"),
                    "this member left or died before being born. Correct a date, or declare date_order.");
        }
        if (Stream.of("born", "joined", "left", "died")
                .map(slot::get)
                .anyMatch(column -> column != null && answers.yesNo(column).isEmpty())) {
            unanswered++;
        }
        Column numbered = slot.get("line");
        int line = numbered == null ? slot.number() : sheet.formLine(row, numbered);
        return new int[] {
            row, line, answers.sex(slot.get("sex")), answers.age(slot.get("age"), UNDER_FIVE), events, birth, join, end
        };
    }
}
