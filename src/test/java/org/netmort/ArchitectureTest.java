package org.netmort;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("org.netmort");
    private static final List<String> STAGES = List.of(
            "scenario", "population", "network", "reporting", "sampling", "truth", "study", "run", "report", "cli");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.netmort." + name + "..").toArray(String[]::new);
    }

    @Test
    void estimatorsCannotSeeTheSimulatedWorld() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("survey", "methods", "weighting", "estimation", "spi")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(STAGES))
                .check(CLASSES);
    }

    @Test
    void noStageImportsALaterOne() {
        for (int k = 1; k < STAGES.size(); k++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(STAGES.subList(k - 1, k)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(STAGES.subList(k, STAGES.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.netmort.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
