package org.netmort.survey.files;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What came of reading an analysis's files, besides the data: all that a user should be told. */
public final class ReadingLog {
    /** Rows or answers that were not taken as they stood. */
    public record Exclusion(String survey, String what, int count, String treatment) {}

    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> designNotes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Exclusion> exclusions = new LinkedHashSet<>();

    public List<Path> files() {
        return List.copyOf(files);
    }

    /** How the files were understood. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Those of the notes that every run prints: the columns' roles, the design, and the rows not kept. */
    public List<String> designNotes() {
        return List.copyOf(designNotes);
    }

    /** What may make the estimates wrong. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<Exclusion> exclusions() {
        return List.copyOf(exclusions);
    }

    void opened(Path file) {
        files.add(file);
    }

    void note(String text) {
        notes.add(shortened(text));
    }

    void noteDesign(String text) {
        note(text);
        designNotes.add(shortened(text));
    }

    public void warn(String text) {
        warnings.add(shortened(text));
    }

    /** A table that is read twice tells of the same rows twice, which count once. */
    void exclude(Exclusion exclusion) {
        if (exclusion.count() > 0) {
            exclusions.add(new Exclusion(
                    exclusion.survey(), shortened(exclusion.what()), exclusion.count(), exclusion.treatment()));
        }
    }

    /** Reports are passed on, so they name files without the folders of whoever made them. */
    private String shortened(String text) {
        String shown = text;
        for (Path file : files) {
            shown = shown.replace(file.toString(), String.valueOf(file.getFileName()));
        }
        return shown;
    }
}
