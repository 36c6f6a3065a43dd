package org.netmort.instrument.sibling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmort.core.table.Column;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.PersonColumns;

/**
 * How one file spells the variables of a DHS recode. They are asked for by their names in the women's Stata file. A
 * men's recode puts an m before each, and other programs write mm1_01 as MM1$01, mm1.01 or mm1_1.
 */
final class DhsNames {
    /** Names that mark the header, in either recode. */
    static final List<String> MARKS = List.of("caseid", "v005", "v008", "v021", "mcaseid", "mv005", "mv008", "mv021");

    private static final List<String> SEPARATORS = List.of("_", "$", ".", "-", " ");
    private static final Pattern USED = Pattern.compile("m?(caseid|v0[012]\\d|(mm[12489]|b3)\\D\\d+)");

    private final List<String> header;
    private final String prefix;

    DhsNames(List<String> header) {
        this.header = header.stream().map(Labels::fold).toList();
        prefix = !this.header.contains("v008") && this.header.contains("mv008") ? "m" : "";
    }

    /** Whether a column is among the hundred or two, of thousands, that may be read. */
    static boolean isUsed(String column) {
        return USED.matcher(Labels.fold(column)).matches();
    }

    /** Every way to write a numbered variable, with # for the number. */
    static Stream<String> spellings(String variable) {
        return Stream.of("", "m").flatMap(start -> SEPARATORS.stream().map(mark -> start + variable + mark + "#"));
    }

    boolean isRecode() {
        return has("v008") && (has("v005") || numbered("mm1").isPresent());
    }

    boolean isOfMen() {
        return !prefix.isEmpty();
    }

    String of(String variable) {
        return prefix + variable;
    }

    boolean has(String variable) {
        return header.contains(of(variable));
    }

    /** The file's spelling of a numbered variable. The men's siblings may lack their m. */
    Optional<String> numbered(String variable) {
        return spellings(variable)
                .filter(name -> isOfMen() || name.startsWith(variable))
                .filter(name -> {
                    String stem = name.substring(0, name.length() - 1);
                    return header.stream()
                            .anyMatch(column -> column.startsWith(stem)
                                    && column.substring(stem.length()).matches("\\d+"));
                })
                .findFirst();
    }

    /** The places of a numbered variable's columns, by their numbers. */
    Map<Integer, Column> columns(String variable) {
        Map<Integer, Column> found = new HashMap<>();
        numbered(variable).map(PersonColumns::pattern).ifPresent(pattern -> {
            for (int c = 0; c < header.size(); c++) {
                Matcher match = pattern.matcher(header.get(c));
                if (match.matches()) found.put(Integer.valueOf(match.group(1)), new Column(c, header.get(c)));
            }
        });
        return found;
    }

    /** The columns that name a respondent: the case id, or else her cluster, household and line. */
    List<String> id() {
        List<String> parts = List.of("v001", "v002", "v003");
        return !has("caseid") && parts.stream().allMatch(this::has)
                ? parts.stream().map(this::of).toList()
                : List.of(header.contains("caseid") && !has("caseid") ? "caseid" : of("caseid"));
    }
}
