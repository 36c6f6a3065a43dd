package org.netmort.instrument.household;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.TableSource;
import org.netmort.demography.Days;
import org.netmort.instrument.household.EnaSource.Entry;
import org.netmort.survey.Methods;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.PersonColumns;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;

/** Spells out ENA's conventions, so that its tables are read as ordinary rosters or totals. */
final class EnaReader {
    private static final String KEY = "ena";

    /** Not Cluster or HH, which the sheet of children's measurements has too. */
    private static final List<String> USUAL = List.of("P1_sex", "P1_age", "P1_died");

    private static final int LONGEST_RECALL = 3650;

    /** Members who are fewer than this share of the totals are only some, often just those who had an event. */
    private static final double COMPLETE = 0.9;

    private final SurveyContext context;
    private final EnaSource.EnaFile keys;
    private final Path file;
    private final @Nullable EnaProject project;
    private final List<String> header;
    private final Entry entry;

    EnaReader(SurveyContext context, EnaSource.EnaFile keys) {
        this.context = context;
        this.keys = keys;
        Path named = keys.table().file();
        if (named == null || !Files.exists(named)) {
            throw context.fault(
                    "ena.file",
                    (named == null ? "this key is missing" : named + " does not exist")
                            + ". Name an ENA file; paths start from the analysis file's folder.");
        }
        file = named;
        project = EnaProject.isOne(file) ? new EnaProject(file) : null;
        header = project == null || project.hasRows(EnaProject.MEMBERS) ? header(members()) : List.of();
        if (project == null) {
            entry = listsMembers(header) ? Entry.MEMBERS : Entry.TOTALS;
        } else {
            entry = choose(project);
        }
        if (keys.use() != null && keys.use() != entry) {
            throw context.fault("ena.use", file + " has no such table. Leave this key out.");
        }
    }

    static boolean listsMembers(List<String> header) {
        return header.stream().map(Labels::fold).anyMatch(name -> name.equals("p1_sex") || name.equals("p1_died"));
    }

    static List<String> header(TableSource source) {
        try (TableReader table = TableReader.open(source, USUAL)) {
            return table.header();
        }
    }

    private TableSource members() {
        return project == null ? new TableSource(file, keys.table().sheet()) : project.members();
    }

    private Entry choose(EnaProject both) {
        // ENA can number rows in which nothing is ever entered.
        double counted = both.hasRows(EnaProject.TOTALS) ? people(totals(), "members", false) : 0;
        double listed = header.isEmpty() ? 0 : people(TableReader.open(members(), USUAL), "p#_sex", true);
        if (counted == 0 && listed == 0 && header.isEmpty()) {
            throw context.fault(
                    "ena.file",
                    file
                            + " holds no household's members or totals. Give the file in which the survey's mortality was entered.");
        }
        if (counted == 0 || listed == 0) return counted == 0 ? Entry.MEMBERS : Entry.TOTALS;
        Entry chosen = keys.use() != null ? keys.use() : listed < COMPLETE * counted ? Entry.TOTALS : Entry.MEMBERS;
        context.warn(file.getFileName() + " has both totals, which count " + Numbers.count(counted)
                + " members, and a list of "
                + Numbers.count(listed) + " people. The rates come from the "
                + (chosen == Entry.TOTALS ? "totals, and only causes and places from the list" : "list")
                + ". To choose the other, set " + context.prefix() + "ena.use to "
                + (chosen == Entry.TOTALS ? "members." : "totals."));
        return chosen;
    }

    /** The filled cells of some columns, or else their sum. Faults are left to the real reading. */
    private static double people(TableReader table, String name, boolean cells) {
        try (table) {
            List<Column> columns = new ArrayList<>();
            for (int i = 0; i < table.header().size(); i++) {
                if (PersonColumns.pattern(name)
                        .matcher(Labels.fold(table.header().get(i)))
                        .matches()) {
                    columns.add(new Column(i, name));
                }
            }
            double people = 0;
            while (table.next()) {
                for (Column column : columns) {
                    String text = table.text(column);
                    if (text.isEmpty()) continue;
                    people += !cells && text.matches("\\d{1,2}") ? Integer.parseInt(text) : 1;
                }
            }
            return people;
        }
    }

    private TableReader totals() {
        List<String> roles = EnaTotalsLayout.ROLES;
        if (project != null) {
            return TableReader.openByPosition(project.table(EnaProject.TOTALS, roles.size()), roles, 0);
        }
        TableSource source = new TableSource(file, keys.table().sheet());
        String remedy = " ENA's totals are " + String.join(", ", roles)
                + ", in that order. For another table, use 'household_totals' or 'rosters'.";
        EnaTotalsLayout layout = EnaTotalsLayout.of(source)
                .orElseThrow(() -> context.fault(
                        "ena.file",
                        file
                                + " is not an .as file, and has neither ENA's members (P1_sex and so on) nor rows of its eleven totals."
                                + remedy));
        if (layout.isRearranged()) {
            throw context.fault(
                    "ena.file", "the header of " + file + " puts its columns in another order than ENA's." + remedy);
        }
        return TableReader.openByPosition(source, roles, layout.headerRows());
    }

