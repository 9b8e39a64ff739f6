package dev.ramjet.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.R;
import dev.ramjet.internal.library.Definition;
import dev.ramjet.internal.library.Group;
import dev.ramjet.internal.library.Library;
import dev.ramjet.internal.processor.functions.StagedLibrary;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps docs/functions.md true to the definitions. Run it with {@code -Dramjet.rewrite=true} to write the page. */
class FunctionReferenceTest {
    private static final Path PAGE = Path.of("../docs/functions.md");
    private static final String INTRODUCTION = """
            # Functions

            <!-- Generated from the definitions by FunctionReferenceTest. Do not edit. -->

            Every function is curried and takes its data last; `__` leaves a gap. All are in scope bare. Ramda's are also
            `R.name`, and ramda-land's `L.name`; where both have a name, the bare one is Ramda's. `./ramjet --help NAME`
            shows one entry. See also the [differences from Ramda](differences.md) and the [Java API](java.md).

            | Note | Meaning |
            | --- | --- |
            | fuses | In a `@Pipe`, it becomes part of the loop |
            | buffers | In a `@Pipe`, it may hold elements or keys in memory |
            | dynamic only | It works on the command line and in `Ramjet.compile`, and is a compile error in a `@Pipe` |
            | not in `R` | It has no typed form in `dev.ramjet.R` |

            """;

    private final Set<String> typed = Arrays.stream(R.class.getMethods())
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .map(Method::getName)
            .collect(Collectors.toSet());

    @Test
    void theReferenceIsUpToDate() throws IOException {
        String page = page();
        if (Boolean.getBoolean("ramjet.rewrite")) Files.writeString(PAGE, page);

        assertThat(Files.readAllLines(PAGE))
                .as("docs/functions.md; run this test with -Dramjet.rewrite=true to update it")
                .isEqualTo(page.lines().toList());
    }

    @Test
    void theTypedApiAddsOneNameOfItsOwn() {
        assertThat(typed).filteredOn(name -> Library.find(name).isEmpty()).containsExactly("equalTo");
    }

    private String page() {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        Map<Group, List<Definition>> groups = R.groupBy(Definition::group, Library.all());
        groups.forEach((group, definitions) -> page.append("- [%s](#%s): %s\n"
                .formatted(
                        group.title(),
                        group.title().toLowerCase(Locale.ROOT).replace(",", "").replace(' ', '-'),
                        R.join(" ", R.map(definition -> "`" + definition.name() + "`", definitions)))));
        groups.forEach((group, definitions) -> {
            page.append("\n## ").append(group.title()).append('\n');
            definitions.forEach(definition -> page.append(entry(definition)));
        });
        return page.toString();
    }

    private String entry(Definition definition) {
        String support = switch (StagedLibrary.support(definition.name())) {
            case FUSES -> "fuses";
            case BUFFERS -> "buffers";
            case DYNAMIC_ONLY -> "dynamic only";
        };
        return """

                ### `%s`

                `%s` · %s%s

                %s

                ```js
                %s // %s
                ```
                """.formatted(
                        definition.name(),
                        definition.signature(),
                        support,
                        typed.contains(definition.name().replace("L.", "")) ? "" : " · not in `R`",
                        definition.doc(),
                        definition.example(),
                        definition.result());
    }
}
