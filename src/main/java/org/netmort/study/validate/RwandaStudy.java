package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.demography.Cell;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.study.validate.Published.Role;
import org.netmort.world.truth.Factors;

/** Rwanda's 2011 network survey and 2010 sibling histories, simulated and set beside their published figures. */
final class RwandaStudy {
    private static final String UNEVEN =
            "Real answers and weights vary more than the simulator's defaults, whose weights are equal and whose sociability has a coefficient of variation of 0.6. The next table tests this.";
    private static final String FAMILIES =
            "The simulated families have always had the fertility and child mortality of 2010 to 2015. The real ones were born under higher fertility and lived through 1994, so they differ in size and in age.";
    private static final String DECLINE =
            "The simulated rates are constant over seven years. The real histories hold 124 deaths in the last year against a yearly mean of 171, as they would if mortality was falling. The simulated families also differ from the real ones in size and age.";
    private static final String LEVEL =
            "The simulated ties follow a model of mixing by age, and real ties to the dead may follow another.";

    /** Ten years of a large population hold thousands of deaths in each cell. Nobody is surveyed. */
    private static final String DECADE = """
        period: {months: 120}
        networks: {ties: {model: mixing, mean_degree: 2}}
        estimators: [network-survival]
        """;

    private RwandaStudy() {}

    static Evidence examine(ValidationWorlds lab) {
        RwandaArm acquaintance = RwandaArm.network(lab, RwandaTables.ACQUAINTANCE, RwandaTables.ACQUAINTANCE_SIZE);
        RwandaArm meal = RwandaArm.network(lab, RwandaTables.MEAL, RwandaTables.MEAL_SIZE);
        RwandaArm uneven = RwandaArm.network(
                lab,
                RwandaTables.MEAL,
                RwandaTables.MEAL_SIZE,
                "networks.meal.degree_cv=1.3",
                "violations.weight_error=0.5");
        RwandaArm siblings = RwandaArm.siblings(lab);
        List<Published> figures = new ArrayList<>();
        figures.add(
                Published.fitted("Network size, acquaintance", RwandaTables.ACQUAINTANCE_SIZE, acquaintance.sizes()));
        figures.add(Published.fitted("Network size, meal", RwandaTables.MEAL_SIZE, meal.sizes()));
        figures.addAll(information(List.of(acquaintance, meal), siblings));
        figures.addAll(widths(acquaintance, Role.PREDICTED, UNEVEN));
        figures.addAll(widths(meal, Role.PREDICTED, UNEVEN));
        figures.addAll(
                widths(
                        siblings,
                        Role.PREDICTED,
                        "The simulated histories hold more deaths than the real ones, and their weights are equal where those of the DHS are not."));
        List<Published> tested = widths(
                uneven,
                Role.DERIVED,
                "The real errors seem to have been shared between ages, as when interviewers or villages differ in how much they report. Had the cells erred independently, Table D.1's own intervals would give women's 45q15 a width of "
                        + Numbers.significant(RwandaTables.MEAL.independentWidth(), 2)
                        + ". Table D.5's values also do not follow exactly from Table D.1's rates, and are rounded to two digits.");
        return new Evidence(
                "The Rwanda study",
                List.of(truth(lab)),
                List.of(Published.tally("Rwanda", figures) + narrower(meal)),
                section -> section.paragraph(
                                "Each source of reports in Feehan, Mahy and Salganik (2017) is simulated in its own population of "
                                        + Numbers.count(lab.scaled(RwandaArm.PEOPLE)) + ", and surveyed "
                                        + lab.scaled(RwandaArm.SURVEYS)
                                        + " times, with percentile intervals as in the paper. A published figure comes from one survey, so it agrees if it lies among the central 95% of the simulated ones; one in twenty would differ by chance. A disagreement does not fail the suite.")
                        .bullets(
                                "Fitted: Table D.1's rates at ages 15 to 64 (the UN's at other ages), the numbers of respondents, 130 clusters for the networks and 492 for the siblings, the sizes of the known populations, and the top code of 30.",
                                "The published network sizes are scale-up estimates among adults, which exceed the true mean over all ages. They are fitted too: mean_degree is "
                                        + Numbers.count(acquaintance.meanDegree()) + " and "
                                        + Numbers.count(meal.meanDegree())
                                        + ", found from a pilot census so as to give them, with the known populations drawn from adults.",
                                "Deaths are counted at ages 15 to 64. Table D.4 does not give its ages, but it holds 2,613 of the 3,853 reported deaths. The networks' deaths per interview are the fitted rates times the fitted sizes, so neither they nor their ratios to the siblings' are predictions. The siblings' own are, because nothing about families was fitted. So are the widths, which depend on spreads of degrees and weights that were not fitted.")
                        .table(Published.table(
                                "Rwanda, published and simulated. A width is that of the 95% interval, over the estimate.",
                                figures))
                        .paragraph(
                                "In the example meal survey of the R package networkreporting (Feehan), the weights have a coefficient of variation of 0.5, and ties to the known populations one of 1.3. The meal arm was run again with those two figures, which describe the study's own survey, so its widths are no longer predictions.")
                        .table(Published.table(
                                "The meal arm with degree_cv of 1.3 and weights that vary at random by 0.5.", tested))
                        .figure(chart(meal, uneven)));
    }

