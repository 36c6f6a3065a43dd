package org.netmort.cli.serve;

import static j2html.TagCreator.p;
import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import j2html.tags.DomContent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.netmort.core.InputException;
import org.netmort.core.config.Field;
import org.netmort.core.page.Prose;
import org.netmort.study.estimate.Analysis;

/** What each address does. A post is answered with the address to go to, or with nothing to stay. */
final class Routes {
    private static final String REPORT_POLICY =
            "default-src 'none'; img-src data:; style-src 'unsafe-inline'; frame-ancestors 'self'; sandbox allow-same-origin allow-modals";

    private final Gate gate;
    private final WorkFolder work;
    private final Jobs jobs;
    private final QuickLook quick;
    private final PageFrame frame;
    private final BiasView bias;
    private final SurveyView survey;
    private final PlanView plan;
    private final ResultView results;

    Routes(PageFrame frame, Jobs jobs, QuickLook quick) {
        this.frame = frame;
        this.jobs = jobs;
        this.quick = quick;
        gate = frame.gate();
        work = frame.work();
        bias = new BiasView(frame);
        survey = new SurveyView(frame);
        plan = new PlanView(frame);
        results = new ResultView(frame, jobs);
    }

    void addTo(RoutesConfig routes) {
        routes.get("/page.css", request -> request.contentType("text/css").result(PageFrame.resource("page.css")));
        routes.get("/page.js", request -> request.contentType("text/javascript").result(PageFrame.resource("page.js")));
        routes.get("/", view(request -> results.home()));
        routes.get(Errand.BIAS.path(), view(request -> bias.start()));
        routes.get(Errand.SURVEY.path(), view(request -> survey.start()));
        routes.get(Errand.PLAN.path(), view(request -> plan.start()));
        routes.get("/results", view(request -> results.all()));
        routes.get("/result", view(request -> results.one(given(request, "name"))));
        routes.get("/draft", view(request -> desk(draft(request))));
        routes.get("/verdict", view(request -> verdict(draft(request)).render()));
        routes.get("/yaml", request -> send(request, draft(request).file()));
        routes.get("/file", this::file);
        routes.get("/zip", this::zip);

        routes.post("/new", request -> request.result(gate.url("/draft", start(request))));
        routes.post("/yaml", request -> draft(request).save(request.body()));
        routes.post("/set", this::set);
        routes.post("/table", this::table);
        routes.post("/upload", this::upload);
        routes.post("/remove", request -> forget(draft(request), given(request, "file")));
        routes.post(
                "/un-file",
                request -> Uploads.add(
                        work.own(PlanView.UN_FILES),
                        given(request, "name"),
                        request.req().getContentLengthLong(),
                        request.bodyInputStream()));
        routes.post("/run", request -> show(request, run(draft(request))));
        routes.post("/twin", request -> show(request, twin(given(request, "name"))));
        routes.post("/country", request -> show(request, country(request)));
        routes.post("/cancel", request -> jobs.find(given(request, "name")).ifPresent(Job::cancel));
    }

    private static Handler view(Function<Context, String> html) {
        return request -> request.contentType("text/html; charset=utf-8")
                .result(html.apply(request).getBytes(StandardCharsets.UTF_8));
    }

    private static String given(Context request, String name) {
        return requireNonNullElse(request.queryParam(name), "");
    }

