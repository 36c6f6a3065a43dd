package org.netmort.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.cli.Main;
import org.netmort.study.country.MadeUpProspects;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The three paths, as a user takes them. */
@Tag("slow")
@Tag("exhaustive")
class PageBrowserTest {
    private static Browser browser;

    @TempDir
    Path folder;

    private Path work;
    private PageServer server;

    @BeforeAll
    static void launch() throws IOException {
        browser = new Browser();
    }

    @AfterAll
    static void leave() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void serve() throws IOException {
        work = folder.resolve("netmort-work");
        server = new PageServer(work, 0, Main.class.getName());
        browser.open(server.address());
    }

    @AfterEach
    void stop() {
        browser.open("about:blank");
        server.close();
    }

    private static double bias() {
        return Double.parseDouble(browser.find(".bias strong").getText().replace("%", "")) / 100;
    }

    private byte[] byCommand(String file, String... arguments) throws IOException {
        Path out = Files.createTempDirectory(folder, "command");
        StringWriter said = new StringWriter();
        String[] all = Stream.concat(Stream.of(arguments), Stream.of("--out", out.toString()))
                .toArray(String[]::new);
        assertThat(Main.execute(new PrintWriter(said), new PrintWriter(said), all))
                .as("%s", said)
                .isZero();
        return Files.readAllBytes(out.resolve(file));
    }

    @Test
    void aDialMovesTheBiasAndTheFullRunIsTheCommands() throws IOException {
        browser.look("home");
        browser.press("main", "Check bias");
        browser.find(".questions");
        browser.look("bias-start");
        browser.press(".questions", "How well does network survival do");
        assertThat(browser.verdictWith("rwanda-meal")).contains("45q15", "±", "Monte Carlo");
        // With so few surveys, the clock has no say in the quick look.
        browser.press("main", "All settings");
        browser.press("#all", "General");
        browser.type("replicates", "40");
        browser.verdictWith("replicates: 40 ");
        browser.press("main", "All settings");
        double before = bias();

        WebElement slider = browser.find("[data-key='violations.true_positive_rate'] [type=range]");
        slider.sendKeys(Keys.ARROW_LEFT.toString().repeat(20));
        browser.verdictWith("true_positive_rate: 0.8}");
        assertThat((1 + bias()) / (1 + before)).isBetween(0.76, 0.84);
        assertThat(browser.focused()).isEqualTo(slider);
        browser.look("bias-dials");

        browser.type("violations.precision", "7");
        browser.text("[data-key='violations.precision'] .fault", "7 is out of range");
        browser.look("bias-fault");
        browser.type("violations.precision", "1");
        browser.verdictWith("precision: 1");
        assertThat(browser.count("[aria-invalid]")).isZero();

        browser.find("#yaml").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "\nmechanisms: {forgetting: 0.1");
        browser.text("#verdict", "not valid YAML");
        browser.find("#yaml[aria-invalid]");
        browser.look("bias-yaml-fault");
        browser.find("#yaml").sendKeys("}");
        browser.verdictWith("forgetting: 0.1}");
        assertThat(browser.find("[data-key='mechanisms.forgetting'] [type=text]")
                        .getDomProperty("value"))
                .isEqualTo("0.1");

        browser.press("main", "All settings");
        browser.press("#all", "Population The");
        browser.type("population.size", "50000");
        browser.verdictWith("size: 50000 ");
        browser.look("bias-all-settings");
        browser.press("aside", "Run it in full");
        browser.find(".job, #done");

