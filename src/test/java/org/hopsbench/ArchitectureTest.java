package org.hopsbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.hopsbench.core.Internal;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package uses only rows before its own. */
    private static final List<List<String>> ROWS = List.of(
            List.of("core"),
            List.of("support"),
            List.of("graph"),
            List.of("format", "generate", "structure"),
            List.of("count", "mine"),
            List.of("stats", "workload"),
            List.of("feature"),
            List.of("dataset"),
            List.of("result"),
            List.of("external"),
            List.of("roster"),
            List.of("study", "check"),
            List.of("definition"),
            List.of("experiment", "report"),
            List.of("compare", "cluster"),
            List.of("cli"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.hopsbench");

    @Test
    void dependenciesPointOneWay() {
        for (int row = 0; row < ROWS.size() - 1; row++) {
            for (String name : ROWS.get(row)) {
                String[] forbidden = ROWS.stream()
                        .skip(row)
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "org.hopsbench." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("org.hopsbench." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(CLASSES);
            }
        }
        slices().matching("org.hopsbench.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageHasARowAndIsNullChecked() {
        assertThat(CLASSES).allSatisfy(type -> {
            assertThat(ROWS.stream().flatMap(List::stream))
                    .contains(type.getPackageName().split("\\.")[2]);
            assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                    .as(type.getPackageName())
                    .isTrue();
        });
    }

    @Test
    void theLibraryNeedsNoOptionalDependency() {
        noClasses()
                .that()
                .resideInAnyPackage(ROWS.subList(0, 5).stream()
                        .flatMap(List::stream)
                        .map(name -> "org.hopsbench." + name + "..")
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.openjdk.jmh..", "org.knowm..", "de..", "com.github..", "picocli..", "libsvm..")
                .check(CLASSES);
    }

    @Test
    void onlyTheLibrarysPackagesArePublic() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackage().isAnnotatedWith(Internal.class))
                        .map(type -> type.getPackageName().replace("org.hopsbench.", "")))
                .containsOnly("core", "graph", "format", "generate", "count", "mine", "mine.reafum");
    }
}
