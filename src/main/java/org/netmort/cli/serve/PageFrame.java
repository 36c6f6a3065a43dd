package org.netmort.cli.serve;

import static j2html.TagCreator.a;
import static j2html.TagCreator.aside;
import static j2html.TagCreator.body;
import static j2html.TagCreator.br;
import static j2html.TagCreator.button;
import static j2html.TagCreator.code;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.link;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.option;
import static j2html.TagCreator.p;
import static j2html.TagCreator.script;
import static j2html.TagCreator.select;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;
import static j2html.TagCreator.textarea;
import static j2html.TagCreator.title;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import j2html.tags.DomContent;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;

/**
 * What the views share. page.js gives meaning to four attributes: {@code data-send} posts a control's value, {@code
 * data-post} is a button's address, {@code data-upload} is where files go, and {@code data-load} fills its element.
 */
record PageFrame(Gate gate, WorkFolder work) {
    String page(String heading, String here, DomContent... content) {
        var places = nav().attr("aria-label", "Main");
        Map<String, String> titles = new LinkedHashMap<>();
        Arrays.stream(Errand.values()).forEach(errand -> titles.put(errand.path(), errand.title));
        titles.put("/results", "Results");
        titles.forEach((path, name) ->
                places.with(a(name).withHref(gate.url(path)).condAttr(path.equals(here), "aria-current", "page")));
        return "<!DOCTYPE html>\n"
                + html(
                                head(
                                        meta().withCharset("utf-8"),
                                        meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                        title(heading + " - netmort"),
                                        link().withRel("icon").withHref("data:,"),
                                        link().withRel("stylesheet").withHref(gate.url("/page.css")),
                                        script().withSrc(gate.url("/page.js")).attr("defer")),
                                body(
                                        header(
                                                a("netmort")
                                                        .withHref(gate.url("/"))
                                                        .withClass("brand"),
                                                places,
                                                button("Quit").withId("quit").withData("quit", gate.url("/quit"))),
                                        p().withId("notice").attr("role", "alert"),
                                        main(content)))
                        .withLang("en")
                        .render();
    }

    static DomContent faultSlot() {
        return p().withClass("fault").attr("role", "alert");
    }

    /** A button that posts the named controls of its card, and goes where the answer says. */
    static DomContent action(String words, String address, boolean main) {
        return button(words).withData("post", address).withCondClass(main, "main");
    }

    /** Without a draft, files start a new one. */
    static DomContent dropZone(String words, String hint, String upload, @Nullable String startsAt) {
        return div(label(strong(words), small(hint), input().withType("file").attr("multiple")), faultSlot())
                .withClass("drop")
                .withData("upload", upload)
                .condAttr(startsAt != null, "data-start", startsAt);
    }

    /** In the command's words. The script repeats each beside its key's control. */
    DomContent faults(Draft draft, InputException faults) {
        return div(
                        h3("To mend"),
                        each(faults.faults().stream()
                                .limit(20)
                                .map(fault -> p(work.shortened(requireNonNullElse(fault.getMessage(), "")
                                                .replace(draft.folder() + File.separator, "")))
                                        .withData("fault", requireNonNullElse(fault.key(), "")))))
                .withClass("faults");
    }

    DomContent warnings(List<String> warnings) {
        return each(
                warnings,
                warning -> p(strong("Warning: "), text(work.shortened(warning))).withClass("warning"));
    }

    /** A draft's controls on the left. On the right stay its answer, its button and its YAML. */
    String desk(Draft draft, String about, String go, DomContent controls) {
        Errand errand = draft.errand();
        return page(
                draft.name(),
                errand.path(),
                div(
                                div(h1(errand.title + ": " + draft.name()), p(about).withClass("lead"), controls)
                                        .withClass("controls"),
                                aside(
                                        div(p("Working on it...").withClass("soft"))
                                                .withId("verdict")
                                                .withData("load", gate.url("/verdict", draft))
                                                .attr("aria-live", "polite"),
                                        div(action(go, gate.url("/run", draft), true), faultSlot())
                                                .withClass("card-actions"),
                                        yaml(draft)))
                        .withClass("desk"));
    }

    private DomContent yaml(Draft draft) {
        return div(
                        div(
                                        label("The settings, as YAML").withFor("yaml"),
                                        span("Saved as you go").withClass("soft"),
                                        a("Save a copy").withHref(gate.url("/yaml", draft)))
                                .withClass("bar"),
                        // A browser drops one line feed at the start of a text area.
                        textarea("\n" + draft.yaml())
                                .withId("yaml")
                                .attr("spellcheck", "false")
                                .attr("wrap", "off"),
                        faultSlot(),
                        p(text("The same, typed in the working folder:"), br(), code(draft.command()))
                                .withClass("soft"))
                .withClass("yaml")
                .withData("send", gate.url("/yaml", draft));
    }

    static DomContent unreadable() {
        return p("The controls come back when the YAML can be read. Mend it on this page.")
                .withClass("warning");
    }

    DomContent earlier(Errand errand) {
        List<Draft> drafts = work.drafts(errand);
        return drafts.isEmpty()
                ? text("")
                : p(
                        text("Go on with: "),
                        each(
                                drafts,
                                draft -> a(draft.name())
                                        .withHref(gate.url("/draft", draft))
                                        .withClass("chip")));
    }

    static DomContent choice(String name, String words, Map<String, String> shownByValue) {
        return label(
                text(words),
                select(each(
                                shownByValue.entrySet(),
                                each -> option(each.getValue()).withValue(each.getKey())))
                        .withName(name));
    }

    static String resource(String name) {
        try (InputStream in = requireNonNull(PageFrame.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
