package org.netmort.core.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.InputException;

class OutputFolderTest {
    private static final Provenance FIRST = Provenance.of("run", 1);
    private static final Provenance SECOND = Provenance.of("run", 2);

    @TempDir
    Path folder;

    private void write(Provenance work, boolean overwrite, String name) throws IOException {
        try (OutputFolder out = new Destination(folder, overwrite, note -> {}).open("x", work)) {
            Files.writeString(out.file(name), "result");
            out.finish();
        }
    }

    private List<String> visible() throws IOException {
        return Disk.list(folder).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.startsWith("."))
                .toList();
    }

    @Test
    void onlyTheSameWorkMayWriteAgain() throws IOException {
        write(FIRST, false, "a.csv");
        write(FIRST, false, "a.csv");
        assertThatThrownBy(() -> write(SECOND, false, "b.csv"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("differs in 'seed'");
        assertThat(visible()).containsExactly("a.csv", "run.json");
    }

    @Test
    void overwritingReplacesOnlyWhatNetmortWrote() throws IOException {
        write(FIRST, false, "a.csv");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        write(SECOND, true, "b.csv");
        assertThat(visible()).containsExactly("b.csv", "notes.txt", "run.json");
        assertThatThrownBy(() -> write(FIRST, true, "notes.txt")).hasMessageContaining("is in the way");
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
        assertThat(folder.resolve("b.csv")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.csv", "run.json"})
    void aFolderOfTheUsersIsLeftAlone(String name) throws IOException {
        Files.writeString(folder.resolve(name), "{}");
        assertThatThrownBy(() -> write(FIRST, true, "results.csv"))
                .hasMessageContaining("did not write, such as " + name);
        assertThat(Disk.list(folder)).containsExactly(folder.resolve(name));
    }

    @Test
    void anEditedResultIsTheUsers() throws IOException {
        write(FIRST, false, "analysis.yaml");
        Path edited = Files.writeString(folder.resolve("analysis.yaml"), "mine");
        assertThatThrownBy(() -> write(FIRST, false, "analysis.yaml")).hasMessageContaining("was edited");
        assertThatThrownBy(() -> write(SECOND.files(List.of(edited)), true, "b.csv"))
                .hasMessageContaining("which this command reads");
        assertThat(edited).hasContent("mine");
    }

    @Test
    void aCommandThatFailsLeavesWhatWasThere() throws IOException {
        write(FIRST, false, "a.csv");
        try (OutputFolder out = new Destination(folder, true, note -> {}).open("x", SECOND)) {
            Files.writeString(out.file("a.csv"), "half");
        }
        Destination.of(folder.resolve("new")).open("x", FIRST).close();
        assertThat(folder.resolve("a.csv")).hasContent("result");
        assertThat(visible()).containsExactly("a.csv", "run.json");
        assertThat(OutputFolder.begun(folder)).isEmpty();
    }

    @Test
    void checkpointsServeOnlyTheSameWork(@TempDir Path inputs) throws IOException {
        Path rates = Files.writeString(inputs.resolve("rates.csv"), "1");
        Provenance work = FIRST.files(List.of(rates));
        try (OutputFolder out = Destination.of(folder).open("x", work)) {
            Files.writeString(out.checkpoints().resolve("half"), "half");
        }
        try (OutputFolder out = Destination.of(folder).open("x", work)) {
            assertThat(out.checkpoints().resolve("half")).hasContent("half");
        }
        Provenance changed = FIRST.files(List.of(Files.writeString(rates, "2")));
        assertThatThrownBy(() -> write(changed, false, "a.csv"))
                .hasMessageContaining("cannot be resumed, because 'files' has changed");
        try (OutputFolder out = new Destination(folder, true, note -> {}).open("x", changed)) {
            assertThat(out.checkpoints()).isEmptyDirectory();
        }
    }

    @Test
    void twoCannotWriteAtOnce() throws IOException {
        try (OutputFolder out = Destination.of(folder).open("x", FIRST)) {
            assertThatThrownBy(() -> write(FIRST, false, "a.csv")).hasMessageContaining("Another netmort is writing");
            assertThat(out.staging()).exists();
        }
        write(FIRST, false, "a.csv");
    }

    @ParameterizedTest
    @CsvSource({"my study, my-study", "../../up, up", "'..', results"})
    void aNameStaysInsideTheResultsFolder(String name, String safe) {
        assertThat(new Destination(null, false, note -> {}).preferred(name))
                .isEqualTo(Path.of("netmort-results", safe));
    }
}
