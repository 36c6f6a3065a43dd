package org.netmort.instrument.sibling;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.core.table.Column;
import org.netmort.demography.Sex;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.Codes;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;

/** Spells out the conventions of a DHS individual recode as an ordinary table of respondents with numbered siblings. */
public record DhsSource(
        @Key(doc = "A DHS individual recode with sibling histories, in place of 'respondents'.") @Nullable
        DhsFile dhs) implements AnswerSource.WithInterviews {
    private static final List<String> DESIGN = List.of("v021", "v001", "v023", "v022", "v024", "v025");
    private static final List<String> UNKNOWN_ANSWER = List.of("8", "9");
    private static final List<String> UNKNOWN_MONTH = List.of("9997", "9998", "9999");

    @Override
    public String key() {
        return "dhs";
    }

    @Override
    public boolean isGiven(@Nullable RespondentFile respondents) {
        return dhs != null;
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
        return SiblingReader.sexOfFrame(context, key(), List.of(siblings(requireNonNull(dhs))));
    }

    @Override
    public Interviews interviews(SurveyContext context) {
        return Interviews.read(context, key(), respondents(context, requireNonNull(dhs)));
    }

    @Override
    public List<SiblingHistories> read(SurveyContext context, Interviews interviews) {
        return SiblingReader.read(context, interviews, key(), siblings(requireNonNull(dhs)));
    }

    /** DHS's codes, where the analysis declares no others. */
    @Override
    public Codes codes(Codes own) {
        Map<String, List<String>> unknown = new LinkedHashMap<>(own.dontKnowIn());
        Map.of("mm1_#", UNKNOWN_ANSWER, "mm2_#", UNKNOWN_ANSWER, "mm4_#", UNKNOWN_MONTH, "mm8_#", UNKNOWN_MONTH)
                .forEach((column, codes) -> unknown.putIfAbsent(
                        column,
                        Stream.concat(codes.stream(), own.dontKnow().stream()).toList()));
        return new Codes(
                or(own.female(), "2"),
                or(own.male(), "1"),
                or(own.yes(), "1", "alive"),
                or(own.no(), "0", "dead"),
                own.dontKnow(),
                unknown);
    }

    private static RespondentFile respondents(SurveyContext context, DhsFile dhs) {
        RespondentFile.Columns own = dhs.columns();
        try (RoleTable sheet = new RoleTable(context, "dhs", dhs.table(), null, DESIGN)) {
            if (sheet.table.header().stream()
                    .noneMatch(name -> Labels.fold(name).startsWith("mm1_"))) {
                throw context.fault(
                        "dhs.file",
                        sheet.table.name() + " has no sibling histories (mm1_01 and so on)."
                                + " Give the individual recode (IR) of a survey with the adult mortality module.");
            }
            Set<String> varying = varying(sheet);
            List<String> strata = dhs.strata().isEmpty() ? own.stratum() : dhs.strata();
            if (strata.isEmpty()) {
                strata = strata(context, varying);
            }
            String cluster = varying.contains("v001") && !varying.contains("v021") ? "v001" : "v021";
            return RespondentFile.of(
                    dhs.table(),
                    new RespondentFile.Columns(
                            or(own.id(), "caseid"),
                            or(own.cluster(), cluster),
                            strata,
                            Objects.requireNonNullElse(own.weight(), "v005"),
                            own.sex(),
                            orIfThere(sheet, own.age(), "v012"),
                            own.interviewDate(),
                            Objects.requireNonNullElse(own.interviewMonth(), "v008"),
                            orIfThere(sheet, own.birthMonth(), "v011"),
                            own.area(),
                            null));
        }
    }

    private static SiblingFile siblings(DhsFile dhs) {
        return new SiblingFile(
                dhs.table(),
                dhs.keys(),
                new SiblingFile.Columns(or(dhs.columns().id(), "caseid"), null, "mm1_#", "mm2_#", "mm4_#", "mm8_#"));
    }

    private static List<String> strata(SurveyContext context, Set<String> varying) {
        if (varying.contains("v023")) {
            context.noteDesign(
                    "The strata are v023. Compare with the sample design in the survey's report, and set 'dhs.strata' if it differs.");
            return List.of("v023");
        }
        List<String> strata = varying.contains("v022")
                ? List.of("v022")
                : Stream.of("v024", "v025").filter(varying::contains).toList();
        context.warn("v023 is absent, incomplete or constant, so "
                + (strata.isEmpty()
                        ? "the sample is taken as unstratified"
                        : "the strata are " + String.join(" by ", strata))
                + ". Set 'dhs.strata' to choose others.");
        return strata;
    }

    /** The design variables that every row has, and that take more than one value. */
    private static Set<String> varying(RoleTable sheet) {
        Map<String, Column> columns = new HashMap<>();
        DESIGN.forEach(name -> sheet.table.find(name).ifPresent(column -> columns.put(name, column)));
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

    private static @Nullable String orIfThere(RoleTable sheet, @Nullable String own, String usual) {
        return own == null && sheet.table.find(usual).isPresent() ? usual : own;
    }

    private static List<String> or(List<String> own, String... usual) {
        return own.isEmpty() ? List.of(usual) : own;
    }
}
