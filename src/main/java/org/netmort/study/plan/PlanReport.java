package org.netmort.study.plan;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Document;
import org.netmort.core.page.Section;
import org.netmort.study.scenario.PlanSpec;

/** The page of a plan: the answer first, then what it rests on. */
final class PlanReport {
    private PlanReport() {}

    static Document of(String name, List<Plan> plans) {
        Document page = new Document("Survey plan: " + name);
        Plan first = plans.get(0);
        page.subtitle(Objects.requireNonNullElse(first.condition().scenario().description(), ""));
        if (plans.size() == 1) {
            page.finding(new PlanSummary(first).paragraphs());
            page.opening().bullets(Cautions.of(first));
            details(first, page::section);
        } else {
            page.finding(overview(plans));
            page.opening().table(PlanTables.conditions(plans));
            for (Plan plan : plans) {
                Section section = page.section(plan.condition().label());
                new PlanSummary(plan).paragraphs().forEach(section::paragraph);
                section.bullets(Cautions.of(plan))
                        .details("Curves and tables", inner -> details(plan, inner::subheading));
            }
        }
        method(page.section("How the size was found"), plans);
        return page;
    }

    /** The finding of a sweep, whose conditions are assumptions about the world and not choices to pick from. */
    static List<String> overview(List<Plan> plans) {
        List<DesignChoice> bests = plans.stream().map(Plan::best).toList();
        IntSummaryStatistics sizes = bests.stream()
                .filter(best -> best.status().hasSize())
                .mapToInt(best -> best.size().units())
                .summaryStatistics();
        String units = bests.stream()
                .map(best -> best.method().source().unit())
                .distinct()
                .collect(Collectors.joining(" or "));
        long biased = bests.stream().filter(DesignChoice::isBiased).count();
        long unmet = plans.size() - sizes.getCount();
        String answer = "Each of the " + plans.size() + " conditions has a plan of its own."
                + (sizes.getCount() == 0
                        ? ""
                        : " The target takes "
                                + (sizes.getMin() == sizes.getMax()
                                        ? ""
                                        : "from " + Numbers.count(sizes.getMin()) + " to ")
                                + Numbers.count(sizes.getMax()) + " " + units + ".")
                + (unmet == 0 ? "" : " In " + unmet + " of them, no size will do.")
                + (biased == 0
                        ? ""
                        : " In " + biased
                                + " of them, bias and not sample size is the limit: the intervals miss the truth too often, and more "
                                + units + " would make that worse.");
        boolean oneGoal = plans.stream()
                        .map(plan -> new PlanSummary(plan).target())
                        .distinct()
                        .count()
                == 1;
        return List.of(answer, (oneGoal ? "" : "In the first condition: ") + new PlanSummary(plans.get(0)).target());
    }

    private static void details(Plan plan, Function<String, Section> heading) {
        DesignChoice best = plan.best();
        heading.apply("The curve")
                .figures(PlanCharts.curve(best), PlanCharts.coverage(best))
                .table(PlanTables.evidence(best));
        if (plan.choices().size() > 1) {
            Section section = heading.apply("Other designs");
            section.paragraph("Of the designs that bias does not rule out, the "
                    + (plan.spec().costs().areGiven() ? "cheapest" : "smallest")
                    + " is chosen; if all are biased, the least biased."
                    + costs(plan.spec().costs()));
            PlanCharts.prices(plan).ifPresent(section::figure);
            section.table(PlanTables.designs(plan, true))
                    .bullets(plan.choices().stream()
                            .filter(choice -> choice.answer().points().isEmpty())
                            .map(choice -> PlanWords.method(choice.method()) + ". " + PlanWords.whyNot(choice))
                            .distinct()
                            .toList());
        }
        plan.smart()
                .ifPresent(smart -> heading.apply("Beside the SMART formula")
                        .paragraph(
                                "SMART plans for t² × rate × 10,000 × design effect / (precision² × days) people, with t = "
                                        + Numbers.given(smart.assumed().t())
                                        + ". The first column holds the planner's assumptions, and the second what the simulation measured, for "
                                        + PlanWords.design(smart.choice())
                                        + ". The formula assumes a symmetric interval and no bias, while the simulation uses the intervals that the analysis would give."
                                        + (plan.goal().kind() == Goal.Kind.POWER
                                                ? " The formula has no power, so it is given the precision at which a normal estimate would have this power."
                                                : ""))
                        .table(PlanTables.smart(smart)));
        if (best.status().hasSize()) {
            heading.apply("Try it")
                    .paragraph(
                            "To see every estimate of this design, give these to 'netmort run' after the scenario and any other changes to it.")
                    .code(Stream.of(
                                    Stream.of("populations=1")
                                            .filter(one ->
                                                    plan.condition().scenario().populations() > 1),
                                    plan.condition().swept().entrySet().stream()
                                            .map(swept -> swept.getKey() + "=" + swept.getValue()),
                                    best.variant().changes().stream(),
                                    best.method().source().assignments(best.size()).stream())
                            .flatMap(Function.identity())
                            .map(change -> "--set " + (change.matches("[\\w.=-]+") ? change : "\"" + change + "\""))
                            .collect(Collectors.joining(" ")));
        }
    }

    private static String costs(PlanSpec.Costs costs) {
        if (!costs.areGiven()) {
            return " Give costs to weigh clusters against interviews.";
        }
        return " A cluster costs " + Numbers.given(costs.cluster()) + " and an interview "
                + Numbers.given(costs.interview())
                + costs.byNetwork().entrySet().stream()
                        .map(own -> ", or " + Numbers.given(own.getValue()) + " about " + own.getKey())
                        .collect(Collectors.joining())
                + ".";
    }

    private static void method(Section section, List<Plan> plans) {
        long surveys = plans.stream()
                .flatMap(plan -> plan.choices().stream())
                .flatMap(choice -> choice.answer().points().stream())
                .mapToLong(SimulatedSize::surveys)
                .sum();
        section.bullets(
                Numbers.count(surveys)
                        + " surveys were drawn from simulated people, and each was analysed as a real one would be, bootstrap and all.",
                "For each design, a line through nearby sizes gives the point where the target is met. The answer lies "
                        + Numbers.given(Search.ALLOWANCE) + " Monte Carlo errors above it, rounded up.",
                "The best design is then tried on fresh surveys. If they fall short by more than two Monte Carlo errors, the size is raised and tried again.",
                "Bias is called the limit when it would take five points or more off the intervals' coverage at that size.",
                "The answer is only as good as the scenario. It depends most on the death rate, the size of the networks, and how much villages differ; a bias that the scenario leaves out is not seen here.",
                PlanFiles.CHOICES + " holds every design, and " + PlanFiles.CURVES + " every point.");
    }
}
