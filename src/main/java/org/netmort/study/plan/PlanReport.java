package org.netmort.study.plan;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.varies;
import static org.netmort.core.Lists.where;
import static org.netmort.core.Numbers.count;
import static org.netmort.core.Numbers.given;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.page.Document;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.PlanSpec;

/** The page of a plan: the answer first, then what it rests on. */
final class PlanReport {
    private PlanReport() {}

    static Document of(String name, List<Plan> plans) {
        Document page = new Document("Survey plan: " + name);
        Plan first = plans.get(0);
        page.subtitle(Objects.requireNonNullElse(first.condition().scenario().description(), ""));
        page.finding(finding(plans));
        if (plans.size() == 1) {
            page.opening().bullets(Cautions.of(first));
            details(first, page::section);
        } else {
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

    /** The answer. A sweep's conditions are assumptions about the world, and not choices to pick from. */
    static List<String> finding(List<Plan> plans) {
        PlanSummary first = new PlanSummary(plans.get(0));
        if (plans.size() == 1) {
            return first.paragraphs();
        }
        List<DesignChoice> bests = mapped(plans, Plan::best);
        List<DesignChoice> sized = where(bests, DesignChoice::hasSize);
        String sizes = Prose.span(sized, best -> best.size().units(), Numbers::count);
        String units = String.join(" or ", grouped(bests, DesignChoice::unit).keySet());
        int biased = where(bests, DesignChoice::isBiased).size();
        int unmet = plans.size() - sized.size();
        String answer = "Each of the " + plans.size() + " conditions has a plan of its own."
                + when(
                        !sized.isEmpty(),
                        " The target takes " + when(sizes.contains(" "), "from ") + sizes + " " + units + ".")
                + when(unmet > 0, " In " + unmet + " of them, no size will do.")
                + when(
                        biased > 0,
                        " In " + biased
                                + " of them, bias and not sample size is the limit: the intervals miss the truth too often, and more "
                                + units + " would make that worse.");
        boolean goalsDiffer = varies(plans, plan -> new PlanSummary(plan).target());
        return List.of(answer, when(goalsDiffer, "In the first condition: ") + first.target());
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
                            .filter(choice -> !choice.wasSimulated())
                            .map(choice -> choice.method().label() + ". " + choice.whyNot())
                            .distinct()
                            .toList());
        }
        plan.smart()
                .ifPresent(smart -> heading.apply("Beside the SMART formula")
                        .paragraph(smart.explanation())
                        .table(smart.table()));
        if (best.hasSize()) {
            heading.apply("Try it")
                    .paragraph(
                            "To see every estimate of this design, give these to 'netmort run' after the scenario and any other changes to it.")
                    .code(flags(plan.condition(), best));
        }
    }

    private static String flags(Condition condition, DesignChoice best) {
        List<String> changes =
                new ArrayList<>(condition.scenario().populations() > 1 ? List.of("populations=1") : List.of());
        condition.swept().forEach((key, value) -> changes.add(key + "=" + value));
        changes.addAll(best.variant().changes());
        changes.addAll(best.method().source().assignments(best.size()));
        return String.join(" ", mapped(changes, set -> "--set " + (set.matches("[\\w.=-]+") ? set : '"' + set + '"')));
    }

    private static String costs(PlanSpec.Costs costs) {
        if (!costs.areGiven()) {
            return " Give costs to weigh clusters against interviews.";
        }
        return " A cluster costs " + given(costs.cluster()) + " and an interview "
                + given(costs.interview())
                + costs.byNetwork().entrySet().stream()
                        .map(own -> ", or " + given(own.getValue()) + " about " + own.getKey())
                        .collect(Collectors.joining())
                + costs.bySurvey().entrySet().stream()
                        .map(own -> ", or " + given(own.getValue()) + " in the " + own.getKey())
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
                count(surveys)
                        + " surveys were drawn from simulated people, and each was analysed as a real one would be, bootstrap and all.",
                "For each design, a line through nearby sizes gives the point where the target is met. The answer lies "
                        + given(Search.ALLOWANCE) + " Monte Carlo errors above it, rounded up.",
                "The best design is then tried on fresh surveys. If they fall short by more than two Monte Carlo errors, the size is raised and tried again.",
                "Bias is called the limit when it would take five points or more off the intervals' coverage at that size.",
                "The answer is only as good as the scenario. It depends most on the death rate, the size of the networks, and how much villages differ; a bias that the scenario leaves out is not seen here.",
                PlanFiles.CHOICES + " holds every design, and " + PlanFiles.CURVES + " every point.");
    }
}
