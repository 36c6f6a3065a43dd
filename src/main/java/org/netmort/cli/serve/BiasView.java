package org.netmort.cli.serve;

import static j2html.TagCreator.button;
import static j2html.TagCreator.code;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tag;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.netmort.core.Faults;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.core.page.Prose;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.household.HouseholdInstrument;
import org.netmort.instrument.network.NetworkInstrument;
import org.netmort.instrument.sibling.SiblingInstrument;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.run.Performance;
import org.netmort.study.run.ScoredRow;
import org.netmort.study.run.Summary;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.wording.RowNames;

/** Check bias: the scenarios to pick from, a scenario's dials, and its quick look. */
record BiasView(PageFrame frame) {
    private static final List<String> FIRST = List.of("rwanda-meal", "recall-errors", "which-method");
    private static final List<Dial> DIALS = List.of(
            new Dial(
                    "mechanisms.household_reports.omitted",
                    "Deaths that households leave out",
                    asks(HouseholdInstrument.class)),
            new Dial(
                    "mechanisms.household_reports.outside_window",
                    "Earlier deaths dated too late",
                    asks(HouseholdInstrument.class)),
            new Dial("violations.true_positive_rate", "Known deaths that are reported", asks(NetworkInstrument.class)),
            new Dial("violations.precision", "Reported deaths that are real", asks(NetworkInstrument.class)),
            new Dial("violations.degree_ratio", "How well the dead were known", BiasView::hasTies),
            new Dial(
                    "mechanisms.sibling_omission.dead",
                    "Dead siblings who are left out",
                    asks(SiblingInstrument.class)),
            new Dial("mechanisms.forgetting", "Forgetting", scenario -> true),
            new Dial("survey.household_survey.households", "Households visited", asks(HouseholdInstrument.class)),
            new Dial(
                    "survey.respondents",
                    "People interviewed",
                    scenario -> scenario.hasMainSurvey() && scenario.survey().households() == null));

    /** A key that is worth a slider where it applies. Every other key is under "All settings". */
    private record Dial(String key, String words, Predicate<Scenario> applies) {}

    private static Predicate<Scenario> asks(Class<? extends Instrument> questions) {
        return scenario -> scenario.instruments().stream().anyMatch(questions::isInstance);
    }

    private static boolean hasTies(Scenario scenario) {
        return scenario.networks().values().stream()
                .anyMatch(network -> network.model().hasTies());
    }

    String start() {
        List<String> others =
                Lists.where(BundledScenarios.names(), name -> !FIRST.contains(name) && !name.startsWith("plan"));
        return frame.page(
                Errand.BIAS.title,
                Errand.BIAS.path(),
                h1(Errand.BIAS.title),
                p("netmort makes up a population whose deaths are known, surveys it many times, and compares the estimates with the truth. Pick a question to start from.")
                        .withClass("lead"),
                frame.earlier(Errand.BIAS),
                h2("Good ones to start with"),
                div(
                                question("household-survey", PageFrame.resource("household-survey.yaml")),
                                each(FIRST, this::bundled))
                        .withClass("questions"),
                h2("More questions"),
                div(each(others, this::bundled)).withClass("questions"),
                PageFrame.dropZone(
                        "Or drop a scenario of your own",
                        "Its YAML file, and any files that it names",
                        frame.gate().url("/upload"),
                        frame.gate().url("/new", "errand", "bias")));
    }

    private DomContent bundled(String name) {
        return question(name, BundledScenarios.text(name).orElseThrow());
    }

    private DomContent question(String name, String yaml) {
        return button(span(description(Settings.parse(yaml, name, Path.of("")))), small(name))
                .withId("pick-" + name)
                .withData("post", frame.gate().url("/new", "errand", "bias", "bundled", name));
    }

    static String description(Settings settings) {
        return settings.find("description").map(Node::inline).orElse("");
    }

    /** As much as is sound, so that the controls stay while one of them holds a fault. */
    static Optional<Condition> firstCondition(Draft draft) {
        return new Faults()
                .attempt(() -> ScenarioFile.salvage(draft.file().toString(), List.of(), new Faults())
                        .orElse(null))
                .map(file -> file.conditions().get(0));
    }

    String desk(Draft draft) {
        return frame.desk(
                draft,
                draft.readable().map(BiasView::description).orElse(""),
                "Run it in full",
                draft.readable().map(written -> controls(draft, written)).orElseGet(PageFrame::unreadable));
    }

