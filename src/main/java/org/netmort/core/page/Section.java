package org.netmort.core.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A run of content under a heading. Each method appends to it. */
public final class Section {
    final String heading;
    final List<Function<PageFormat, String>> blocks = new ArrayList<>();
    final List<Gallery.Panel> panels = new ArrayList<>();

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
        int width = figures.size() == 1 ? Picture.FULL_WIDTH : Picture.HALF_WIDTH;
        List<Gallery.Panel> row =
                figures.stream().map(figure -> new Gallery.Panel(figure, width)).toList();
        panels.addAll(row);
        return row.isEmpty() ? this : add(format -> format.figures(row));
    }

    /** Content that is collapsed on screen and open in print. */
    public Section details(String summary, Consumer<Section> content) {
        Section inner = new Section(summary);
        content.accept(inner);
        panels.addAll(inner.panels);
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
