package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmort.core.Numbers;
import org.netmort.core.page.Chart;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;

/** A chapter, being filled with what its part finds. */
final class ChapterDraft {
    private static final Pattern BLANK = Pattern.compile("\\{(\\w+)}");

    private final Chapter chapter;
    private final Map<String, List<Comparison>> comparisons = new LinkedHashMap<>();
    private final Map<String, Table> tables = new HashMap<>();
    private final Map<String, Chart> charts = new HashMap<>();
    private final Map<String, String> quoted = new HashMap<>();

    ChapterDraft(Chapter chapter) {
        this.chapter = chapter;
        chapter.checks().keySet().forEach(check -> comparisons.put(check, new ArrayList<>()));
        chapter.report().stream()
                .filter(block -> block.table() != null)
                .forEach(block -> tables.put(block.table(), block.emptyTable()));
    }

    /** Adds a comparison to a check, and hands it back. */
    Comparison compare(String check, Comparison comparison) {
        named(comparisons, check).add(comparison);
        return comparison;
    }

    Table table(String name) {
        return named(tables, name);
    }

    ChapterDraft chart(String name, Chart chart) {
        charts.put(name, chart);
        return this;
    }

    ChapterDraft quote(String name, String text) {
        quoted.put(name, text);
        return this;
    }

    ChapterDraft quote(String name, double count) {
        return quote(name, Numbers.count(count));
    }

    String phrase(String name) {
        return filled(named(chapter.phrases(), name));
    }

    Evidence finish(String... findings) {
        List<Check> checks = new ArrayList<>();
        chapter.checks().forEach((name, claim) -> checks.add(new Check(claim, named(comparisons, name))));
        Consumer<Section> details = section -> chapter.report().forEach(block -> write(block, section));
        return new Evidence(chapter.heading(), checks, List.of(findings), details);
    }

    private void write(Chapter.Block block, Section section) {
        if (block.subheading() != null) section.subheading(block.subheading());
        if (block.code() != null) section.code(block.code());
        List<Figure> figures = new ArrayList<>();
        block.figures()
                .forEach((name, words) ->
                        figures.add(new Figure(named(charts, name), filled(words.caption()), words.alt())));
        section.paragraph(filled(block.paragraph()))
                .bullets(block.bullets().stream().map(this::filled).toList())
                .figures(figures);
        if (block.table() == null) return;
        if (block.foldedUnder() == null) section.table(table(block.table()));
        else section.details(block.foldedUnder(), table(block.table()));
    }

    private String filled(String text) {
        return BLANK.matcher(text).replaceAll(blank -> Matcher.quoteReplacement(named(quoted, blank.group(1))));
    }

    private <T> T named(Map<String, T> things, String name) {
        return Objects.requireNonNull(things.get(name), () -> chapter.heading() + " has no '" + name + "'");
    }
}
