package org.netmort.survey.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/** The columns that KoboToolbox, ODK, SurveyCTO and CommCare add to a form's answers. */
final class FieldExports {
    /** A column of a repeat's table, and the column of its parent's that it points at. */
    record Pointer(String child, String parent) {}

    static final String PARENT_INDEX = "_parent_index";
    static final String PARENT_TABLE = "_parent_table_name";
    static final String INDEX = "_index";

    /** The surest first: KoboToolbox's _submission__ columns reach the interview from a repeat at any depth. */
    static final List<Pointer> POINTERS = List.of(
            new Pointer("_submission__id", "_id"),
            new Pointer("_submission__uuid", "_uuid"),
            new Pointer(PARENT_INDEX, INDEX),
            new Pointer("parent_key", "key"),
            new Pointer("parent_key", "instanceid"),
            new Pointer("number__0", "number"));

    private static final Pattern METADATA = Pattern.compile(
            "x?_.*|(.*\\W)?(instanceid|rootuuid|formid)|(parent_)?key|set.of.*|submissiondate|number(__\\d)?|received_on|form_link|review.*|");

    private FieldExports() {}

    /** The first of these that the table has; R puts an X before a name that starts with an underscore. */
    static Optional<Column> find(TableReader table, String... names) {
        return Stream.of(names)
                .flatMap(name -> name.startsWith("_") ? Stream.of(name, "x" + name) : Stream.of(name))
                .flatMap(name -> table.matches(name).stream())
                .findFirst();
    }

    /** The column that is the same in every copy of one submission. */
    static Optional<Column> submission(TableReader table) {
        return find(table, "_uuid", "instanceid", "formid");
    }

    /** Whether its rows belong to those of another table. */
    static boolean isRepeat(TableReader table) {
        return POINTERS.stream()
                .anyMatch(pointer -> find(table, pointer.child()).isPresent());
    }

    /** The export's own name for each row. */
    static Optional<Column> rowId(TableReader table) {
        return find(table, INDEX)
                .or(() -> find(table, "submissiondate", "instanceid", "parent_key")
                        .flatMap(any -> find(table, "key")))
                .or(() -> find(table, "formid", "number__0").flatMap(any -> find(table, "number")))
                .or(() -> submission(table));
    }

    /** The columns that hold what was answered, and when. */
    static List<Column> answers(TableReader table) {
        List<String> header = table.header();
        return IntStream.range(0, header.size())
                .filter(i -> !METADATA.matcher(Labels.fold(header.get(i))).matches())
                .mapToObj(i -> new Column(i, header.get(i)))
                .toList();
    }
}
