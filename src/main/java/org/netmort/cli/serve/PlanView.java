package org.netmort.cli.serve;

import static j2html.TagCreator.a;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.fieldset;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.legend;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.netmort.core.Lists;
import org.netmort.core.config.Field;
import org.netmort.core.config.Settings;
import org.netmort.core.page.Prose;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.Profile;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.world.population.DemographySource;

/** Plan a survey: what to start from, and the target. */
record PlanView(PageFrame frame) {
    /** Where the UN's files are put. */
    static final String UN_FILES = "un-files";

    static List<String> histories() {
        return Lists.where(DemographySource.BUNDLED, name -> name.endsWith("-history"));
    }

    String start() {
        return frame.page(
                Errand.PLAN.title,
                Errand.PLAN.path(),
                h1(Errand.PLAN.title),
                p("netmort tries sample sizes on a simulated population until your target is met. Choose what that population should be like.")
                        .withClass("lead"),
                frame.earlier(Errand.PLAN),
                div(twin(), profile(), country()).withClass("cards"),
                otherCountry());
    }

    private Map<String, String> results(String command) {
        Map<String, String> names = new LinkedHashMap<>();
        frame.work().results().stream()
                .filter(result -> result.command().equals(command))
                .forEach(result -> names.put(result.name(), result.name()));
        return names;
    }

    private DomContent card(String id, String heading, String about, DomContent... controls) {
        return section(h2(heading), p(about), each(controls), PageFrame.faultSlot())
                .withId(id)
                .withClass("card");
    }

    private DomContent go() {
        return PageFrame.action("Start planning", frame.gate().url("/new", "errand", "plan"), true);
    }

    private DomContent twin() {
        Map<String, String> twins = results("twin");
        return card(
                "from-twin",
                "From my own survey",
                "The best guide. A twin is a simulation that is as noisy as a survey of yours.",
                twins.isEmpty()
                        ? p(
                                text("You have no twin yet. "),
                                a("Analyse a survey").withHref(frame.gate().url(Errand.SURVEY.path())),
                                text(", then press Make its twin."))
                        : each(PageFrame.choice("result", "Twin", twins), go()));
    }

    private DomContent profile() {
        Map<String, String> profiles = new LinkedHashMap<>();
        Profile.bundled().entrySet().stream()
                .filter(each -> each.getValue().kind() == Profile.Kind.NOISE)
                .sorted(Comparator.comparing(each -> Starts.Method.of(each.getValue())))
                .forEach(each -> profiles.put(each.getKey(), each.getValue().description()));
        return card(
                "from-profile",
                "From a typical survey",
                "A profile holds the noise of a real survey from another place.",
                fieldset(
                        legend("Profile"),
                        each(
                                profiles.entrySet(),
                                each -> label(
                                        input().withType("radio")
                                                .withName("profile")
                                                .withValue(each.getKey())
                                                .withCondChecked(each.getKey()
                                                        .equals(profiles.keySet()
                                                                .iterator()
                                                                .next())),
                                        text(each.getValue())))),
                go());
    }

    private DomContent country() {
        Map<String, String> places = results("country");
        histories()
                .forEach(name -> places.put(
                        name,
                        Arrays.stream(name.replace("-history", "").split("-", -1))
                                .map(word -> word.length() <= 2 ? word.toUpperCase(Locale.ROOT) : Prose.capital(word))
                                .collect(Collectors.joining(" "))));
        Map<String, String> methods = new LinkedHashMap<>();
        Arrays.stream(Starts.Method.values()).forEach(method -> methods.put(Field.word(method), method.words));
        return card(
                "from-country",
                "From a country",
                "The UN's ages, births and deaths for that country, with a typical survey's noise.",
                PageFrame.choice("country", "Country", places),
                PageFrame.choice("method", "Kind of survey", methods),
                go());
    }

    private DomContent otherCountry() {
        List<String> files = Lists.mapped(
                WorkFolder.files(frame.work().root.resolve(UN_FILES)), file -> String.valueOf(file.getFileName()));
        return details(
                        summary("Add another country"),
                        p(
                                "Other countries come from four files of the UN's World Population Prospects 2024. Download them here, once (about 400 MB), or add copies that you were given."),
                        PageFrame.dropZone(
                                "Add the UN's files",
                                files.isEmpty()
                                        ? "Their names start with WPP2024"
                                        : "Added: " + String.join(", ", files),
                                frame.gate().url("/un-file"),
                                null),
                        div(
                                        label(
                                                text("Country, or its three-letter code"),
                                                input().withType("text").withName("name")),
                                        PageFrame.action(
                                                "Use the files added",
                                                frame.gate().url("/country"),
                                                true),
                                        PageFrame.action(
                                                "Download from the UN",
                                                frame.gate().url("/country", "download", "yes"),
                                                false),
                                        PageFrame.faultSlot())
                                .withClass("card-actions"))
                .withId("other-country");
    }

    String desk(Draft draft) {
        return frame.desk(
                draft,
                "Say how precise the survey must be.",
                "Find the sample size",
                draft.readable().map(written -> controls(draft, written)).orElseGet(PageFrame::unreadable));
    }

    private DomContent controls(Draft draft, Settings written) {
        Optional<Condition> first = BiasView.firstCondition(draft);
        KeyForm form = new KeyForm(
                frame.gate(), draft, written, first.map(Condition::settings).orElse(written));
        boolean households = written.find("survey.household_survey").isPresent();
        String unit = households ? "households" : "interviews";
        String several = "Put commas between several to compare them. If blank, the scenario's own.";
        return each(
                div(
                                form.field(
                                        "plan.margin",
                                        "Precision: plus or minus",
                                        "Half the width of the interval that you want. If blank, a fifth of the value."),
                                form.field(
                                        "plan.expected",
                                        "Expected value",
                                        "The true value to plan for; a crude death rate is per 10,000 people a day. If blank, the scenario's own."),
                                form.field(
                                        "plan.quantity",
                                        "What is estimated",
                                        "cdr is the crude death rate, and 45q15 the chance of dying between 15 and 60. If blank, the survey's main estimate."),
                                households
                                        ? form.field("plan.recall_days", "Recall period, in days", several)
                                        : form.field("plan.recall_months", "Recall period, in months", several),
                                form.field("plan.per_cluster", Prose.capital(unit) + " in a cluster", several),
                                households
                                        ? form.field(
                                                "plan.smart.non_response",
                                                "Share not responding",
                                                "Of the households visited: 0.05 is 5%.")
                                        : text(""),
                                households
                                        ? form.field("population.household_size", "People in a household")
                                        : text(""),
                                form.field(
                                        "plan.costs.cluster",
                                        "Cost of reaching a cluster",
                                        "With costs, the cheapest design is chosen. Without, the smallest."),
                                form.field("plan.costs.interview", "Cost of an interview", "In the same currency."))
                        .withId("target"),
                form.everything());
    }

    DomContent verdict(ScenarioFile file) {
        return each(
                h2("Ready to plan").withClass("good"),
                p("The search can take some minutes. You can close this tab meanwhile."),
                p("Rates from " + frame.work().shortened(file.ratesRead()) + ".")
                        .withClass("soft"),
                each(file.profilesRead(), line -> p(line).withClass("soft")),
                frame.warnings(file.warnings()));
    }
}
