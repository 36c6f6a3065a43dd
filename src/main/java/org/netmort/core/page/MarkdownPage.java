package org.netmort.core.page;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Renders a document as GitHub-flavoured Markdown, with a PNG file for each chart. */
final class MarkdownPage implements PageFormat {
    /** An underscore inside a word is never emphasis, so names such as rel_bias stay readable in the source. */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*\\[\\]<>|&~$#@]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})|:(?=//)|(?<=www)\\.");

    private static final Pattern LIST_OR_RULE = Pattern.compile("^(?=[-+=](?!\\d))|(?<=^\\d{1,9})(?=[.)]( |$))");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private final String fileName;
    private final Gallery gallery;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private int tableCount;
    private int figureCount;

    MarkdownPage(String fileName, Gallery gallery) {
        this.gallery = gallery;
        this.fileName = fileName;
    }

    Map<String, byte[]> render(Document document) {
        List<String> parts = new ArrayList<>(List.of("# " + escape(document.title)));
        if (!document.subtitle.isEmpty()) {
            parts.add(escape(document.subtitle));
        }
        if (!document.findings.isEmpty()) {
            parts.add("> **Finding.** " + join(document.findings, "\n>\n> ", MarkdownPage::escape));
        }
        if (!document.opening.blocks.isEmpty()) {
            parts.add(content(document.opening));
        }
        StringJoiner contents = new StringJoiner("\n");
        List<String> sections = new ArrayList<>();
        for (Section section : document.filledSections()) {
            String number = (sections.size() + 1) + ". ";
            contents.add(number + "[" + escape(section.heading) + "](#" + anchor(number + section.heading) + ")");
            sections.add("## " + number + escape(section.heading) + "\n\n" + content(section));
        }
        if (document.hasContents()) {
            parts.add(contents.toString());
        }
        parts.addAll(sections);
        files.put(fileName, (String.join("\n\n", parts) + "\n").getBytes(StandardCharsets.UTF_8));
        return files;
    }

    @Override
    public String subheading(String text) {
        return "### " + escape(text);
    }

    @Override
    public String paragraph(String text) {
        return escape(text);
    }

    @Override
    public String bullets(List<String> items) {
        return join(items, "\n", item -> "- " + escape(item));
    }

    @Override
    public String warning(String text) {
        return "> **Warning.** " + escape(text);
    }

    @Override
    public String listing(String text) {
        int longest = BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return fence + "\n" + text + "\n" + fence;
    }

    @Override
    public String tabular(Table table) {
        StringJoiner out = new StringJoiner("\n");
        if (!table.caption.isEmpty()) {
            tableCount++;
            out.add("**Table " + tableCount + ".** " + escape(table.caption) + "\n");
        }
        out.add(row(table.columns, column -> escape(column.heading())));
        out.add(row(table.columns, column -> column.numeric() ? "---:" : "---"));
        List<Integer> places = IntStream.range(0, table.columns.size()).boxed().toList();
        for (List<TableCell> cells : table.shownRows()) {
            out.add(row(places, c -> escape(table.columns.get(c).show(cells.get(c)))));
        }
        for (String note : table.footnotes()) {
            out.add("\n" + escape(note));
        }
        return out.toString();
    }

    @Override
    public String figures(List<Gallery.Panel> panels) {
        if (panels.size() == 1) {
            return numbered(panels.get(0), "\n\n");
        }
        StringJoiner out = new StringJoiner("\n").add("| | |").add("| --- | --- |");
        for (int i = 0; i < panels.size(); i += 2) {
            out.add(row(panels.subList(i, Math.min(i + 2, panels.size())), panel -> numbered(panel, "<br>")));
        }
        return out.toString();
    }

    @Override
    public String collapsed(Section content) {
        return "<details>\n"
                + j2html.TagCreator.summary(Prose.oneLine(content.heading)).render() + "\n\n" + content(content)
                + "\n\n</details>";
    }

    static String escape(String text) {
        String inline = MARKUP.matcher(Prose.oneLine(text).strip()).replaceAll("\\\\$0");
        return LIST_OR_RULE.matcher(inline).replaceFirst("\\\\");
    }

    private String content(Section section) {
        return String.join("\n\n", section.render(this));
    }

    private String numbered(Gallery.Panel panel, String separator) {
        Figure figure = panel.figure();
        figureCount++;
        String caption = separator + "**Figure " + figureCount + ".** " + escape(figure.fullCaption());
        Optional<Picture> picture = gallery.picture(panel);
        if (picture.isEmpty()) {
            return escape(Picture.UNDRAWN) + caption;
        }
        String name =
                fileName.replaceFirst("\\.md$", "").replaceAll("[^\\w.-]", "-") + "-figure-" + figureCount + ".png";
        files.put(name, picture.get().png());
        return "![" + escape(figure.alt()) + "](" + name + ")" + caption;
    }

    /** The anchor that repository hosts give a heading. */
    private static String anchor(String heading) {
        return heading.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    private static <T> String row(List<T> items, Function<T, String> cell) {
        return "| " + join(items, " | ", cell) + " |";
    }

    private static <T> String join(List<T> items, String separator, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }
}
