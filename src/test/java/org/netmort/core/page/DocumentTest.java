package org.netmort.core.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
    private static final String MARKUP = "<script>\"a\" & *b* | [c](d)</script>";

    private static Document everyElement(String text) {
        Table table = new Table(text)
                .text(text)
                .numbers(text)
                .cells(TableCell.fail(text), TableCell.of(""))
                .note(text);
        Plot plot = new Plot(Axis.linear("x"), Axis.percent("y"))
                .add(ChartSeries.connected("s").add(1000, 0.005).add(2500, 0.02));
        Figure figure = new Figure(plot, text, text);
        Document page = new Document(text).subtitle(text).finding(text);
        page.opening().warning(text);
        page.section(text).subheading(text).paragraph(text).bullets(text);
        page.section("Empty");
        page.section("Charts").figure(figure).figures(figure, figure);
        page.section("Tables").table(table).details(text, table);
        return page;
    }

    private static String markdown(Document page) {
        return new String(page.markdownFiles("r.md").get("r.md"), StandardCharsets.UTF_8);
    }

    @Test
    void htmlKeepsTextAsTextAndRequestsNothing() {
        Document page = everyElement(MARKUP);
        page.section("Code").code(MARKUP);
        assertThat(page.html())
                .doesNotContain("<script", "\"a\"", "url(", "@import", "<link")
                .doesNotContainPattern("src=\"(?!data:image/png)|href=\"(?!#)")
                .contains("alt=\"&lt;script&gt;&quot;a&quot; &amp; *b*");
    }

    @Test
    void numbersWhatIsShownAndLeavesOutEmptySections() {
        assertThat(everyElement("t").html().replaceAll("base64,[^\"]*", ""))
                .containsSubsequence(
                        "href=\"#section-3\">Tables",
                        "Figure 1.",
                        "Figure 2.",
                        "Figure 3.",
                        "id=\"section-3\"",
                        "Table 1.",
                        "Table 2.")
                .contains("✗ t", "<td class=\"number\">–</td>")
                .doesNotContain("Empty");
    }

    @Test
    void markdownKeepsTextAsText() {
        // The summary is a block of HTML, in which Markdown is not read.
        assertThat(markdown(everyElement(MARKUP)).replaceFirst("<summary>&lt;script[^<]*</summary>", ""))
                .doesNotContain("<script>", "*b*", "[c]");
        assertThat(MarkdownPage.escape("a|b\n# _c_ rel_bias")).isEqualTo("a\\|b \\# \\_c\\_ rel_bias");
        assertThat(Stream.of("- a", "1. a", "---", "-1.5%", "0.25").map(MarkdownPage::escape))
                .containsExactly("\\- a", "1\\. a", "\\---", "-1.5%", "0.25");
        Document page = new Document("t");
        page.section("s").code("```\nx");
        assertThat(markdown(page)).endsWith("````\n```\nx\n````\n");
    }

    @Test
    void markdownLinksToChartsBesideIt(@TempDir Path folder) throws IOException {
        everyElement("t").writeMarkdown(folder.resolve("my report.md"));
        String text = Files.readString(folder.resolve("my report.md"));
        for (int i = 1; i <= 3; i++) {
            assertThat(text).contains("![t](my-report-figure-" + i + ".png)");
            assertThat(folder.resolve("my-report-figure-" + i + ".png")).isNotEmptyFile();
        }
    }

    @Test
    void sameBytesInAnotherLocale() {
        String expected = everyElement("t").html();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(everyElement("t").html()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void plainTextAlignsAndCountsWhatItLeavesOut() {
        Table table = new Table("Bias").text("Group").numbers("n").limit(2, "results.csv");
        table.row("a\nb", "1,000")
                .cells(TableCell.of("women"), TableCell.warn("7"))
                .row("men", "8");
        assertThat(table.plainText()).isEqualTo("""
                Bias
                Group      n
                -----  -----
                a b    1,000
                women    ! 7
                ! marks a caution.
                1 of 3 rows left out here; see results.csv.
                """);
        assertThatThrownBy(() -> table.row("short")).hasMessageContaining("has 2 columns");
    }

    @Test
    void columnsThatSayNothingAreLeftOut() {
        Table table = TableColumns.over(List.of("a", "bb"))
                .text("Name", name -> name)
                .unlessConstant()
                .text("Same", name -> "x")
                .unlessConstant()
                .number("None", name -> "")
                .unlessEmpty()
                .number("Some", name -> name.substring(1))
                .unlessEmpty()
                .table("");
        assertThat(table.plainText()).isEqualTo("Name  Some\n----  ----\na\nbb       b\n");
    }

    @Test
    void withoutGraphicsThePageIsStillWritten() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "--limit-modules",
                        "java.base",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Bare.class.getName())
                .redirectErrorStream(true)
                .start();
        String page = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(page).isZero();
        assertThat(page)
                .contains("could not be drawn", "fonts-dejavu-core", "Figure 3.", "<table", "</html>")
                .doesNotContain("<img");
    }

    static final class Bare {
        private Bare() {}

        public static void main(String[] args) {
            System.out.print(everyElement("t").html());
        }
    }
}
