package org.netmort.cli.serve;

import static j2html.TagCreator.a;
import static j2html.TagCreator.code;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.iframe;
import static j2html.TagCreator.p;
import static j2html.TagCreator.pre;
import static j2html.TagCreator.progress;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.netmort.core.Lists;

/** The first page, the list of results, and one piece of work from its start to its report. */
record ResultView(PageFrame frame, Jobs jobs) {
    private static final int RECENT = 5;
    private static final Map<String, String> KINDS = Map.of(
            "run",
            "Check of bias",
            "estimate",
            "Survey report",
            "twin",
            "Twin of a survey",
            "plan",
            "Plan",
            "country",
            "A country's rates");

    String home() {
        return frame.page(
                "Start",
                "/",
                h1("What would you like to do?"),
                p("netmort measures death rates from surveys, and shows how far they can be trusted.")
                        .withClass("lead"),
                div(each(
                                List.of(Errand.values()),
                                errand -> a(h2(errand.title), p(errand.promise))
                                        .withHref(url(errand.path()))
                                        .withClass("card")))
                        .withClass("cards"),
                h2("Recent results"),
                list(RECENT));
    }

    String all() {
        return frame.page("Results", "/results", h1("Results"), list(Integer.MAX_VALUE));
    }

    private String url(String path, String... query) {
        return frame.gate().url(path, query);
    }

    private DomContent list(int most) {
        List<DomContent> rows = new ArrayList<>();
        List<Job> active = jobs.active();
        active.forEach(job -> rows.add(row(job.name, job.arguments.get(0), bar(job), cancel(job))));
        jobs.failed()
                .forEach(job -> rows.add(row(
                        job.name,
                        job.arguments.get(0),
                        span("Stopped by a fault").withClass("bad"),
                        text(""))));
        frame.work().results().stream()
                .filter(result -> active.stream().noneMatch(job -> job.name.equals(result.name())))
                .limit(most)
                .forEach(result -> rows.add(row(result.name(), result.command(), text("Done"), download(result))));
        return div(
                        rows.isEmpty()
                                ? p("None yet.")
                                : table(tbody(each(rows.stream()))).withClass("results"),
                        p(
                                        text("Your files and results stay on this computer, in the working folder "),
                                        code(frame.work().root.toString()))
                                .withClass("soft"))
                .condAttr(!active.isEmpty(), "data-watch", "");
    }

    private DomContent row(String name, String command, DomContent state, DomContent action) {
        return tr(
                th(a(name).withHref(url("/result", "name", name))).attr("scope", "row"),
                td(KINDS.getOrDefault(command, command)),
                td(state),
                td(action));
    }

    private static DomContent bar(Job job) {
        int percent = job.percent();
        return job.state() == Job.State.WAITING
                ? text("Waiting")
                : progress()
                        .attr("max", "100")
                        .condAttr(percent > 0, "value", Integer.toString(percent))
                        .attr("aria-label", "Progress of " + job.name);
    }

    private DomContent cancel(Job job) {
        return PageFrame.action("Cancel", url("/cancel", "name", job.name), false);
    }

    private DomContent download(WorkFolder.Finished result) {
        return a("Download all (.zip)").withHref(url("/zip", "name", result.name()));
    }

    String one(String name) {
        Optional<Job> job = jobs.find(name);
        Job.State state = job.map(Job::state).orElse(Job.State.DONE); // Read once, as it may change meanwhile.
        DomContent content = state == Job.State.DONE
                ? finished(frame.work().result(name), job)
                : unfinished(job.orElseThrow(), state);
        return frame.page(name, "/results", content);
    }

    private DomContent back(Optional<Draft> draft) {
        return each(draft.stream()
                .map(each -> a("Back to its settings").withHref(frame.gate().url("/draft", each))));
    }

    private DomContent unfinished(Job job, Job.State state) {
        var card =
                section(h1(KINDS.get(job.arguments.get(0)) + ": " + job.name)).withClass("card job");
        if (state == Job.State.WAITING || state == Job.State.RUNNING) {
            card.attr("data-watch", "")
                    .with(
                            div(bar(job)),
                                    p(frame.work().shortened(job.stage())).withId("stage"),
                            p("You can close this tab. The work goes on, and will be under Results.")
                                            .withClass("soft"),
                                    cancel(job));
        } else if (state == Job.State.CANCELLED) {
            card.with(p("Cancelled. The work has stopped, and nothing of it was kept.")
                    .withId("cancelled"));
        } else {
            String said = job.said().stream()
                    .dropWhile(line -> !line.startsWith("netmort: "))
                    .collect(Collectors.joining("\n"));
            card.with(div(h3("It stopped"), p(frame.work().shortened(said.replaceFirst("^netmort: ", ""))))
                    .withClass("faults"));
        }
        return card.with(p(
                job.draft == null
                        ? a("Back to planning, where the UN's files are added").withHref(url(Errand.PLAN.path()))
                        : back(Optional.of(job.draft))));
    }

    private DomContent finished(WorkFolder.Finished result, Optional<Job> job) {
        String name = result.name();
        Optional<Draft> draft = frame.work().draftOf(name);
        List<String> files =
                Lists.mapped(WorkFolder.files(result.folder()), file -> String.valueOf(file.getFileName()));
        var actions = div().withClass("card-actions");
        if (result.command().equals("estimate") && draft.isPresent()) {
            actions.with(
                    PageFrame.action("Make its twin", url("/twin", "name", name), true),
                    span("A twin is a simulation as noisy as this survey, for planning the next.")
                            .withClass("soft"));
        } else if (result.command().equals("twin")) {
            actions.with(
                    PageFrame.action("Plan a survey from it", url("/new", "errand", "plan", "result", name), true),
                    PageFrame.action("Check bias in it", url("/new", "errand", "bias", "result", name), false));
        } else if (result.command().equals("country")) {
            actions.with(
                    a("Plan a survey there").withHref(url(Errand.PLAN.path())).withClass("main"),
                    PageFrame.action("Check bias there", url("/new", "errand", "bias", "result", name), false));
        }
        String report = url("/file", "name", name, "file", "report.html");
        boolean hasReport = files.contains("report.html");
        return div(
                        div(
                                        h1(KINDS.getOrDefault(result.command(), result.command()) + ": " + name),
                                        back(draft),
                                        hasReport
                                                ? a("Open the report alone")
                                                        .withHref(report)
                                                        .withTarget("_blank")
                                                : text(""),
                                        download(result))
                                .withClass("bar"),
                        actions.with(PageFrame.faultSlot()),
                        details(
                                        summary("Its files, and the command that made them"),
                                        p(each(
                                                files,
                                                file -> a(file).withHref(url("/file", "name", name, "file", file))
                                                        .withClass("chip"))),
                                        each(job.stream()
                                                .map(each -> pre("netmort " + String.join(" ", each.arguments) + "\n"
                                                        + frame.work().shortened(String.join("\n", each.said()))))))
                                .condAttr(!hasReport, "open", ""),
                        hasReport ? iframe().withSrc(report).withTitle("The report") : text(""))
                .withId("done");
    }
}
