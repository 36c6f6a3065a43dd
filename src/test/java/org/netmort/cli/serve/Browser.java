package org.netmort.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchSessionException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Chromium on a small laptop's screen. With -Dnetmort.screenshots=FOLDER, each state that a test names is saved. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private final ChromeDriverService service;
    private final RemoteWebDriver driver;

    Browser() throws IOException {
        Optional<File> chromium = onPath("chromium");
        Optional<File> chromedriver = onPath("chromedriver");
        if (!Boolean.getBoolean("netmort.requireBrowser")) {
            assumeTrue(
                    chromium.isPresent() && chromedriver.isPresent(), "chromium and chromedriver are not on the PATH");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow(() -> new AssertionError("chromium is not on the PATH")))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        options.setExperimentalOption(
                "mobileEmulation",
                Map.of(
                        "deviceMetrics",
                        Map.of("width", 1280, "height", 720, "pixelRatio", 1, "mobile", false, "touch", false)));
        // Started here, since ChromeDriver needs Selenium's downloader, which the build leaves out.
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(
                        chromedriver.orElseThrow(() -> new AssertionError("chromedriver is not on the PATH")))
                .withTimeout(PATIENCE)
                .build();
        service.start();
        driver = new RemoteWebDriver(service.getUrl(), options, false);
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    void open(String address) {
        driver.get(address);
    }

    private <T> T await(String what, Supplier<Optional<T>> attempt) {
        for (Instant end = Instant.now().plus(PATIENCE); Instant.now().isBefore(end); ) {
            try {
                Optional<T> found = attempt.get();
                if (found.isPresent()) {
                    return found.get();
                }
            } catch (WebDriverException e) { // The page was being replaced.
                if (e instanceof NoSuchSessionException) {
                    throw e;
                }
            }
            LockSupport.parkNanos(200_000_000);
        }
        throw new AssertionError("Waited for " + what + " on this page:\n"
                + driver.findElement(By.tagName("body")).getText());
    }

    WebElement find(String css) {
        return await(
                css, () -> driver.findElements(By.cssSelector(css)).stream().findFirst());
    }

    int count(String css) {
        return driver.findElements(By.cssSelector(css)).size();
    }

    /** The element's text, once it holds these words. */
    String text(String css, String words) {
        return await(
                words + " in " + css,
                () -> driver.findElements(By.cssSelector(css)).stream()
                        .map(WebElement::getText)
                        .filter(text -> text.contains(words))
                        .findFirst());
    }

    /** The verdict, once the YAML holds these words and the page has caught up. */
    String verdictWith(String yaml) {
        await(
                yaml,
                () -> Optional.of(find("#yaml").getDomProperty("textContent")).filter(text -> text.contains(yaml)));
        return find("#verdict:not([aria-busy]):has(h2, h3)").getText();
    }

    /** Presses a link or a button with the keyboard. */
    void press(String within, String words) {
        await(
                        words,
                        () -> driver.findElements(By.cssSelector(within + " :is(a, button, summary)")).stream()
                                .filter(each -> each.getText().startsWith(words))
                                .findFirst())
                .sendKeys(Keys.ENTER);
    }

    void type(String key, String value) {
        find("[data-key='" + key + "'] input[type=text]").sendKeys(Keys.chord(Keys.CONTROL, "a"), value, Keys.ENTER);
    }

    void choose(String css, String value) {
        find(css + " option[value='" + value + "']").click();
    }

    void drop(Path... files) {
        find("input[type=file]")
                .sendKeys(Arrays.stream(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
    }

    /** The text of the report of work that is under way. */
    String report() {
        assertThat(find("#done, .job .faults").getDomAttribute("id"))
                .as(find("main").getText())
                .isEqualTo("done");
        driver.switchTo().frame(find("iframe"));
        String text = text("main:has(h1)", "");
        driver.switchTo().defaultContent();
        return text;
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    /** Checks what must hold of every state. */
    void look(String state) throws IOException {
        String folder = System.getProperty("netmort.screenshots");
        if (folder != null) {
            Files.write(
                    Files.createDirectories(Path.of(folder)).resolve(state + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
        }
        assertThat(driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .as("%s fits the screen", state)
                .isEqualTo(true);
        // A refusal that the page shows is logged too, and is no fault.
        assertThat(driver.manage().logs().get("browser").getAll())
                .allMatch(entry -> entry.getMessage().contains("status of 400"));
    }

    @Override
    public void close() {
        driver.quit();
        service.stop();
    }
}
