package org.netmort.core.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A run of content under a heading. Each method appends to it. */
public final class Section {
    final String heading;
    final List<Function<PageFormat, String>> blocks = new ArrayList<>();

    Section(String heading) {
        this.heading = heading;
    }

    public Section subheading(String text) {
        return add(format -> format.subheading(text));
    }

    public Section paragraph(String text) {
        return text.isBlank() ? this : add(format -> format.paragraph(text));
    }

    public Section bullets(String... items) {
        return bullets(List.of(items));
    }

    public Section bullets(List<String> items) {
        List<String> copy = List.copyOf(items);
        return copy.isEmpty() ? this : add(format -> format.bullets(copy));
    }

    public Section warning(String text) {
        return add(format -> format.warning(text));
    }

    public Section code(String text) {
        return add(format -> format.listing(text.replace("\r\n", "\n").stripTrailing()));
    }

    public Section table(Table table) {
        return add(format -> format.tabular(table));
    }

    public Section tableIfAny(Table table) {
        return table.isEmpty() ? this : table(table);
    }

    /** A figure across the page. */
    public Section figure(Figure figure) {
        return figures(figure);
    }

    /** Figures side by side, two to a row. One alone spans the page. */
    public Section figures(Figure... figures) {
        return figures(List.of(figures));
    }

    public Section figures(List<Figure> figures) {
        List<Figure> copy = List.copyOf(figures);
        return copy.isEmpty() ? this : add(format -> format.figures(copy));
    }

    /** Content that is collapsed on screen and open in print. */
    public Section details(String summary, Consumer<Section> content) {
        Section inner = new Section(summary);
        content.accept(inner);
        return inner.blocks.isEmpty() ? this : add(format -> format.collapsed(inner));
    }

    public Section details(String summary, Table table) {
        return details(summary, inner -> inner.tableIfAny(table));
    }

    List<String> render(PageFormat format) {
        return blocks.stream().map(block -> block.apply(format)).toList();
    }

    private Section add(Function<PageFormat, String> block) {
        blocks.add(block);
        return this;
    }
}
