package org.netmort.cli.serve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.core.Faults;
import org.netmort.core.Lists;
import org.netmort.core.config.Field;
import org.netmort.core.config.KeyValues;
import org.netmort.core.config.Resolved;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.TableSource;
import org.netmort.study.estimate.Analysis;
import org.netmort.study.estimate.AnalysisDraft;
import org.netmort.study.estimate.AnalysisFile;
import org.netmort.study.estimate.LoadedAnalysis;
import org.netmort.survey.files.BareFile;

/**
 * A table among a survey's files.
 *
 * @param sheet empty unless the file is a workbook of several
 */
record SurveyTable(Draft draft, Path file, String sheet) {
    /** Formats whose columns are known. */
    static final Set<String> STANDARD = Set.of("ena", "dhs");

    private static final String KNOWN = "known_populations";
    private static final int ROWS_SHOWN = 5;

    static List<SurveyTable> of(Draft draft, Path file) {
        List<String> sheets =
                new Faults().attempt(() -> TableReader.sheets(file)).orElse(List.of());
        return Lists.mapped(sheets.size() > 1 ? sheets : List.of(""), sheet -> new SurveyTable(draft, file, sheet));
    }

    /** The keys of an analysis that name a table. */
    static List<Field> kinds() {
        return Lists.where(
                Field.visible(Analysis.class),
                field -> KeyTree.field(KeyTree.item(field.type()), "file").isPresent());
    }

    /** Puts a new file in the analysis as what it seems to be, unless the analysis names it or has such a table. */
    static void guess(Draft draft, Path file) {
        if (draft.readable().isEmpty()
                || draft.yaml().matches("(?s).*[\\s\"'{]" + Pattern.quote(String.valueOf(file.getFileName())) + ".*")) {
            return;
        }
        Optional<KeyValues> implied = AnalysisFile.of(file).implied();
        if (implied.isEmpty()) {
            of(draft, file).forEach(table -> new Faults().check(table::guess));
        } else if (!LoadedAnalysis.isAnalysis(draft.settings())) {
            Resolved.tree(implied.get(), path -> String.valueOf(path.getFileName()))
                    .properties()
                    .forEach(key -> draft.set(key.getKey(), key.getValue().toString()));
        }
    }

    private void guess() {
        AnalysisDraft guesses = guesses();
        for (String key :
                guesses.guesses(KNOWN).size() == 2 && header().size() < 5 ? List.of(KNOWN) : guesses.likeliestKeys()) {
            if (draft.settings().find(key).isEmpty() || isList(key)) {
                use(key);
            }
        }
    }

    private AnalysisDraft guesses() {
        return new AnalysisDraft(new BareFile(file, header()));
    }

    private boolean isList(String kind) {
        return KeyTree.isList(draft.errand().keys().find(kind).orElseThrow().type());
    }

    /** Adds it under a key, with the roles that its columns' names suggest. */
    void use(String kind) {
        KeyValues section = KeyValues.of("file", name()).and("sheet", sheet.isEmpty() ? null : sheet);
        if (!STANDARD.contains(kind)) {
            section.and("columns", guesses().guesses(kind));
        }
        // An item past the end of a list is added to it.
        draft.set(
                isList(kind) ? kind + ".9999" : kind,
                Resolved.tree(section, Path::toString).toString());
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    /** The dotted keys of the sections that name it. One that names no sheet is shown with the first. */
    List<String> uses(KeyForm form) {
        boolean first = of(draft, file).get(0).equals(this);
        return kinds().stream()
                .filter(kind -> form.written.find(kind.name()).isPresent())
                .flatMap(kind -> isList(kind.name())
                        ? form.items(kind.name()).stream().map(n -> kind.name() + "." + n)
                        : Stream.of(kind.name()))
                .filter(key -> name().equals(
                                form.value(form.value(key + ".file").isEmpty() ? "respondents.file" : key + ".file")))
                .filter(key -> form.value(key + ".sheet").isEmpty()
                        ? first
                        : sheet.isEmpty() || form.value(key + ".sheet").equalsIgnoreCase(sheet))
                .toList();
    }

    private TableReader open() {
        return TableReader.open(new TableSource(file, sheet.isEmpty() ? null : sheet), List.of());
    }

    List<String> header() {
        try (TableReader reader = open()) {
            return reader.header();
        }
    }

    /** The header and the first rows, as far as a number of columns. */
    List<List<String>> preview(int mostColumns) {
        try (TableReader reader = open()) {
            List<String> names = reader.header().stream().limit(mostColumns).toList();
            List<List<String>> rows = new ArrayList<>(List.of(names));
            while (rows.size() <= ROWS_SHOWN && reader.next()) {
                rows.add(IntStream.range(0, names.size())
                        .mapToObj(c -> new Faults()
                                .attempt(() -> reader.text(new Column(c, names.get(c))))
                                .orElse("?"))
                        .toList());
            }
            return rows;
        }
    }
}