    private DomContent controls(Draft draft, Settings written) {
        Optional<Condition> first = firstCondition(draft);
        KeyForm form = new KeyForm(
                frame.gate(), draft, written, first.map(Condition::settings).orElse(written));
        Map<String, String> dials = new LinkedHashMap<>();
        if (written.find("sweep").orElse(null) instanceof Node.Mapping sweep) {
            sweep.entries().keySet().forEach(key -> dials.put(key, KeyForm.words(key.substring(key.indexOf('.') + 1))));
        }
        for (Dial dial : DIALS) {
            if (dials.containsKey(dial.key)
                    || first.filter(condition -> dial.applies.test(condition.scenario()))
                            .isPresent()) {
                dials.put(dial.key, dial.words);
            }
        }
        return each(
                div(each(dials.entrySet(), dial -> form.dial(dial.getKey(), dial.getValue())))
                        .withId("dials"),
                form.everything(),
                PageFrame.dropZone(
                        "Add a file that the scenario names",
                        "A table of rates, or a network",
                        frame.gate().url("/upload", draft),
                        null));
    }

    DomContent verdict(Draft draft, Optional<QuickLook.Glimpse> glimpse) {
        if (glimpse.isEmpty()) {
            return p("This scenario is sound, but too heavy for a quick look. Run it in full.");
        }
        Scenario small = glimpse.get().scenario();
        List<ScoredRow> rows = Summary.headline(glimpse.get().result());
        boolean several =
                rows.stream().map(row -> RowNames.method(row.key())).distinct().count() > 1;
        return each(
                h2(
                        text("Quick look "),
                        small(Numbers.count(small.replicates()) + " surveys of "
                                + Numbers.count(small.population().size()) + " people")),
                div(table(
                                thead(tr(each(
                                        List.of("Estimate", "Truth", "Mean", "Bias", "", "Coverage"),
                                        heading -> th(heading).attr("scope", "col")))),
                                tbody(each(rows, row -> line(row, several)))))
                        .withClass("scroll"),
                p("Bias is how far the mean estimate lies from the truth. Coverage is the share of "
                                + Numbers.givenPercent(small.methods().confidence())
                                + " intervals that held the truth. ± is one Monte Carlo standard error. It leaves out this small population's own luck, which can be a few points of bias: run in full before you quote. "
                                + RowNames.units(rows.stream().map(ScoredRow::key)))
                        .withClass("soft"),
                frame.warnings(glimpse.get().warnings()),
                details(
                                summary("The command for this quick look"),
                                code(draft.command()
                                        + glimpse.get().overrides().stream()
                                                .map(each -> " --set "
                                                        + (each.matches("[\\w.=-]+")
                                                                ? each
                                                                : "'" + each.replace("'", "'\\''") + "'"))
                                                .collect(Collectors.joining())))
                        .withClass("soft"));
    }

    private static DomContent line(ScoredRow row, boolean nameMethod) {
        Performance found = row.performance();
        String failed = found.failed() == 0 ? "" : " " + Prose.count(found.failed(), "survey") + " gave none.";
        return tr(
                th(
                                text(RowNames.heading(row.key())),
                                small(Prose.when(nameMethod, RowNames.method(row.key())) + failed))
                        .attr("scope", "row"),
                td(Numbers.three(row.target().truth())),
                td(Numbers.three(found.mean().value())),
                td(measure(
                                found.relBias(),
                                Numbers.signedPercent(found.relBias().value())))
                        .withClass("bias"),
                td(gauge(found.relBias().value())),
                td(measure(found.coverage(), Numbers.percent(found.coverage().value())))
                        .withClass("coverage"));
    }

    private static DomContent measure(MonteCarloMeasure measure, String shown) {
        return Double.isFinite(measure.value())
                ? each(strong(shown), small("± " + Numbers.percent(measure.mcse())))
                : text("none");
    }

    /** A bar from the truth, which is full at a bias of a half. */
    private static DomContent gauge(double bias) {
        double end = 50 + 100 * (Double.isFinite(bias) ? Math.max(-0.5, Math.min(0.5, bias)) : 0);
        return tag("svg")
                .attr("viewBox", "0 0 100 16")
                .attr("aria-hidden", "true")
                .withClass("gauge")
                .with(
                        tag("path").attr("d", "M0 8H100").withClass("track"),
                        tag("path").attr("d", "M50 8H" + Math.round(end)).withClass("reach"),
                        tag("path").attr("d", "M50 0V16").withClass("truth"));
    }
}
