package org.netmort.core.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;
import org.netmort.core.InputException;

/** A run on another machine, whose lock this one cannot see, is played by writing its claim. */
class ClaimTest {
    private static final Provenance WORK = Provenance.of("run", 1);
    private static final String ELSEWHERE = Claim.PREFIX + "node-7-5eed-42";
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private Path claim(String name, Duration age, String start) {
        try {
            return Files.setLastModifiedTime(
                    Files.writeString(folder.resolve(name), start),
                    FileTime.from(Instant.now().minus(age)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Path> claims() throws IOException {
        return Disk.list(folder).stream()
                .filter(file -> file.getFileName().toString().startsWith(Claim.PREFIX))
                .toList();
    }

    private OutputFolder open(Consumer<String> listener) {
        return new Destination(folder, true, listener).open("x", WORK);
    }

    @Test
    void aRunOnAnotherMachineKeepsItsFolder() throws IOException {
        Path other = claim(ELSEWHERE, Duration.ofSeconds(3), "1");
        assertThatThrownBy(() -> open(waiting -> claim(ELSEWHERE, Duration.ZERO, "1")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Another netmort is writing", "process 42 on node-7");
        assertThat(claims()).containsExactly(other);
        assertThat(folder.resolve(OutputFolder.UNFINISHED)).doesNotExist();
    }

    @Test
    void anOldClaimLapsesAtOnce() throws IOException {
        claim(ELSEWHERE, Duration.ofMinutes(2), "1");
        open(notes::add).close();
        assertThat(notes).isEmpty();
        assertThat(claims()).isEmpty();
    }

    @Test
    void aClaimThatIsNotRenewedLapsesEvenIfItsClockIsAhead() throws Exception {
        claim(ELSEWHERE, Duration.ofHours(-1), "1");
        Claim.stake(folder, true, Duration.ofMillis(240), notes::add).close();
        assertThat(notes).singleElement().asString().contains("process 42 on node-7", "Waiting");
        assertThat(claims()).isEmpty();
    }

    @Test
    void aClaimIsRenewed() throws Exception {
        try (Claim own = Claim.stake(folder, true, Duration.ofMillis(240), notes::add)) {
            Path file = folder.resolve(own.name());
            FileTime first = Files.getLastModifiedTime(file);
            Shell.await(() -> Files.getLastModifiedTime(file).compareTo(first) > 0);
            assertThat(file).hasContent(Claim.start(ProcessHandle.current()));
        }
    }

    @Test
    void withoutLocksAProcessOfThisMachineKeepsItsFolderForAsLongAsItLives() throws Exception {
        ProcessHandle living = ProcessHandle.current().parent().orElseThrow();
        String name = Claim.PREFIX + Claim.MACHINE + "-" + living.pid();
        claim(name, Duration.ofHours(1), Claim.start(living));
        assertThatThrownBy(() -> Claim.stake(folder, false, Claim.LAPSE, notes::add))
                .hasMessageContaining("process " + living.pid());

        claim(name, Duration.ofHours(1), "an earlier owner of that number");
        claim(Claim.PREFIX + Claim.MACHINE + "-" + Integer.MAX_VALUE, Duration.ZERO, "1");
        Claim.stake(folder, false, Claim.LAPSE, notes::add).close();
        assertThat(notes).isEmpty();
        assertThat(claims()).isEmpty();
    }

    @Test
    void aRunThatWasTakenForDeadLeavesItsSuccessorsWork() throws IOException {
        Path successors;
        try (OutputFolder out = open(notes::add)) {
            Files.delete(claims().get(0));
            successors = Files.writeString(out.file("a.csv"), "half");
            assertThatThrownBy(out::finish).hasMessageContaining("took over");
        }
        assertThat(successors).hasContent("half");
        assertThat(folder.resolve("a.csv")).doesNotExist();
    }
}
