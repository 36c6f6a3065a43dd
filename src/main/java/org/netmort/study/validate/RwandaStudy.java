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
        @Key(doc = "Its measured spreads.") List<String> uneven,
        @Key(doc = "The DHS's histories.") RwandaTables siblings,
        @Key(doc = "Their windows.") List<Window> windows) {
    record Window(
            @Key(doc = "Its name in the scenario.") String network,
            @Key(doc = "Its length.") int months,
            @Key(doc = "From Table D.4.") double deaths,
            @Key(doc = "A phrase's name.") String cause) {}

    Evidence examine(ValidationWorlds lab) {
        ChapterDraft draft = new ChapterDraft(chapter);
        RwandaArm known = RwandaArm.of(lab, acquaintance, List.of());
        RwandaArm fed = RwandaArm.of(lab, meal, List.of());
        RwandaArm spread = RwandaArm.of(lab, meal, uneven);
        RwandaArm histories = RwandaArm.of(lab, siblings, List.of());
        List<Published> figures = information(List.of(known, fed), histories, draft);
        List<Published> mealWidths = widths(fed, Role.PREDICTED, draft.phrase("uneven"));
        figures.addAll(widths(known, Role.PREDICTED, draft.phrase("uneven")));
        figures.addAll(mealWidths);
        figures.addAll(widths(histories, Role.PREDICTED, draft.phrase("histories")));
        Published rate = mealWidths.get(0);
        Published women = mealWidths.get(1);
        draft.chart("widths", chart(fed, spread))
                .quote("people", lab.scaled(RwandaArm.PEOPLE))
                .quote("surveys", lab.scaled(RwandaArm.SURVEYS))
                .quote("acquaintance_degree", known.meanDegree())
                .quote("meal_degree", fed.meanDegree())
                .quote("independent_width", Numbers.significant(meal.independentWidth(), 2))
                .quote("rate_ratio", Numbers.significant(rate.median() / rate.value(), 2))
                .quote("q45_ratio", Numbers.significant(women.median() / women.value(), 2));
        Published.fill(draft.table("figures"), figures);
        Published.fill(draft.table("uneven"), widths(spread, Role.DERIVED, draft.phrase("shared")));
        checkTruth(lab, draft);
        // What matters most to someone who plans a survey from these simulations.
        String narrower = rate.agrees() && women.agrees() ? "" : " " + draft.phrase("narrower");
        return draft.finish(Published.tally("Rwanda", figures) + narrower);
    }

    private List<Published> information(List<RwandaArm> networks, RwandaArm histories, ChapterDraft draft) {
        List<Published> figures = new ArrayList<>();
        List<Published> ratios = new ArrayList<>();
        for (RwandaArm arm : networks) {
            RwandaTables own = arm.tables();
            figures.add(Published.fitted("Network size, " + own.network(), own.size(), arm.each(RwandaArm.Kept::size)));
        }
        for (RwandaArm arm : networks) {
            String name = "Deaths per interview, " + arm.tables().network();
            double published = arm.tables().deaths() / arm.tables().interviews();
            double[] simulated = arm.deathsPerInterview(arm.tables().network());
            figures.add(Published.of(name, Role.DERIVED, published, simulated, draft.phrase("level")));
            for (Window window : windows) {
                ratios.add(Published.of(
                        name + " ÷ siblings over " + window.months + " months",
                        Role.DERIVED,
                        published / (window.deaths / siblings.interviews()),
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

    private static Plot chart(RwandaArm meal, RwandaArm uneven) {
        ChartSeries published = ChartSeries.points("Published").reference();
        for (int c = 0; c < RwandaTables.CELLS.size(); c++) {
            published.add(label(c), meal.tables().rates().get(c).relativeWidth());
        }
        return new Plot(
                        Axis.categories("Women (F) and men (M), by age"),
                        Axis.linear("Width over the estimate").including(0))
                .add(published)
                .add(simulated("Simulated, defaults", meal))
                .add(simulated("Simulated, uneven degrees and weights", uneven));
    }

    private static ChartSeries simulated(String name, RwandaArm arm) {
        ChartSeries series = ChartSeries.points(name);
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
