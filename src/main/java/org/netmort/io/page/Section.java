package org.netmort.io.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A run of content under a heading. Each method appends to it. */
public final class Section {
    final String heading;
    final List<Block> blocks = new ArrayList<>();

    Section(String heading) {
        this.heading = heading;
    }

    public Section subheading(String text) {
        return add(new Block.Subheading(text));
    }

    public Section paragraph(String text) {
        return text.isBlank() ? this : add(new Block.Paragraph(text));
    }

    public Section bullets(String... items) {
        return bullets(List.of(items));
    }

    public Section bullets(List<String> items) {
        return items.isEmpty() ? this : add(new Block.Bullets(List.copyOf(items)));
    }

    public Section warning(String text) {
        return add(new Block.Warning(text));
    }

    public Section code(String text) {
        return add(new Block.Code(text.replace("\r\n", "\n").stripTrailing()));
    }

    public Section table(Table table) {
        return add(new Block.Tabular(table));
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
        return figures.isEmpty() ? this : add(new Block.Figures(List.copyOf(figures)));
    }

    /** Content that is collapsed on screen and open in print. */
    public Section details(String summary, Consumer<Section> content) {
        Section inner = new Section(summary);
        content.accept(inner);
        return inner.blocks.isEmpty() ? this : add(new Block.Details(inner));
    }

    public Section details(String summary, Table table) {
        return details(summary, inner -> inner.table(table));
    }

    private Section add(Block block) {
        blocks.add(block);
        return this;
    }
}
