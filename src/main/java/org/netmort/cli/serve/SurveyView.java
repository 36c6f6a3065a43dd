package org.netmort.cli.serve;

import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.label;
import static j2html.TagCreator.li;
import static j2html.TagCreator.option;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.select;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;
import static java.util.Objects.requireNonNullElse;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.Lists;
import org.netmort.core.config.Field;
import org.netmort.core.config.Settings;
import org.netmort.core.page.Prose;
import org.netmort.study.check.FileCheck;

/** Analyse my survey: its files, and the role of each column beside the first rows. */
record SurveyView(PageFrame frame) {
    private static final int MOST_COLUMNS = 100;
    private static final String FORMATS =
            "ENA (.as), a DHS recode, Excel (.xlsx), CSV, Stata or SPSS. They stay on this computer.";
    /** Plainer words for some keys. Any other is shown by its name. */
    private static final Map<String, String> HOLDS = Map.of(
            "respondents", "Interviews: a row for each respondent",
            "deaths", "Deaths that respondents reported",
            "known_populations", "Groups of known size",
            "siblings", "Sibling histories",
            "rosters", "Household members: a row for each person",
            "household_totals", "Household totals: a row for each household",
            "lists", "Overlapping lists of deaths",
            "clusters", "The list of sampled clusters",
            "ena", "An ENA for SMART file",
            "dhs", "A DHS recode");

    String start() {
        return frame.page(
                Errand.SURVEY.title,
                Errand.SURVEY.path(),
                h1(Errand.SURVEY.title),
                p("An ENA or DHS file needs no answers from you. For any other table, netmort guesses what each column holds and asks you to confirm.")
                        .withClass("lead"),
                PageFrame.dropZone(
                        "Drop one survey's files here, or click to choose them",
                        FORMATS,
                        frame.gate().url("/upload"),
                        frame.gate().url("/new", "errand", "survey")),
                frame.earlier(Errand.SURVEY));
    }

    String desk(Draft draft) {
        return frame.desk(
                draft,
                isStandard(draft)
                        ? ""
                        : "Roles are guessed from the columns' names, so check each. Leave out those that your form did not ask.",
                "Get the report",
                each(
                        div(draft.readable()
                                .map(written -> controls(draft, written))
                                .orElseGet(PageFrame::unreadable)),
                        PageFrame.dropZone(
                                "Add more files", FORMATS, frame.gate().url("/upload", draft), null)));
    }

    private static boolean isStandard(Draft draft) {
        return draft.readable()
                .filter(written -> SurveyTable.STANDARD.stream()
                        .anyMatch(key -> written.find(key).isPresent()))
                .isPresent();
    }

    private DomContent controls(Draft draft, Settings written) {
        KeyForm form = new KeyForm(frame.gate(), draft, written, written);
        List<SurveyTable> tables = draft.data().stream()
                .flatMap(file -> SurveyTable.of(draft, file).stream())
                .toList();

        return each(
                div(each(tables, table -> card(table, form))),
                details(
                                summary("Recall period, codes and sizes"),
                                form.field("recall_days", "Recall period, in days"),
                                form.field("recall_start", "Or its first day"),
                                form.field("codes.female", "Code for female"),
                                form.field("codes.male", "Code for male"),
                                form.field("codes.dont_know", "Codes for \"don't know\""),
                                form.field("date_order", "Order of dates"),
                                form.field("frame_size", "People who could be interviewed"),
                                form.field("incomplete", "Incomplete rows"))
                        .withId("about")
                        .condAttr(!isStandard(draft), "open", ""),
                form.everything());
    }

