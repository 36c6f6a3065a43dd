package org.netmort.instrument.sibling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.netmort.instrument.sibling.DhsCodes.or;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyValues;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.demography.Eligibility;
import org.netmort.demography.Nqx;
import org.netmort.demography.Sex;
import org.netmort.survey.Dataset;
import org.netmort.survey.Respondents;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.BareFile;
import org.netmort.survey.files.Codes;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.SurveyKeys;

/** Spells out the conventions of a DHS recode as an ordinary table of respondents with numbered siblings. */
public record DhsSource(
        @Key(doc = "A DHS women's or men's recode with sibling histories, in place of 'respondents'.") @Nullable
        DhsFile dhs)
        implements AnswerSource.WithInterviews {
    private static final List<String> DESIGN = List.of("v021", "v001", "v023", "v022", "v024", "v025");

    @Override
    public String key() {
        return "dhs";
    }

    @Override
    public boolean isGiven(@Nullable RespondentFile respondents) {
        return dhs != null;
    }

    /** The conventions of DHS reports. Many recodes have a stratum of one cluster. */
    @Override
    public Optional<KeyValues> recognise(BareFile file) {
        DhsNames names = new DhsNames(file.header());
        if (!names.isRecode()) {
            return Optional.empty();
        }
        KeyValues keys = KeyValues.of("file", file.path()).and("window_months", 84);
        if (names.isOfMen()) {
            keys.and("frame", KeyValues.of("male", List.of(15, endOfMensAges(file))));
        }
        return Optional.of(KeyValues.of(key(), keys)
                .and("age_groups", List.of(15, 20, 25, 30, 35, 40, 45, 50))
                .and("nqx", Nqx.DHS)
                .and("single_cluster", SurveyKeys.SingleCluster.MERGE));
    }

    /** Surveys interview men up to 49, 54, 59 or 64. */
    private static int endOfMensAges(BareFile file) {
        try (TableReader table = TableReader.open(file.path(), DhsNames.MARKS)) {
            Optional<Column> age = table.find("mv012");
            int oldest = age.isPresent() ? 49 : 59;
            while (age.isPresent() && table.next()) {
                String years = table.text(age.get());
                oldest = Math.max(oldest, years.matches("[1-8]\\d(\\.0*)?") ? Integer.parseInt(years, 0, 2, 10) : 0);
            }
            return oldest / 5 * 5 + 5;
        }
    }

    @Override
    public Optional<String> standalone() {
        return Optional.of("a DHS file");
    }

    @Override
    public boolean needsBirthMonths() {
        return true;
    }

    @Override
    public Optional<Sex> sexOfRespondents(SurveyContext context) {
        return SiblingReader.sexOfFrame(context, key(), List.of(siblings(names(context), false)));
    }

    @Override
    public Codes codes(Codes own) {
        return DhsCodes.beneath(own);
    }

    @Override
    public Interviews interviews(SurveyContext context) {
        DhsFile file = requireNonNull(dhs);
        try (RoleTable sheet = open(context)) {
            checkRecode(context, sheet.table);
            context.kept().put(file.table(), sheet.table.keep(DhsNames::isUsed));
        }
        RespondentFile respondents = respondents(context, file);
        try (RoleTable sheet = open(context)) {
            new PooledRecode(sheet, new DhsNames(sheet.table.header()), respondents.columns()).check(context);
        }
        return Interviews.read(context, key(), respondents);
    }

    @Override
    public List<SiblingHistories> read(SurveyContext context, Interviews interviews) {
        DhsNames names = names(context);
        if (names.isOfMen() || requireNonNull(dhs).keys().frame().female().isEmpty()) {
            return SiblingReader.read(context, interviews, key(), siblings(names, false), null);
        }
        Map<Integer, Column> mm9 = names.columns("mm9");
        return SiblingReader.read(
                context,
                interviews,
                key(),
                siblings(names, hasAllBirths(context, names)),
                (sheet, slot) -> Optional.ofNullable(mm9.get(slot.number()))
                        .flatMap(column -> DhsCodes.pregnancyRelated(sheet, column)));
    }

    /** Whether the file gives the fertility of all women. By v020, some surveys interview only the ever-married. */
    private boolean hasAllBirths(SurveyContext context, DhsNames names) {
        Collection<Column> births = names.columns("b3").values();
        try (RoleTable sheet = open(context)) {
            Optional<Column> sample = sheet.table.find("v020");
            while (sheet.table.next()) {
                if (sample.filter(column -> Labels.key(sheet.table.text(column)).matches("1|.*ever.married.*"))
                        .isPresent()) {
                    context.warn(
                            "Only ever-married women were interviewed (v020), and DHS's all-women factors are not"
                                    + " applied. So the standardised rates have too old a standard, and there is no fertility rate or ratio.");
                    return false;
                }
                if (!births.stream().allMatch(sheet.table::isMissing)) {
                    return true;
                }
            }
        }
        context.note(
                "The file has no births (b3_01 and so on), so there is no fertility rate or pregnancy-related ratio.");
        return false;
    }

    private DhsNames names(SurveyContext context) {
        try (RoleTable sheet = open(context)) {
            return new DhsNames(sheet.table.header());
        }
    }

    /** Two of the estimators count the siblings who could have been interviewed. */
    @Override
    public void check(SurveyContext context, Dataset dataset) {
        Eligibility frame = requireNonNull(dhs).keys().frame().eligibility();
        Respondents people = dataset.survey().respondents();
        long outside = IntStream.range(0, people.age().length)
                .filter(row -> people.sex()[row] >= 0 && people.age()[row] >= 0)
                .filter(row -> !frame.includes(people.sex()[row], people.age()[row]))
                .count();
        if (outside > 0) {
            context.warn("The frame leaves out " + Numbers.count(outside) + " of the respondents. Give the ages that"
                    + " were interviewed under 'dhs.frame', as {female: [15, 65]}.");
        }
    }

    private RoleTable open(SurveyContext context) {
        return new RoleTable(context, key(), requireNonNull(dhs).table(), null, DhsNames.MARKS);
    }

    private void checkRecode(SurveyContext context, TableReader table) {
        DhsFile file = requireNonNull(dhs);
        DhsNames names = new DhsNames(table.header());
        if (names.numbered("mm1").isEmpty()) {
            throw context.fault(
                    "dhs.file",
                    table.name() + " has no sibling histories (mm1_01 and so on)."
                            + " Give the individual recode (IR) of a survey with the adult mortality module.");
        }
        if (names.isOfMen() && file.keys().frame().male().isEmpty()) {
            throw context.fault(
                    "dhs.frame",
                    table.name() + " is a men's recode, but the frame holds only women."
                            + " Give the ages that were interviewed, as 'frame: {male: [15, 60]}'.");
        }
    }

    private RespondentFile respondents(SurveyContext context, DhsFile file) {
        RespondentFile.Columns own = file.columns();
        try (RoleTable sheet = open(context)) {
            DhsNames names = new DhsNames(sheet.table.header());
            Set<String> varying = varying(sheet, names);
            List<String> strata = or(file.strata(), own.stratum());
            String cluster = varying.contains("v001") && !varying.contains("v021") ? "v001" : "v021";
            return RespondentFile.of(
                    file.table(),
                    new RespondentFile.Columns(
                            or(own.id(), names.id()),
                            or(own.cluster(), List.of(names.of(cluster))),
                            strata.isEmpty() ? strata(context, varying, names) : strata,
                            requireNonNullElse(own.weight(), names.of("v005")),
                            own.sex(),
                            orIfThere(names, own.age(), "v012"),
                            own.interviewDate(),
                            requireNonNullElse(own.interviewMonth(), names.of("v008")),
                            orIfThere(names, own.birthMonth(), "v011"),
                            own.area(),
                            null));
        }
    }

    private SiblingFile siblings(DhsNames names, boolean withBirths) {
        DhsFile file = requireNonNull(dhs);
        List<String> id = or(file.columns().id(), names.id());
        String sex = names.numbered("mm1").orElseThrow();
        return new SiblingFile(
                file.table(),
                file.keys(),
                new SiblingFile.Columns(
                        id,
                        null,
                        sex,
                        sex.replace("mm1", "mm2"),
                        sex.replace("mm1", "mm4"),
                        sex.replace("mm1", "mm8"),
                        null),
                withBirths
                        ? new BirthFile(
                                file.table(),
                                new BirthFile.Columns(id, names.numbered("b3").orElseThrow()))
                        : null);
    }

    private static List<String> strata(SurveyContext context, Set<String> varying, DhsNames names) {
        String usual = names.of("v023");
        if (varying.contains("v023")) {
            context.noteDesign("The strata are " + usual
                    + ". Compare with the sample design in the survey's report, and set 'dhs.strata' if it differs.");
            return List.of(usual);
        }
        List<String> strata = (varying.contains("v022") ? Stream.of("v022") : Stream.of("v024", "v025"))
                .filter(varying::contains)
                .map(names::of)
                .toList();
        context.warn(usual + " is absent, incomplete or constant, so "
                + (strata.isEmpty()
                        ? "the sample is taken as unstratified"
                        : "the strata are " + String.join(" by ", strata))
                + ". Set 'dhs.strata' to choose others.");
        return strata;
    }

    /** The design variables that every row has, and that take more than one value. */
    private static Set<String> varying(RoleTable sheet, DhsNames names) {
        Map<String, Column> columns = new HashMap<>();
        DESIGN.forEach(name -> sheet.table.find(names.of(name)).ifPresent(column -> columns.put(name, column)));
        Map<String, String> first = new HashMap<>();
        Set<String> varying = new HashSet<>();
        while (sheet.next()) {
            columns.values().removeIf(sheet.table::isMissing);
            columns.forEach((name, column) -> {
                String text = sheet.table.text(column);
                if (!first.computeIfAbsent(name, key -> text).equals(text)) {
                    varying.add(name);
                }
            });
        }
        varying.retainAll(columns.keySet());
        return varying;
    }

    private static @Nullable String orIfThere(DhsNames names, @Nullable String own, String usual) {
        return own == null && names.has(usual) ? names.of(usual) : own;
    }
}
