package dev.ramjet.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** This module sees core and the processor too, so the rules for all three are here. */
class ArchitectureTest {
    private static final String INTERNAL = "dev.ramjet.internal.";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/javapoet/") && !location.contains("/fast/test/"))
            .importPackages("dev.ramjet");

    /** Each package may use only those before it. */
    private static void assertLayers(String parent, String... layers) {
        List<String> packages =
                Stream.of(layers).map(layer -> parent + layer + "..").toList();
        for (int i = 0; i < layers.length - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages.subList(i + 1, layers.length).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void dataMovesFromSyntaxThroughThePlanToTheBackEnds() {
        assertLayers(
                INTERNAL,
                "kernel",
                "syntax",
                "value",
                "collection",
                "input",
                "source",
                "json",
                "builtin",
                "library",
                "eval",
                "plan",
                "stream",
                "processor",
                "cli");
    }

    @Test
    void theCompilerIsLayered() {
        assertLayers(
                INTERNAL + "processor.",
                "model",
                "json",
                "loop",
                "tidy",
                "value",
                "stream",
                "interop",
                "language",
                "functions",
                "write",
                "compile");
    }

    @Test
    void noInternalPackagesFormACycle() {
        slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theApiShowsNoInternalType() {
        List<JavaCodeUnit> api = CLASSES.stream()
                .filter(type -> !type.getName().startsWith(INTERNAL)
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type ->
                        Stream.<JavaCodeUnit>concat(type.getAllMethods().stream(), type.getConstructors().stream()))
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(api)
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getName)
                        .anyMatch(name -> name.startsWith(INTERNAL) || name.startsWith("tools.jackson")));
    }
}