        browser.open("about:blank");
        browser.open(server.address());
        browser.text(".results", "Done");
        browser.look("home-with-results");
        browser.press(".results", "rwanda-meal");
        assertThat(browser.report()).contains("45q15");
        browser.look("bias-report");
        assertThat(work.resolve("netmort-results/rwanda-meal/results.csv"))
                .hasBinaryContent(byCommand(
                        "results.csv",
                        "run",
                        work.resolve("scenarios/rwanda-meal/scenario.yaml").toString()));
    }

    @Test
    void longWorkShowsProgressAndCanBeCancelled() throws IOException {
        browser.press("main", "Check bias");
        browser.press(".questions", "How far off is a SMART");
        browser.verdictWith("household");
        browser.type("mechanisms.household_reports.omitted", "0.3");
        browser.verdictWith("omitted: 0.3");
        assertThat(bias()).isNegative();
        browser.look("bias-households");
        browser.press("main", "All settings");
        browser.press("#all", "General");
        browser.type("replicates", "100000");
        browser.press("#all", "Population The");
        browser.type("population.size", "50000");
        browser.press("aside", "Run it in full");
        browser.find("progress[value]");
        browser.text("#stage", "of 100,000 surveys are done");
        browser.look("running");
        browser.press(".job", "Cancel");
        browser.find("#cancelled");
        browser.look("cancelled");
        assertThat(work.resolve("netmort-results")).isEmptyDirectory();
        browser.press("header", "Quit");
        browser.text("main", "netmort has stopped");
        browser.look("quit");
    }

    @Test
    void anEnaFileNeedsNoAnswersAndItsTwinIsPlannedFrom() throws IOException {
        browser.press("main", "Analyse my survey");
        browser.find(".drop");
        browser.look("survey-start");
        browser.drop(Path.of("examples/ena/survey.as"));
        assertThat(browser.verdictWith("ena:")).contains("Ready");
        browser.look("survey-ena");
        browser.press("aside", "Get the report");
        assertThat(browser.report()).contains("crude death rate");
        browser.look("survey-report");
        assertThat(work.resolve("netmort-results/survey-estimates/estimates.csv"))
                .hasBinaryContent(byCommand("estimates.csv", "estimate", "examples/ena/survey.as"));

        browser.press("main", "Make its twin");
        browser.text("h1", "Twin of a survey");
        browser.report();
        browser.look("twin");
        browser.press("main", "Plan a survey from it");
        assertThat(browser.verdictWith("twin_of")).contains("Ready to plan");
        browser.type("plan.margin", "0.5");
        browser.verdictWith("margin: 0.5");
        browser.look("plan-twin");
        browser.press("aside", "Find the sample size");
        browser.find("#stage, #done");
        browser.look("planning");
        assertThat(browser.report()).contains("households");
        browser.look("plan-report");
    }

    @Test
    void rolesAreConfirmedBesideAPreviewAndNamesStayText() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Path.of("examples/network/respondents.csv")));
        lines.set(0, lines.get(0).replace("region", "<i>region</i>"));
        browser.press("main", "Analyse my survey");
        browser.drop(
                Files.write(folder.resolve("interviews.csv"), lines),
                Path.of("examples/network/deaths.csv"),
                Path.of("examples/network/known.csv"));
        browser.verdictWith("known.csv");
        browser.text(".preview th", "<i>region</i>");
        assertThat(browser.count("main i")).isZero();
        browser.look("survey-roles");

        browser.choose("[data-key='respondents.columns.stratum']", "\"<i>region</i>\"");
        browser.verdictWith("region");
        browser.look("survey-roles-chosen");
        browser.press("#verdict", "Go to it");
        assertThat(browser.focused()).isEqualTo(browser.find("[data-key=frame_size] [aria-invalid]"));
        browser.type("codes.dont_know", "99");
        browser.type("frame_size", "1200000");
        assertThat(browser.verdictWith("1200000")).contains("Ready");
        browser.look("survey-ready");
        browser.press("aside", "Get the report");
        assertThat(browser.report()).contains("45q15");
    }

    @Test
    void aGuessCanBeOverruledAndAFileRemoved() throws IOException {
        browser.press("main", "Analyse my survey");
        browser.drop(Files.writeString(folder.resolve("notes.pdf"), "notes"));
        browser.text(".drop .fault", "not a kind of file");
        browser.look("survey-refused");
        assertThat(work.resolve("surveys")).doesNotExist();

        browser.drop(Path.of("examples/household/membres.csv"));
        browser.verdictWith("rosters:");
        browser.text("[data-key='rosters.1.columns.household'] .fault", "repeat between clusters");
        browser.look("survey-roster");
        browser.choose("[data-key='rosters.1.columns.household']", "grappe, m\u00e9nage");
        assertThat(browser.verdictWith("[grappe, m\u00e9nage]")).doesNotContain("repeat between clusters");

        browser.choose(".holds", "household_totals");
        browser.verdictWith("household_totals:");
        assertThat(work.resolve("surveys/membres/analysis.yaml"))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("rosters");
        browser.press(".card", "Remove file");
        browser.text("#verdict", "No table is in use");
        assertThat(work.resolve("surveys/membres").toFile().list()).containsExactly("analysis.yaml");
    }

    @Test
    void aPlanStartsFromAProfileOrACountry() throws IOException {
        browser.press("main", "Plan a survey");
        browser.find("#from-profile");
        browser.look("plan-start");
        browser.press("#from-profile", "Start planning");
        assertThat(browser.verdictWith("profile: smart-example")).contains("Ready to plan");
        browser.look("plan-profile");

        browser.press("header", "Plan a survey");
        browser.press("main", "Add another country");
        browser.find("[name=name]").sendKeys("Atlantis");
        browser.press("#other-country", "Use the files added");
        browser.text(".job .faults", "WPP2024");
        browser.look("country-fault");

        browser.press("header", "Plan a survey");
        browser.press("main", "Add another country");
        browser.drop(MadeUpProspects.write(Files.createDirectory(folder.resolve("un")))
                .toArray(Path[]::new));
        browser.text(".drop", "Added: ");
        browser.find("[name=name]").sendKeys("Atlantis");
        browser.look("country-add");
        browser.press("#other-country", "Use the files added");
        browser.find("#done");
        browser.look("country-done");
        browser.press("main", "Plan a survey there");
        browser.press("#from-country", "Start planning");
        assertThat(browser.verdictWith("demography: ATL.csv")).contains("Ready to plan");

        browser.press("header", "Plan a survey");
        browser.choose("[name=country]", "brazil-history");
        browser.press("#from-country", "Start planning");
        browser.verdictWith("demography: brazil-history");
        browser.press("aside", "Find the sample size");
        assertThat(browser.report()).contains("households");
    }
}
