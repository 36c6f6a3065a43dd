package org.netmort.study.estimate.report;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.netmort.core.Numbers;
import org.netmort.core.config.Field;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Document;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.page.TableColumns;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.smart.FieldQuality;
import org.netmort.study.estimate.smart.FieldQuality.Flag;
import org.netmort.study.estimate.smart.FieldQuality.Level;
import org.netmort.study.estimate.smart.FieldQuality.Unit;
import org.netmort.study.estimate.smart.SmartFiles;
import org.netmort.study.estimate.smart.SmartFindings;
import org.netmort.study.estimate.smart.SmartRates;
import org.netmort.survey.estimation.Estimate;

/** The tables, pyramid and checks of a SMART report on one household survey. */
final class SmartSection {
    /** The usual mark of an emergency among children under five, in deaths per 10,000 person-days. */
    private static final double UNDER_FIVE_EMERGENCY = 2;

    private static final int MOST_NAMED = 8;

    private final Findings findings;
    private final SmartFindings smart;
    /** Under the weighting that the report leads with. */
    private final List<Estimate> rates;

    SmartSection(Findings findings, SmartFindings smart) {
        this.findings = findings;
        this.smart = smart;
        String weighting = smart.rates().stream()
                .map(row -> row.key().weighting())
                .filter(name -> !name.equals("none"))
                .findFirst()
                .orElse("none");
        rates = where(smart.rates(), row -> row.key().weighting().equals(weighting));
    }

    String plainText() {
        return summary().plainText() + "\n" + Prose.oneLine(String.join(" ", quality())) + "\n\n";
    }

    void add(Document page) {
        String of = when(findings.datasets().size() > 1, ": " + smart.survey());
        Section section = page.section("SMART indicators" + of).table(summary());
        List<Estimate> known = where(rates, row -> Double.isFinite(row.estimate()) && isDeathRate(row.key()));
        Predicate<Estimate> crossed =
                row -> row.key().sex() != null && !row.key().ages().equals(AgeRange.ALL);
        if (known.stream().anyMatch(row -> !isHeadline(row.key()))) {
            section.table(byGroup(where(known, crossed.negate()), "Death rates by sex and by age group"))
                    .details("Death rates of each sex by age group", byGroup(where(known, crossed), ""));
        }
        if (!smart.pyramid().isEmpty()) section.figure(pyramid());
        section.tableIfAny(deaths(smart.causes(), "Cause", SmartFiles.CAUSES))
                .tableIfAny(deaths(smart.places(), "Place", SmartFiles.PLACES));
        page.section("Quality of the fieldwork" + of)
                .bullets(quality())
                .table(units(unit -> unit.level() != Level.CLUSTER, "Team", "The survey and its teams"))
                .details("Each cluster", units(unit -> unit.level() == Level.CLUSTER, "Cluster", ""))
                .paragraph(
                        "The checks allow for chance and for the number of teams and clusters: with a design effect up to 2, fewer than"
                                + " one sound survey in twenty gets a flag. A flag is a reason to look at the forms, and not to"
                                + " remove data: a cluster may truly have had many deaths.");
    }

    private static boolean isDeathRate(RowKey key) {
        return key.quantity().equals(TargetDefinition.CDR);
    }

    private static boolean isHeadline(RowKey key) {
        return key.sex() == null && key.ages().from() == 0;
    }

    private Table summary() {
        return numbers(TableColumns.over(where(rates, row -> isHeadline(row.key())))
                        .text("Indicator", row -> indicator(row.key())))
                .tonedText("Emergency threshold", this::verdict)
                .table("Rates and household size")
                .note("Rates are per 10,000 person-days, over a mean recall period of "
                        + Numbers.three(smart.recallDays()) + " days.")
                .note("A design effect is the variance over that of a simple sample of as many person-days.");
    }

    private static String indicator(RowKey key) {
        if (key.ages().equals(AgeRange.UNDER_FIVE)) return "Under-five death rate";
        return Prose.capital(key.quantity().noun().replaceFirst("^the ", ""));
    }

    private TableColumns<Estimate> numbers(TableColumns<Estimate> table) {
        return table.number("Estimate", Estimate::estimate, Numbers::three)
                .number(
                        EstimateTables.level(findings.methods()),
                        row -> Prose.span(row.lower(), row.upper(), Numbers::three))
                .number("Design effect", SmartRates::designEffect, effect -> Numbers.significant(effect, 2))
                .number("Events", Estimate::deaths, Numbers::count);
    }

    private TableCell verdict(Estimate row) {
        if (!isDeathRate(row.key()) || !Double.isFinite(row.estimate())) return TableCell.of("");
        double threshold = row.key().ages().equals(AgeRange.ALL) ? Headline.threshold(findings) : UNDER_FIVE_EMERGENCY;
        String mark = Numbers.full(threshold);
        if (row.lower() > threshold) return TableCell.fail("clearly above " + mark);
        if (row.upper() < threshold) return TableCell.pass("clearly below " + mark);
        if (Double.isFinite(row.upper())) return TableCell.warn("uncertain: the interval includes " + mark);
        return TableCell.warn((row.estimate() > threshold ? "above " : "at or below ") + mark + ", with no interval");
    }

    private Table byGroup(List<Estimate> rows, String caption) {
        return numbers(TableColumns.over(rows)
                        .text("Sex", row -> {
                            Sex sex = row.key().sex();
                            return sex == null ? "both" : sex.label();
                        })
                        .text("Age", row -> row.key().ages().label()))
                .number("Person-days", Estimate::personDays, Numbers::count)
                .table(caption)
                .note("Per 10,000 person-days. A member of unknown sex or age counts only in rows that do not ask it.");
    }

