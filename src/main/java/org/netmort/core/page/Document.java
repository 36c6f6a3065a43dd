package org.netmort.core.page;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A report, built once and written as HTML or Markdown. All text is plain: nothing in it is read as markup.
 *
 * <pre>{@code
 * Document page = new Document("Degree ratio").subtitle("1,000 surveys").finding("45q15 is 3% too low.");
 * page.section("Bias").paragraph("...").figure(new Figure(plot, caption, alt)).table(table);
 * page.writeHtml(folder.resolve("report.html"));
 * }</pre>
 */
public final class Document {
    /** A contents list helps only from this many sections on. */
    private static final int FEWEST_LISTED = 3;

    final String title;
    final List<String> findings = new ArrayList<>();
    final List<Section> sections = new ArrayList<>();
    final Section opening = new Section("");
    String subtitle = "";

    public Document(String title) {
        this.title = title;
    }

    /** Loads the fonts and the code of charts, so that a thread with time to spare can do so ahead of the report. */
    public static void prepareCharts() {
        Plot plot = new Plot(Axis.categories("x"), Axis.linear("y"))
                .add(ChartSeries.connected("a").add("b", 1, 0, 2).add("c", 2))
                .horizontalBand(0, 1, "");
        Picture.of(plot, Picture.HALF_WIDTH);
    }

    public Document subtitle(String text) {
        subtitle = text;
        return this;
    }

    /** Adds paragraphs to the opening box. The first is set larger. */
    public Document finding(String... paragraphs) {
        return finding(List.of(paragraphs));
    }

    public Document finding(List<String> paragraphs) {
        findings.addAll(paragraphs);
        return this;
    }

    /** What stands between the finding and the contents, such as warnings. */
    public Section opening() {
        return opening;
    }

    /** Starts a numbered section. One that stays empty is left out. */
    public Section section(String heading) {
        Section section = new Section(heading);
        sections.add(section);
        return section;
    }

    /** One self-contained page. */
    public String html() {
        return new HtmlPage(gallery()).render(this);
    }

    public void writeHtml(Path file) throws IOException {
        Files.write(file, html().getBytes(StandardCharsets.UTF_8));
    }

    /** The Markdown file of this name and its charts ({@code NAME-figure-1.png} and so on), by file name. */
    public Map<String, byte[]> markdownFiles(String fileName) {
        return new MarkdownPage(fileName, gallery()).render(this);
    }

    /** Writes the Markdown file, and its charts beside it. */
    public void writeMarkdown(Path file) throws IOException {
        for (var entry : markdownFiles(String.valueOf(file.getFileName())).entrySet()) {
            Files.write(file.resolveSibling(entry.getKey()), entry.getValue());
        }
    }

    private Gallery gallery() {
        List<Gallery.Panel> panels = new ArrayList<>(opening.panels);
        sections.forEach(section -> panels.addAll(section.panels));
        return new Gallery(panels);
    }

    List<Section> filledSections() {
        return sections.stream().filter(section -> !section.blocks.isEmpty()).toList();
    }

    boolean hasContents() {
        return filledSections().size() >= FEWEST_LISTED;
    }
}