    private static <E extends Enum<E>> E chosen(Context request, String name, Class<E> type) {
        return Arrays.stream(type.getEnumConstants())
                .filter(each -> Field.word(each).equals(given(request, name)))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + given(request, name) + "' is not a choice here."));
    }

    private Draft draft(Context request) {
        return work.draft(given(request, "draft"));
    }

    private String desk(Draft draft) {
        return switch (draft.errand()) {
            case BIAS -> bias.desk(draft);
            case SURVEY -> survey.desk(draft);
            case PLAN -> plan.desk(draft);
        };
    }

    private DomContent verdict(Draft draft) {
        try {
            return switch (draft.errand()) {
                case BIAS -> bias.verdict(draft, quick.bias(draft));
                case SURVEY -> survey.verdict(quick.survey(draft));
                case PLAN -> plan.verdict(quick.sound(draft));
            };
        } catch (InputException e) {
            return frame.faults(draft, e);
        } catch (CancellationException e) {
            return p("Another tab took this one's turn. Reload the page.");
        }
    }

    private Draft start(Context request) throws IOException {
        Starts starts = new Starts(work);
        Errand errand = chosen(request, "errand", Errand.class);
        if (request.queryParam("bundled") != null) {
            return starts.bundled(errand, given(request, "bundled"));
        }
        if (request.queryParam("result") != null) {
            return starts.result(errand, work.result(given(request, "result")));
        }
        if (request.queryParam("profile") != null) {
            return starts.profile(given(request, "profile"));
        }
        if (request.queryParam("country") != null) {
            return starts.country(given(request, "country"), chosen(request, "method", Starts.Method.class));
        }
        request.queryParams("name").forEach(Uploads::requireTaken); // The files that are about to come.
        return starts.empty(errand, given(request, "name").replaceFirst("\\.\\w+$", ""));
    }

    private void set(Context request) {
        Draft draft = draft(request);
        String key = given(request, "key");
        draft.set(key, KeyForm.asYaml(draft.errand().keys(), key, request.body()));
    }

    private static Path data(Draft draft, String name) {
        return WorkFolder.file(draft.folder(), name)
                .filter(draft.data()::contains)
                .orElseThrow(() -> WorkFolder.missing(name));
    }

    private void table(Context request) {
        Draft draft = draft(request);
        SurveyTable table = new SurveyTable(draft, data(draft, given(request, "file")), given(request, "sheet"));
        if (!given(request, "was").isEmpty()) {
            draft.set(given(request, "was"), "");
        }
        if (SurveyTable.kinds().stream().anyMatch(kind -> kind.name().equals(request.body()))
                && draft.errand() == Errand.SURVEY) {
            table.use(request.body());
        }
    }

    private void upload(Context request) throws IOException {
        Draft draft = draft(request);
        String name = given(request, "name");
        Uploads.add(draft, name, request.req().getContentLengthLong(), request.bodyInputStream());
        quick.forgetFiles();
        if (draft.errand() == Errand.SURVEY && !Uploads.isYaml(name)) {
            SurveyTable.guess(draft, draft.folder().resolve(name));
        }
    }

    private void forget(Draft draft, String name) throws IOException {
        Path file = data(draft, name);
        if (draft.errand() == Errand.SURVEY) {
            KeyForm form = new KeyForm(gate, draft, draft.settings(), draft.settings());
            SurveyTable.of(draft, file).stream()
                    .flatMap(table -> table.uses(form).stream())
                    .sorted(Comparator.comparing(String::length)
                            .thenComparing(Comparator.naturalOrder())
                            .reversed()) // Later items first.
                    .forEach(key -> draft.set(key, ""));
        }
        Files.delete(file);
    }

    private Job run(Draft draft) throws IOException {
        if (draft.errand() == Errand.SURVEY) {
            draft.settings().bind(Analysis.class);
        } else {
            quick.sound(draft);
        }
        return jobs.start(draft.errand().command, draft, draft.yaml(), draft.name() + draft.errand().suffix);
    }

    /** Of the analysis as it was when the report was made. */
    private Job twin(String result) throws IOException {
        Draft draft = work.draftOf(result).orElseThrow(() -> WorkFolder.missing(result));
        return jobs.start(
                "twin", draft, Files.readString(WorkFolder.settingsOf(draft, result)), draft.name() + "-twin");
    }

    private Job country(Context request) throws IOException {
        String name = Prose.oneLine(given(request, "name")).strip();
        if (name.isEmpty() || name.length() > 100) {
            throw new InputException("Type a country's name in English, such as Kenya, or its code, such as KEN.");
        }
        return jobs.country(
                name, request.queryParam("download") == null ? "--from" : "--cache", work.own(PlanView.UN_FILES));
    }

    private void show(Context request, Job job) {
        request.result(gate.url("/result", "name", job.name));
    }

    private void file(Context request) throws IOException {
        String name = given(request, "file");
        Path file = WorkFolder.file(work.result(given(request, "name")).folder(), name)
                .orElseThrow(() -> WorkFolder.missing(name));
        if (name.equals("report.html")) {
            request.header("Content-Security-Policy", REPORT_POLICY)
                    .contentType("text/html; charset=utf-8")
                    .result(Files.newInputStream(file));
        } else {
            send(request, file);
        }
    }

    private static void send(Context request, Path file) throws IOException {
        attachment(request, String.valueOf(file.getFileName())).result(Files.newInputStream(file));
    }

    private static Context attachment(Context request, String name) {
        return request.contentType("application/octet-stream")
                .header("Content-Disposition", "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"");
    }

    private void zip(Context request) throws IOException {
        WorkFolder.Finished result = work.result(given(request, "name"));
        try (ZipOutputStream zip =
                new ZipOutputStream(attachment(request, result.name() + ".zip").outputStream())) {
            for (Path file : WorkFolder.files(result.folder())) {
                zip.putNextEntry(new ZipEntry(result.name() + "/" + file.getFileName()));
                Files.copy(file, zip);
            }
        }
    }
}
