package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.study.validate.Faults;
import picocli.CommandLine;

@Tag("slow")
class ValidateCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int validate(String part, String into, String threads) {
        return Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                "validate",
                "--only",
                part,
                "--seed",
                "7",
                "--threads",
                threads,
                "--quiet",
                "--out",
                folder.resolve(into).toString());
    }

    @Test
    void writesTheSameReportOnAnyNumberOfThreads() {
        assertThat(validate("formulas", "one", "1")).isZero();
        assertThat(validate("formulas", "three", "3")).isZero();
        for (String name : List.of("report.html", "validation.md", "checks.csv", "run.json")) {
            assertThat(folder.resolve("one").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("three").resolve(name));
        }
        assertThat(folder.resolve("one/validation.md"))
                .content(StandardCharsets.UTF_8)
                .contains("only some of the suite", "--seed 7 --only formulas")
                .containsPattern("Would catch(?s).*a relative gap below -1e-9 or above 1e-9");
        assertThat(folder.resolve("one/checks.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("passed,would_catch", ",1,a relative gap below -1e-9 or above 1e-9");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aFailedCheckGivesStatusOneAndStillWritesTheReport() {
        ValidateCommand command = new ValidateCommand();
        command.estimators = Faults.scaled("household", 1.01);
        int status = new CommandLine(command)
                .setOut(new PrintWriter(out, true))
                .execute("--only", "formulas", "--quiet", "--out", folder.toString());
        assertThat(status).isEqualTo(1);
        assertThat(out.toString()).contains("failed: Formulas");
        assertThat(folder.resolve("validation.md"))
                .content(StandardCharsets.UTF_8)
                .containsPattern("fail.*household cdr");
    }

    @Test
    void aMisspeltPartIsRefusedBeforeAnyWork() {
        assertThat(validate("covrage", "none", "1")).isEqualTo(2);
        assertThat(err.toString()).contains("--only", "'coverage'");
        assertThat(folder.resolve("none")).doesNotExist();
    }
}