    /** What matters most to someone who plans a survey from these simulations. */
    private static String narrower(RwandaArm meal) {
        Published rate = widths(meal, Role.PREDICTED, "").get(0);
        Published women = widths(meal, Role.PREDICTED, "").get(1);
        if (rate.agrees() && women.agrees()) {
            return "";
        }
        return " With the simulator's defaults, the meal arm's intervals are "
                + Numbers.significant(rate.median() / rate.value(), 2)
                + " times as wide as the published ones for a rate, and "
                + Numbers.significant(women.median() / women.value(), 2)
                + " times for women's 45q15. Allow for this when you plan a real survey.";
    }

    private static List<Published> information(List<RwandaArm> networks, RwandaArm siblings) {
        List<Published> figures = new ArrayList<>();
        for (RwandaArm arm : networks) {
            figures.add(Published.derived(
                    "Deaths per interview, " + arm.tables().name(),
                    arm.tables().deathsPerInterview(),
                    arm.deathsPerInterview(),
                    LEVEL));
        }
        double[] inSeven = siblings.deathsPerInterview();
        double[] inOne = siblings.deathsPerInterview(RwandaArm.ONE_YEAR);
        double seven = siblings.tables().deathsPerInterview();
        figures.add(Published.predicted("Deaths per interview, siblings over 84 months", seven, inSeven, FAMILIES));
        figures.add(Published.predicted(
                "Deaths per interview, siblings over 12 months",
                RwandaTables.SIBLING_DEATHS_IN_A_YEAR,
                inOne,
                DECLINE));
        for (RwandaArm arm : networks) {
            String name = "Deaths per interview, " + arm.tables().name() + " ÷ siblings over ";
            double own = arm.tables().deathsPerInterview();
            figures.add(Published.derived(
                    name + "84 months", own / seven, Published.ratios(arm.deathsPerInterview(), inSeven), FAMILIES));
            figures.add(Published.derived(
                    name + "12 months",
                    own / RwandaTables.SIBLING_DEATHS_IN_A_YEAR,
                    Published.ratios(arm.deathsPerInterview(), inOne),
                    DECLINE));
        }
        return figures;
    }

    private static List<Published> widths(RwandaArm arm, Role role, String cause) {
        String name = arm.tables().name();
        return List.of(
                Published.of(
                        "Width of a rate, mean of ten cells, " + name,
                        role,
                        arm.publishedRateWidth(),
                        arm.rateWidths(),
                        cause),
                Published.of(
                        "Width of women's 45q15, " + name,
                        role,
                        arm.tables().q45().get(0).relativeWidth(),
                        arm.q45Widths(Sex.FEMALE),
                        cause),
                Published.of(
                        "Width of men's 45q15, " + name,
                        role,
                        arm.tables().q45().get(1).relativeWidth(),
                        arm.q45Widths(Sex.MALE),
                        cause));
    }

    private static Check truth(ValidationWorlds lab) {
        return truth(lab.build(DECADE, lab.people(2_000_000), RwandaTables.MEAL.mortality())
                .factors());
    }

    static Check truth(List<Factors> counted) {
        List<Comparison> comparisons = new ArrayList<>();
        double died = 0;
        double due = 0;
        for (Factors cell : counted) {
            int index = RwandaTables.CELLS.indexOf(cell.cell());
            if (index < 0) {
                continue;
            }
            double expected = cell.personYears() * RwandaTables.MEAL.perPersonYear(index);
            comparisons.add(poisson(cell.cell().label(), cell.deaths(), expected));
            died += cell.deaths();
            due += expected;
        }
        comparisons.add(poisson("all ten cells", died, due));
        return new Check(
                "Published rates as truth",
                "A population that is given the meal arm's rates of Table D.1 dies at those rates over ten years, in each cell and in all together.",
                "z Poisson errors.",
                "Given its person-years, a cell's count of deaths is Poisson.",
                "a ratio to the published rate",
                comparisons);
    }

    private static Comparison poisson(String label, double deaths, double expected) {
        double error = 1 / Math.sqrt(expected);
        return new Comparison(label + ", deaths over those expected", deaths / expected, 1, 1, error, error);
    }

    private static Figure chart(RwandaArm meal, RwandaArm uneven) {
        ChartSeries published = ChartSeries.points("Published").reference();
        for (int c = 0; c < RwandaTables.CELLS.size(); c++) {
            published.add(label(c), meal.tables().rates().get(c).relativeWidth());
        }
        Plot plot = new Plot(
                        Axis.categories("Women (F) and men (M), by age"),
                        Axis.linear("Width over the estimate").including(0))
                .add(published)
                .add(simulated("Simulated, defaults", meal))
                .add(simulated("Simulated, uneven degrees and weights", uneven));
        return new Figure(
                plot,
                "The width of each rate's interval in the meal arm. Bars hold the central 95% of simulated surveys.",
                "Published and simulated interval widths in ten cells of age and sex.");
    }

    private static ChartSeries simulated(String name, RwandaArm arm) {
        ChartSeries series = ChartSeries.points(name);
        List<RowKey> rates = arm.rates(arm.tables().name());
        for (int c = 0; c < rates.size(); c++) {
            Published width = Published.fitted("", Double.NaN, Published.relativeWidths(arm.surveys(), rates.get(c)));
            series.add(label(c), width.median(), width.low(), width.high());
        }
        return series;
    }

    private static String label(int index) {
        Cell cell = RwandaTables.CELLS.get(index);
        return (cell.sex() == Sex.FEMALE ? "F " : "M ") + cell.ages().label();
    }
}
