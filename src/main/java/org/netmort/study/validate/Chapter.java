package org.netmort.study.validate;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.core.page.Table;

/** What the YAML files of the parts have in common. A name in braces, in any text of the report, is a number to be quoted. */
record Chapter(
        @Key(doc = "The part's heading.") String heading,
        @Key(doc = "Its scenario.", def = "''") String world,
        @Key(doc = "What it claims.") Map<String, Check.Claim> checks,
        @Key(doc = "Words that it may need.") Map<String, String> phrases,
        @Key(doc = "Its section, in order.") List<Block> report) {
    /** One piece of a report. The part supplies a table's rows and a figure's chart, under their names. */
    record Block(
            @Key(doc = "A paragraph.", def = "''", shorthand = true)
            String paragraph,

            @Key(doc = "A subheading.") @Nullable String subheading,
            @Key(doc = "A listing.") @Nullable String code,
            @Key(doc = "A list.") List<String> bullets,
            @Key(doc = "Figures, side by side.") Map<String, Legend> figures,
            @Key(doc = "A table's name.") @Nullable String table,
            @Key(doc = "Its caption.", def = "''") String caption,
            @Key(doc = "Its columns of text.") List<String> text,
            @Key(doc = "Its columns of numbers.") List<String> numbers,
            @Key(doc = "Its footnotes.") List<String> note,
            @Key(doc = "A line that hides it.") @Nullable String foldedUnder) {
        Table emptyTable() {
            Table empty = new Table(caption).text(text.toArray(String[]::new)).numbers(numbers.toArray(String[]::new));
            note.forEach(empty::note);
            return empty;
        }
    }

    record Legend(
            @Key(doc = "The caption.") String caption,
            @Key(doc = "What it shows.") String alt) {}
}
