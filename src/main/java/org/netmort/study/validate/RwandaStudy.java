package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Plot;
import org.netmort.demography.Cell;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.study.validate.Published.Role;
import org.netmort.world.truth.Factors;

/** Rwanda's 2011 network survey and 2010 sibling histories, simulated and set beside their published figures. */
record RwandaStudy(
        @Key(doc = "Its words.", inline = true) Chapter chapter,
        @Key(doc = "The first arm.") RwandaTables acquaintance,
        @Key(doc = "The second arm.") RwandaTables meal,
        @Key(doc = "The DHS's histories.") RwandaTables siblings,
        @Key(doc = "Their windows.") List<Window> windows) {
    record Window(
            @Key(doc = "Its name in the scenario.") String network,
            @Key(doc = "Its length.") int months,
            @Key(doc = "From Table D.4.") double deaths,
            @Key(doc = "A phrase's name.") String cause) {}

    Evidence examine(ValidationWorlds lab) {
        ChapterDraft draft =
                new ChapterDraft(chapter).quote("independent_width", Numbers.significant(meal.independentWidth(), 2));
        RwandaArm known = RwandaArm.of(lab, acquaintance);
        RwandaArm fed = RwandaArm.of(lab, meal);
        RwandaArm histories = RwandaArm.of(lab, siblings);
        List<Published> figures = information(List.of(known, fed), histories, draft);
        figures.addAll(widths(known, Role.FITTED, draft.phrase("shared")));
        figures.addAll(widths(fed, Role.FITTED, draft.phrase("shared")));
        figures.addAll(widths(histories, Role.PREDICTED, draft.phrase("histories")));
        List<Published> bundled = new ArrayList<>();
        for (RwandaTables tables : List.of(acquaintance, meal)) {
            RwandaArm arm = RwandaArm.bundled(lab, tables);
            bundled.add(deathsPerInterview(arm, Role.FITTED, draft.phrase("ages")));
            bundled.addAll(widths(arm, Role.FITTED, draft.phrase("usual")));
        }
        draft.chart("widths", chart(fed))
                .quote("people", lab.scaled(RwandaArm.PEOPLE))
                .quote("surveys", lab.scaled(RwandaArm.SURVEYS))
                .quote("acquaintance_degree", known.meanDegree())
                .quote("meal_degree", fed.meanDegree());
        Published.fill(draft.table("figures"), figures);
        Published.fill(draft.table("bundled"), bundled);
        checkTruth(lab, draft);
        return draft.finish(Published.tally("Rwanda", figures));
    }

    private static Published deathsPerInterview(RwandaArm arm, Role role, String cause) {
        RwandaTables own = arm.tables();
        return Published.of(
                "Deaths per interview, " + own.network(),
                role,
                own.deaths() / own.interviews(),
                arm.deathsPerInterview(own.network()),
                cause);
    }

    private List<Published> information(List<RwandaArm> networks, RwandaArm histories, ChapterDraft draft) {
        List<Published> figures = new ArrayList<>();
        List<Published> ratios = new ArrayList<>();
        for (RwandaArm arm : networks) {
            RwandaTables own = arm.tables();
            figures.add(Published.fitted("Network size, " + own.network(), own.size(), arm.each(RwandaArm.Kept::size)));
        }
        for (RwandaArm arm : networks) {
            Published deaths = deathsPerInterview(arm, Role.DERIVED, draft.phrase("level"));
            double[] simulated = arm.deathsPerInterview(arm.tables().network());
            figures.add(deaths);
            for (Window window : windows) {
                ratios.add(Published.of(
                        deaths.figure() + " ÷ siblings over " + window.months + " months",
                        Role.DERIVED,
                        deaths.value() / (window.deaths / siblings.interviews()),
                        Published.ratios(simulated, histories.deathsPerInterview(window.network)),
                        draft.phrase(window.cause)));
            }
        }
        for (Window window : windows) {
            figures.add(Published.of(
                    "Deaths per interview, siblings over " + window.months + " months",
                    Role.PREDICTED,
                    window.deaths / siblings.interviews(),
                    histories.deathsPerInterview(window.network),
                    draft.phrase(window.cause)));
        }
        figures.addAll(ratios);
        return figures;
    }

    private static List<Published> widths(RwandaArm arm, Role role, String cause) {
        String name = arm.tables().network();
        double rate = Across.mean(arm.tables().rates(), Published.Interval::relativeWidth);
        double women = arm.tables().q45().get(0).relativeWidth();
        double men = arm.tables().q45().get(1).relativeWidth();
        return List.of(
                Published.of("Width of a rate, mean of ten cells, " + name, role, rate, arm.rateWidths(), cause),
                Published.of("Width of women's 45q15, " + name, role, women, arm.q45Widths(Sex.FEMALE), cause),
                Published.of("Width of men's 45q15, " + name, role, men, arm.q45Widths(Sex.MALE), cause));
    }

    private void checkTruth(ValidationWorlds lab, ChapterDraft draft) {
        Trial decade = lab.build(chapter.world(), lab.people(2_000_000), meal.mortality());
        double died = 0;
        double due = 0;
        for (Factors cell : decade.factors()) {
            int index = RwandaTables.CELLS.indexOf(cell.cell());
            if (index < 0) continue;
            double expected = cell.personYears() * meal.perPersonYear(index);
            draft.compare("truth", poisson(cell.cell().label(), cell.deaths(), expected));
            died += cell.deaths();
            due += expected;
        }
        draft.compare("truth", poisson("all ten cells", died, due));
    }

    private static Comparison poisson(String label, double deaths, double expected) {
        double error = 1 / Math.sqrt(expected);
        return new Comparison(label + ", deaths over those expected", deaths / expected, 1, 1, error, error);
    }

    private static Plot chart(RwandaArm meal) {
        ChartSeries published = ChartSeries.points("Published").reference();
        for (int c = 0; c < RwandaTables.CELLS.size(); c++) {
            published.add(label(c), meal.tables().rates().get(c).relativeWidth());
        }
        return new Plot(
                        Axis.categories("Women (F) and men (M), by age"),
                        Axis.linear("Width over the estimate").including(0))
                .add(published)
                .add(simulated(meal));
    }

    private static ChartSeries simulated(RwandaArm arm) {
        ChartSeries series = ChartSeries.points("Simulated");
        List<RowKey> rates = arm.rates(arm.tables().network());
        for (int c = 0; c < rates.size(); c++) {
            RowKey key = rates.get(c);
            Published width = Published.fitted(
                    "", Double.NaN, arm.each(survey -> survey.rows().relativeWidth(key)));
            series.add(label(c), width.median(), width.low(), width.high());
        }
        return series;
    }

    private static String label(int index) {
        Cell cell = RwandaTables.CELLS.get(index);
        return (cell.sex() == Sex.FEMALE ? "F " : "M ") + cell.ages().label();
    }
}
