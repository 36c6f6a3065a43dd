package org.netmort.core.page;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.netmort.core.Numbers;

/** A grid of shaded, labelled cells. Columns run from the left and rows from the top, in the order first named. */
public final class HeatMap implements Chart {
    record Place(String column, String row) {}

    record Tile(double value, String text) {}

    final String columnTitle;
    final String rowTitle;
    final String valueTitle;
    final Map<Place, Tile> tiles = new LinkedHashMap<>();
    final Set<Place> marked = new HashSet<>();
    String markMeaning = "";
    double reach;
    OptionalDouble centre = OptionalDouble.empty();
    Optional<DoubleFunction<String>> endFormat = Optional.empty();

    public HeatMap(String columnTitle, String rowTitle, String valueTitle) {
        this.columnTitle = columnTitle;
        this.rowTitle = rowTitle;
        this.valueTitle = valueTitle;
    }

    /** A cell that shows its value to three digits. */
    public HeatMap cell(String column, String row, double value) {
        return cell(column, row, value, Numbers.significant(value, 3));
    }

    /** A cell shaded by its value that shows this text. NaN leaves it unshaded. */
    public HeatMap cell(String column, String row, double value, String text) {
        if (tiles.putIfAbsent(new Place(column, row), new Tile(value, text)) != null) {
            throw new IllegalArgumentException("The cell at '" + column + "', '" + row + "' is given twice");
        }
        return this;
    }

    /** Outlines a cell. */
    public HeatMap mark(String column, String row) {
        marked.add(new Place(column, row));
        return this;
    }

    /** Says in the legend what an outline means. */
    public HeatMap marksMean(String meaning) {
        markMeaning = meaning;
        return this;
    }

    /** Keeps the darkest shade for at least this distance from the centre, so that several maps can share a scale. */
    public HeatMap reaching(double distance) {
        reach = distance;
        return this;
    }

    /** Labels the ends of the legend from their values, for cells whose text says more than the value. */
    public HeatMap endsLabelled(DoubleFunction<String> format) {
        endFormat = Optional.of(format);
        return this;
    }

    /** Shades blue below this value and orange above it. Otherwise larger is darker. */
    public HeatMap centredOn(double value) {
        centre = OptionalDouble.of(value);
        return this;
    }
}