    private Figure pyramid() {
        List<String> oldestFirst = new ArrayList<>();
        where(smart.pyramid(), band -> band.sex() == Sex.MALE)
                .forEach(band -> oldestFirst.add(0, band.ages().label()));
        Plot plot = new Plot(Axis.categories("Age", oldestFirst), Axis.percent("Share of members")).backToBack();
        for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
            plot.add(ChartSeries.bars(Prose.capital(sex.label()))
                    .addAll(
                            where(smart.pyramid(), band -> band.sex() == sex),
                            (bars, band) -> bars.add(band.ages().label(), (sex == Sex.MALE ? -1 : 1) * band.share())));
        }
        int people =
                smart.pyramid().stream().mapToInt(SmartFindings.Band::people).sum();
        return new Figure(
                plot,
                "The " + Numbers.count(people) + " members present at the interview whose sex and age are known.",
                "Population pyramid, with males on the left and females on the right.");
    }

    private static Table deaths(List<SmartFindings.Deaths> rows, String what, String file) {
        return TableColumns.over(rows)
                .text(what, row -> row.label().isEmpty() ? "(not recorded)" : Prose.clipped(row.label()))
                .number("Deaths", SmartFindings.Deaths::count, Numbers::count)
                .number("Share", SmartFindings.Deaths::share, Numbers::percent)
                .number("Under five", SmartFindings.Deaths::underFive, Numbers::count)
                .table(what + "s of death, unweighted")
                .limit(EstimateTables.MOST_ROWS, file);
    }

    private Table units(Predicate<Unit> which, String heading, String caption) {
        return TableColumns.over(where(smart.quality(), which))
                .text(heading, unit -> unit.level() == Level.SURVEY ? "Whole survey" : name(unit))
                .number("Households", unit -> Numbers.count(unit.tally().households()))
                .tonedNumber("Whipple's index", unit -> cell(unit, unit.tally().whipple(), Flag.AGE_HEAPING))
                .unlessEmpty()
                .tonedNumber(
                        "Males per 100 females", unit -> cell(unit, unit.tally().sexRatio(), Flag.SEX_RATIO))
                .unlessEmpty()
                .tonedNumber("Deaths", unit -> cell(unit, unit.tally().deaths(), Flag.MANY_DEATHS, Flag.FEW_DEATHS))
                .number("At the others' rate", Unit::expectedDeaths, deaths -> Numbers.significant(deaths, 2))
                .unlessEmpty()
                .table(caption)
                .limit(EstimateTables.MOST_ROWS, SmartFiles.QUALITY)
                .note(
                        when(
                                hasAges(),
                                "Whipple's index is 100 with no preference for ages from 23 to 62 that end in 0 or 5, and rough from 125."));
    }

    private boolean hasAges() {
        return smart.quality().get(0).tally().adults() > 0;
    }

    private static String name(Unit unit) {
        return unit.name().isEmpty() ? "(not recorded)" : Prose.clipped(unit.name());
    }

    private static TableCell cell(Unit unit, double value, Flag... flags) {
        String text = Numbers.count(value);
        return List.of(flags).stream().anyMatch(unit.flags()::contains) ? TableCell.warn(text) : TableCell.of(text);
    }

    /** A sentence for each kind of flag, or one that says what was checked. */
    private List<String> quality() {
        List<String> sentences = new ArrayList<>();
        for (Flag flag : Flag.values()) {
            List<String> places = new ArrayList<>();
            for (Level level : Level.values()) {
                List<Unit> units =
                        FieldQuality.flagged(smart.quality(), level, flag).toList();
                if (units.isEmpty()) continue;
                places.add(
                        level == Level.SURVEY
                                ? "the whole survey" + figure(units.get(0), flag)
                                : Field.word(level) + when(units.size() > 1, "s") + " "
                                        + Prose.list(
                                                mapped(units, unit -> name(unit) + figure(unit, flag)), MOST_NAMED));
            }
            if (!places.isEmpty()) sentences.add(finding(flag) + " in " + String.join("; in ", places) + ".");
        }
        return sentences.isEmpty() ? List.of(nothingFound()) : sentences;
    }

    private String nothingFound() {
        List<String> checked = new ArrayList<>();
        if (hasAges()) checked.add("age heaping");
        if (!Double.isNaN(smart.quality().get(0).tally().sexRatio())) checked.add("the sex ratio");
        if (smart.quality().size() > 1) checked.add("outlying deaths");
        return checked.isEmpty()
                ? "With no ages, sexes, teams or clusters, the fieldwork cannot be checked."
                : "The checks of " + Prose.list(checked) + " found nothing beyond chance.";
    }

    private static String finding(Flag flag) {
        return switch (flag) {
            case AGE_HEAPING -> "Ages heap on 0 and 5";
            case SEX_RATIO -> "The sex ratio is unusual";
            case MANY_DEATHS -> "There are far more deaths than elsewhere";
            case FEW_DEATHS -> "There are far fewer deaths than elsewhere";
        };
    }

    private static String figure(Unit unit, Flag flag) {
        return switch (flag) {
            case AGE_HEAPING -> " (index " + Numbers.count(unit.tally().whipple()) + ")";
            case SEX_RATIO ->
                " (" + Prose.count(unit.tally().males(), "male") + " to "
                        + Prose.count(unit.tally().females(), "female") + ")";
            case MANY_DEATHS, FEW_DEATHS ->
                " (" + unit.tally().deaths() + " against " + Numbers.significant(unit.expectedDeaths(), 2) + ")";
        };
    }
}