    private RoleTable open(Entry which) {
        if (which == Entry.TOTALS) {
            return new RoleTable(context, KEY, keys.table(), null, List.of(), (source, names) -> totals());
        }
        // Typed dates are often ambiguous, so they are read only where they are needed.
        boolean dated = (context.keys().recallStart() != null && context.keys().recallDays() == null)
                || context.methods().by().contains(Methods.Breakdown.MONTH);
        UnaryOperator<@Nullable String> ifThere = name -> header.stream()
                        .anyMatch(each ->
                                each.equalsIgnoreCase(requireNonNull(name).replace('#', '1')))
                ? name
                : null;
        RosterFile.Columns roles = new RosterFile.Columns(
                ifThere.apply("HH") == null ? List.of() : List.of("HH"),
                List.of(),
                List.of(),
                null,
                dated ? "Date" : null,
                null,
                null,
                null,
                new RosterFile.Member(
                        null,
                        "P#_sex",
                        "P#_age",
                        null,
                        "P#_born",
                        "P#_join",
                        "P#_left",
                        "P#_died",
                        null,
                        null,
                        null,
                        null,
                        null,
                        ifThere.apply("P#_cause"),
                        ifThere.apply("P#_location")));
        return new RoleTable(
                context, KEY, keys.table(), roles, USUAL, (source, names) -> TableReader.open(members(), USUAL));
    }

    Interviews households() {
        Integer days = recallDays();
        return Interviews.ofRows(context, keys.table(), open(entry), days);
    }

    /** Null where the analysis gives the first day, and the members their dates. */
    private @Nullable Integer recallDays() {
        Integer given = context.keys().recallDays();
        if (given != null) {
            context.noteDesign("The recall period is " + given + " days, from recall_days.");
            return given;
        }
        if (context.keys().recallStart() != null && entry == Entry.MEMBERS) return null;
        String remedy =
                " Give the days that the interviewers asked about, as with --set " + context.prefix() + "recall_days=";
        double planned = project == null ? 0 : project.plannedDays();
        double results = project == null ? 0 : project.resultDays();
        if (planned > 0 && results > 0 && planned != results) {
            throw context.fault(
                    "recall_days",
                    file + " has two recall periods: " + Numbers.full(planned) + " days under Planning and "
                            + Numbers.full(results) + " under Results. Every rate depends on which is right." + remedy
                            + Math.round(results) + ".");
        }
        double days = Math.max(planned, results);
        if (days < 1 || days > LONGEST_RECALL) {
            throw context.fault(
                    "recall_days", file + " does not hold the length of the recall period." + remedy + "90.");
        }
        if (days != Math.rint(days)) {
            context.warn("The recall period of " + Numbers.full(days) + " days is rounded to whole days.");
        }
        context.noteDesign("The recall period is " + Math.round(days) + " days, from " + file.getFileName() + ".");
        return (int) Math.round(days);
    }

    HouseholdAnswers answers(Interviews households) {
        try (RoleTable sheet = open(entry)) {
            if (entry == Entry.MEMBERS) return rosters(sheet, households);
            List<HouseholdLabels.Death> listed = header.isEmpty() || project == null ? List.of() : listedDeaths();
            HouseholdTotals totals = new TotalsReader(context, households, sheet).read(listed);
            int counted = totals.all().stream()
                    .mapToInt(HouseholdTotals.Counts::deaths)
                    .sum();
            if (!listed.isEmpty() && listed.size() != counted) {
                context.warn("The totals count " + Prose.count(counted, "death") + ", but the list of members has "
                        + listed.size() + ". Check both.");
            }
            return totals;
        }
    }

    private HouseholdRosters rosters(RoleTable sheet, Interviews households) {
        RosterReader reader = new RosterReader(context, households);
        PersonColumns slots = new PersonColumns(sheet, RosterFile.Member.class, Set.of());
        Column team = sheet.optional("team");
        List<RosterLine> nobody = new ArrayList<>();
        households.eachOwnRow(sheet, row -> {
            reader.team(row, RosterLine.label(sheet, team));
            for (RosterLine member : people(sheet, slots, row, households.recallStart(row))) {
                if (member.isNobody()) nobody.add(member);
                else reader.add(member);
            }
        });
        context.exclude(
                "places on a form with no sex, age or event, but something else", nobody.size(), "taken as nobody");
        return reader.finish(HouseholdAnswers.USUAL_NAME);
    }

    private List<HouseholdLabels.Death> listedDeaths() {
        List<HouseholdLabels.Death> deaths = new ArrayList<>();
        try (RoleTable sheet = open(Entry.MEMBERS)) {
            PersonColumns slots = new PersonColumns(sheet, RosterFile.Member.class, Set.of());
            while (sheet.next()) {
                people(sheet, slots, HouseholdLabels.NO_ROW, Days.UNKNOWN).stream()
                        .filter(member -> member.has(HouseholdRosters.DIED))
                        .forEach(member -> deaths.add(member.death()));
            }
        }
        return deaths;
    }

    private List<RosterLine> people(RoleTable sheet, PersonColumns slots, int row, int recallStart) {
        List<RosterLine> people = new ArrayList<>();
        RosterLine.members(sheet, slots)
                .forEach(slot ->
                        RosterLine.read(sheet, slot, row, null, recallStart).ifPresent(people::add));
        for (RosterLine member : people) {
            if (!member.has(HouseholdRosters.DIED)) continue;
            member.cause = named(member.cause, project == null ? Map.of() : project.causes());
            member.place = named(member.place, project == null ? Map.of() : project.places());
        }
        return people;
    }

    private static String named(String code, Map<String, String> names) {
        return names.getOrDefault(code, code.matches("\\d+") ? "code " + code : code);
    }
}
