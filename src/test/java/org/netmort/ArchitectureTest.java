package org.netmort;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netmort.study.Catalogue;
import org.netmort.survey.estimation.EstimatorDefinition;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/test/") && !location.contains("jmh_generated"))
            .importPackages("org.netmort");
    /** Each may use only those before it. */
    private static final List<String> ROOMS = List.of(
            "core",
            "demography",
            "spi",
            "survey",
            "world",
            "sampling",
            "instrument",
            "estimator",
            "study",
            "api",
            "cli",
            "bench");

    private static final DescribedPredicate<JavaClass> SIMULATED = describe(
            "are of the simulated world",
            type -> resideInAnyPackage("org.netmort.world..", "org.netmort.sampling..", "org.netmort.instrument")
                            .test(type)
                    || type.getName()
                            .matches("org\\.netmort\\.instrument\\..*(Instrument|Question|Truth|Census)(\\$.*)?"));
    private static final Pattern LITERAL = Pattern.compile("(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\\\n])*+\"");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.netmort." + name + "..").toArray(String[]::new);
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> main = Files.walk(Path.of("src/main/java"));
                Stream<Path> benchmarks = Files.walk(Path.of("benchmarks/java"))) {
            return Stream.concat(main, benchmarks)
                    .filter(file -> file.toString().endsWith(".java"))
                    .toList();
        }
    }

    @Test
    void noEstimatorOrFileReaderSeesTheSimulatedWorld() {
        noClasses()
                .that(resideInAnyPackage(packages(List.of("survey", "instrument", "estimator", "spi")))
                        .and(not(SIMULATED)))
                .should()
                .dependOnClassesThat(SIMULATED)
                .check(CLASSES);
    }

    @Test
    void noKeyOfTheAnalysisReachesTheWorld() {
        noClasses()
                .that()
                .resideInAnyPackage("org.netmort.world..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.netmort\\.survey\\.(Methods|Weighting|estimation\\.|weighting\\.|files\\.).*")
                .check(CLASSES);
    }

    @Test
    void eachRoomUsesOnlyThoseBeforeIt() {
        noClasses().should().resideOutsideOfPackages(packages(ROOMS)).check(CLASSES);
        for (int k = 1; k < ROOMS.size(); k++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ROOMS.subList(k - 1, k)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ROOMS.subList(k, ROOMS.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.netmort.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageSaysItsJob() throws IOException {
        assertThat(sources().stream()
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct())
                .allMatch(Files::exists);
    }

    @Test
    void noTwoInternalClassesShareAName() throws IOException {
        assertThat(sources().stream()
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .doesNotHaveDuplicates();
    }

    /** A name that is also an ordinary word, as "household" is of a column, is told apart only by review. */
    @Test
    void anEstimatorsNameIsSpelledInItsOwnClassAndAtMostOneOther() throws IOException {
        List<String> names = Catalogue.ESTIMATORS.stream()
                .map(EstimatorDefinition::label)
                .filter(name -> !List.of("household", "sibling", "informants").contains(name))
                .toList();
        List<String> spellings = new ArrayList<>();
        for (Path file : sources()) {
            String literals = String.join(
                    "",
                    LITERAL.matcher(Files.readString(file))
                            .results()
                            .map(MatchResult::group)
                            .toList());
            names.stream()
                    .filter(name -> Pattern.compile("(?<![\\w-])" + name + "(?![\\w-])")
                            .matcher(literals)
                            .find())
                    .forEach(name -> spellings.add(name + " in " + file.getFileName()));
        }
        assertThat(names)
                .allSatisfy(name -> assertThat(spellings)
                        .filteredOn(each -> each.startsWith(name + " "))
                        .hasSizeBetween(1, 2));
    }
}
