package org.netmort.survey;

import java.util.List;
import org.netmort.core.compute.Rows;

/** A categorical column: each row's code indexes the levels. Two columns of one name match by their levels' text. */
public record Variable(String name, List<String> levels, int[] codes) {
    public Variable select(int[] rows) {
        return new Variable(name, levels, Rows.pick(codes, rows));
    }
}
