package org.netmort.survey.files;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.Column;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.survey.Methods;

/** The columns of a table that describe an interview. */
public final class InterviewColumns {
    static final String AREA = "area";

    public final List<Column> id;
    final List<Column> cluster;
    final List<Column> stratum;
    final @Nullable Column weight;
    public final @Nullable Column day;
    final @Nullable Column area;
    public final RecallPeriods recall;
    /** Null unless each row is a household. */
    private final @Nullable HouseholdNumbers numbers;

    private final @Nullable Column sex;
    private final @Nullable Sex sexOfFrame;
    private final @Nullable Column age;
    private final @Nullable Column month;
    private final @Nullable Column birthMonth;
    private final Map<String, Column> covariates = new LinkedHashMap<>();
    private final RoleTable sheet;
    private final List<Integer> ageBounds;
    private final Map<DesignReader.Unit, DesignReader.Unit> units = new HashMap<>();

    /** For {@code households}, a row describes a household, and any sex or age in it is a member's. */
    InterviewColumns(SurveyContext context, RoleTable sheet, RespondentFile file, boolean households) {
        this(context, sheet, file, households, null, context.keys().recallDays());
    }

    InterviewColumns(
            SurveyContext context,
            RoleTable sheet,
            RespondentFile file,
            boolean households,
            @Nullable HouseholdNumbers numbers,
            @Nullable Integer recallDays) {
        this.numbers = numbers;
        this.sheet = sheet;
        id = numbers != null
                ? sheet.several("household")
                : households
                        ? sheet.identifier(
                                "household",
                                FieldExports.find(sheet.table, FieldExports.PARENT_INDEX, "parent_key", "number__0")
                                        .or(() -> FieldExports.rowId(sheet.table)
                                                .filter(own -> sheet.hasNumberedColumns())))
                        : sheet.identifier("id", FieldExports.rowId(sheet.table));
        cluster = sheet.several("cluster");
        stratum = sheet.several("stratum");
        weight = sheet.optional("weight");
        day = sheet.optional("interview_date");
        recall = new RecallPeriods(context, sheet, households ? sheet.optional("recall_start") : null, day, recallDays);
        boolean byArea = context.methods().by().contains(Methods.Breakdown.AREA);
        area = byArea
                        || !sheet.mapped(AREA).isEmpty()
                        || context.keys().levels().containsKey(AREA)
                ? sheet.optional(AREA)
                : null;
        sex = households ? null : sheet.optional("sex");
        sexOfFrame = households || sex != null
                ? null
                : context.sources().stream()
                        .flatMap(source -> source.sexOfRespondents(context).stream())
                        .findFirst()
                        .orElse(null);
        age = households ? null : sheet.optional("age");
        month = sheet.optional("interview_month");
        boolean births = context.sources().stream().anyMatch(AnswerSource::needsBirthMonths);
        birthMonth = households || (!births && age != null) ? null : sheet.optional("birth_month");
        ageBounds = context.ageBounds(file);
        for (String name : context.covariates()) {
            String usual = name.equals("sex") && sex != null ? sex.name() : name;
            covariates.put(
                    name,
                    sheet.table.require(
                            file.variables().getOrDefault(name, usual),
                            "A weighting is fitted on it: correct 'by', or name its column under 'respondents.variables'."));
        }
    }

    public boolean hasSexAndAge() {
        return sex != null && age != null;
    }

    /** Whether it has the id, cluster and stratum that give it a place in the design. */
    boolean isPlaced(Interview interview) {
        return !interview.id().isEmpty()
                && interview.unit().cluster().isEmpty() == cluster.isEmpty()
                && interview.unit().stratum().isEmpty() == stratum.isEmpty();
    }

    Interview read() {
        AnswerReader answers = sheet.answers;
        List<String> levels = new ArrayList<>();
        levels.add(area == null ? "" : answers.level(AREA, area));
        covariates.forEach((name, column) -> levels.add(answers.level(name, column)));
        int interviewDay = answers.day(day);
        RecallPeriods.Span period = recall.read(interviewDay);
        int interviewMonth = month == null && interviewDay != Days.UNKNOWN
                ? Days.centuryMonth(LocalDate.ofEpochDay(interviewDay))
                : answers.month(month);
        int years = answers.age(age, ageBounds);
        int born = birthMonth(years);
        if (interviewMonth != Days.UNKNOWN) {
            if (born == Days.UNKNOWN && years >= 0) {
                born = interviewMonth - 12 * years - 6;
            }
            if (born != Days.UNKNOWN && age == null) {
                years = Math.max(AnswerReader.UNKNOWN, (interviewMonth - born) / 12);
            }
        }
        DesignReader.Unit unit = new DesignReader.Unit(
                sheet.label(stratum), numbers == null ? sheet.label(cluster) : numbers.cluster(cluster));
        byte sexCode = sexOfFrame == null ? answers.sex(sex) : sexOfFrame.code();
        return new Interview(
                numbers == null ? sheet.label(id) : numbers.id(unit, id),
                sheet.table.line(),
                units.computeIfAbsent(unit, same -> same),
                answers.weight(weight),
                sexCode,
                years,
                period.end(),
                period.start(),
                interviewMonth,
                born,
                List.copyOf(levels));
    }

    /** As century month codes, 1 to 12 are months of 1900, which would put the respondent among the oldest. */
    private int birthMonth(int years) {
        int born = sheet.answers.month(birthMonth);
        if (birthMonth != null && born >= 1 && born <= 12 && years < 100) {
            throw sheet.table.fault(
                    birthMonth,
                    born
                            + " seems to be a month of the year. Give a date or a century month code (January 2000 is 1201), or rename the column so that age is used.");
        }
        return born;
    }
}
