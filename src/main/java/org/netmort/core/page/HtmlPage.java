package org.netmort.core.page;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.body;
import static j2html.TagCreator.code;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.img;
import static j2html.TagCreator.li;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.ol;
import static j2html.TagCreator.p;
import static j2html.TagCreator.pre;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.style;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;
import static j2html.TagCreator.wbr;
import static java.util.Objects.requireNonNull;

import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** Renders a document as one page with no scripts and no requests. j2html escapes all text. */
final class HtmlPage implements PageFormat {
    private static final String POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
    private static final int LONGEST_UNBROKEN = 14;

    private final Gallery gallery;
    private int tableCount;
    private int figureCount;

    HtmlPage(Gallery gallery) {
        this.gallery = gallery;
    }

    String render(Document document) {
        var head = head(
                meta().withCharset("utf-8"),
                meta().attr("http-equiv", "Content-Security-Policy").withContent(POLICY),
                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                title(document.title),
                style(rawHtml(stylesheet())));
        var page = main(header(h1(document.title))
                .condWith(!document.subtitle.isEmpty(), p(document.subtitle).withClass("subtitle")));
        if (!document.findings.isEmpty()) {
            page.with(div(p("Finding").withClass("label"), each(document.findings, text -> p(text)))
                    .withClass("finding"));
        }
        if (!document.opening.blocks.isEmpty()) {
            page.with(section().with(content(document.opening)));
        }
        var contents = ol();
        if (document.hasContents()) {
            page.with(nav(p("Contents").withClass("label"), contents));
        }
        int number = 0;
        for (Section section : document.filledSections()) {
            String id = "section-" + ++number;
            contents.with(li(a(section.heading).withHref("#" + id)));
            page.with(section(h2(span(number + " "), text(section.heading)))
                    .withId(id)
                    .with(content(section)));
        }
        return "<!DOCTYPE html>\n" + html(head, body(page)).withLang("en").render() + "\n";
    }

    @Override
    public String subheading(String text) {
        return h3(text).render();
    }

    @Override
    public String paragraph(String text) {
        return p(text).render();
    }

    @Override
    public String bullets(List<String> items) {
        return ul(each(items, item -> li(item))).render();
    }

    @Override
    public String warning(String text) {
        return p(strong("Warning. "), text(text))
                .withClass("warning")
                .attr("role", "note")
                .render();
    }

    @Override
    public String listing(String text) {
        return pre(code(text)).render();
    }

    @Override
    public String tabular(Table table) {
        var headings = tr(each(
                table.columns,
                column -> th(breakable(column.heading()))
                        .attr("scope", "col")
                        .withCondClass(column.numeric(), "number")));
        var grid = table(thead(headings), tbody(each(table.shownRows(), row -> row(table, row))))
                .withCondClass(table.columns.size() > 4, table.columns.size() > 9 ? "wide crowded" : "wide");
        var block = div().withClass(table.shownRows().size() <= 15 ? "table brief" : "table");
        if (!table.caption.isEmpty()) {
            // Outside the table, so that it stays in view when a wide table scrolls.
            String id = "table-" + ++tableCount;
            block.with(p(b("Table " + tableCount + ". "), text(table.caption))
                    .withClass("caption")
                    .withId(id));
            grid.attr("aria-labelledby", id);
        }
        return block.with(div(grid).withClass("scroll"), each(table.footnotes(), note -> p(note).withClass("note")))
                .render();
    }

    @Override
    public String figures(List<Gallery.Panel> panels) {
        if (panels.size() == 1) {
            return numbered(panels.get(0)).render();
        }
        var grid = div().withClass("panels");
        panels.forEach(panel -> grid.with(numbered(panel)));
        return grid.render();
    }

    /** The content follows the details element: inside it, older browsers would not print it without a script. */
    @Override
    public String collapsed(Section content) {
        return each(details(summary(content.heading)), div().withClass("fold").with(content(content)))
                .render();
    }

    private DomContent content(Section section) {
        return rawHtml("\n" + String.join("\n", section.render(this)));
    }

    /** A dotted key has no spaces, and would otherwise push the table off the page. */
    private static DomContent breakable(String heading) {
        List<DomContent> parts = new ArrayList<>();
        for (String part : heading.split("(?<=\\p{L}[._])(?=\\p{L})", -1)) {
            if (!parts.isEmpty()) {
                parts.add(wbr());
            }
            parts.add(text(part));
        }
        return each(parts.stream());
    }

    private static DomContent row(Table table, List<TableCell> cells) {
        var row = tr();
        long firstText = table.columns.stream().takeWhile(Table.Column::numeric).count();
        for (int c = 0; c < cells.size(); c++) {
            TableCell cell = cells.get(c);
            Table.Column column = table.columns.get(c);
            String tone = cell.tone() == Tone.PLAIN ? "" : cell.tone().name().toLowerCase(Locale.ROOT);
            String layout = column.numeric()
                    ? "number"
                    : cell.text().length() <= LONGEST_UNBROKEN ? "short" : c == firstText ? "long" : "";
            String classes = (layout + " " + tone).strip();
            row.with(td(column.show(cell))
                    .withCondClass(!classes.isEmpty(), classes)
                    .withCondTitle(!tone.isEmpty(), tone));
        }
        return row;
    }

    private DomContent numbered(Gallery.Panel panel) {
        Figure figure = panel.figure();
        DomContent shown = gallery.picture(panel)
                .map(picture -> image(picture, figure.alt()))
                .orElse(p(Picture.UNDRAWN).withClass("undrawn"));
        figureCount++;
        return figure(shown, figcaption(b("Figure " + figureCount + ". "), text(figure.fullCaption())));
    }

    private static DomContent image(Picture picture, String alt) {
        var image = img().withAlt(alt).attr("width", picture.width()).attr("height", picture.height());
        image.withSrc("data:image/png;base64," + Base64.getEncoder().encodeToString(picture.png()));
        return div(image).withClass("scroll");
    }

    private static String stylesheet() {
        try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