    private DomContent card(SurveyTable table, KeyForm form) {
        List<String> uses = table.uses(form);
        var card = section(div(
                                h2(table.name() + Prose.when(!table.sheet().isEmpty(), ", sheet " + table.sheet())),
                                PageFrame.action(
                                        "Remove file",
                                        frame.gate()
                                                .url(
                                                        "/remove",
                                                        "draft",
                                                        table.draft().id(),
                                                        "file",
                                                        table.name()),
                                        false))
                        .withClass("bar"))
                .withClass("card");
        if (uses.stream().anyMatch(SurveyTable.STANDARD::contains)) {
            return card.with(
                    holds(table, uses.get(0)),
                    p("netmort knows this format, so there are no columns to confirm.")
                            .withClass("good"));
        }
        try {
            List<List<String>> rows = table.preview(MOST_COLUMNS);
            List<String> header = table.header();
            card.with(div(table(
                            thead(tr(each(rows.get(0), name -> th(name).attr("scope", "col")))),
                            tbody(each(
                                    rows.subList(1, rows.size()),
                                    row -> tr(each(row, cell -> td(Prose.clipped(cell))))))))
                    .withClass("preview")
                    .attr("tabindex", "0")
                    .attr("role", "region")
                    .attr("aria-label", "The first rows of " + table.name()));
            uses.forEach(key -> card.with(holds(table, key), roles(table.draft(), key, header, form)));
            return card.condWith(uses.isEmpty(), holds(table, ""));
        } catch (InputException e) {
            return card.with(p(frame.work().shortened(requireNonNullElse(e.getMessage(), "")))
                    .withClass("warning"));
        }
    }

    private DomContent holds(SurveyTable table, String key) {
        var menu = select(
                option("Nothing that is used").withValue(""),
                each(
                        SurveyTable.kinds(),
                        kind -> option(HOLDS.getOrDefault(kind.name(), KeyForm.words(kind.name())))
                                .withValue(kind.name())
                                .withCondSelected(KeyTree.steps(key).get(0).equals(kind.name()))));
        return div(label(text("It holds"), menu), PageFrame.faultSlot())
                .withClass("holds")
                .withData(
                        "send",
                        frame.gate()
                                .url(
                                        "/table",
                                        "draft",
                                        table.draft().id(),
                                        "file",
                                        table.name(),
                                        "sheet",
                                        table.sheet(),
                                        "was",
                                        key));
    }

    private static DomContent roles(Draft draft, String section, List<String> header, KeyForm form) {
        Optional<KeyTree.Slot> columns = draft.errand().keys().find(section + ".columns");
        List<Field> roles = columns.map(slot -> KeyTree.fields(slot.type())).orElse(List.of());
        if (roles.isEmpty()) {
            return each(columns.stream().map(slot -> form.field(section + ".columns", "Columns")));
        }
        // With # for the number, for people who stand side by side in one row.
        List<String> names = Stream.concat(
                        header.stream(), header.stream().map(name -> name.replaceFirst("\\d+(?=\\D*$)", "#")))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        String cluster = roles.stream().anyMatch(role -> role.name().equals("cluster"))
                ? form.value(section + ".columns.cluster")
                : "";
        return div(each(roles, role -> {
                    String key = section + ".columns." + role.name();
                    boolean several = KeyTree.isList(role.type());
                    List<String> choices = new ArrayList<>(several ? Lists.mapped(names, YamlText::word) : names);
                    String now = form.value(key);
                    if (several && !cluster.isEmpty() && choices.contains(now) && !now.equals(cluster)) {
                        choices.add(0, cluster + ", " + now); // Numbers that start again in each cluster.
                    }
                    return form.menu(
                            key,
                            KeyForm.words(role.name()),
                            header.contains(role.name()) ? "(" + role.name() + ", by its name)" : "(none)",
                            choices,
                            choice -> several ? choice.replaceAll("^\"([^\"]*)\"$", "$1") : choice);
                }))
                .withClass("roles");
    }

    DomContent verdict(Optional<FileCheck> check) {
        if (check.isEmpty()) {
            return p("These files are large, so they are checked when you get the report.");
        }
        List<String> lines = check.get().lines().stream()
                .skip(1)
                .map(line -> frame.work().shortened(line).replaceFirst("^ +(\\w+) +", "$1: "))
                .toList();
        // The survey's size, and counts of rows that were set aside.
        Predicate<String> vital = line -> line.matches("survey: .*|[\\d,]+ .*");
        return each(
                h2("Ready to analyse").withClass("good"),
                each(Lists.where(lines, vital), line -> p(Prose.capital(line))),
                frame.warnings(check.get().warnings()),
                details(
                        summary("How the files were read"),
                        ul(each(Lists.where(lines, vital.negate()), line -> li(line)))));
    }
}
