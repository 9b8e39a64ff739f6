package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.library.Definition;
import dev.ramjet.internal.library.Library;
import dev.ramjet.internal.processor.Javac;
import dev.ramjet.internal.processor.functions.StagedLibrary;
import dev.ramjet.internal.processor.functions.Support;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Runs the pipelines under resources/pipelines, which use every function that a {@code @Pipe} may. */
class FunctionsTest {
    static final List<String> FILES = List.of("lists", "objects", "values", "language", "vectors", "parallel");

    @ParameterizedTest
    @FieldSource("FILES")
    void compiledPipelinesGiveTheEvaluatorsAnswers(String file) throws IOException {
        Batch batch = new Batch(read(file), Javac.withPipelines().vectors());
        batch.assertAgreesOn(0, 1, 2, 7, 9, 64, 71, file.equals("vectors") ? 4500 : 300);
        assertThat(batch.compiled().longestMethod()).isLessThan(8000);
        if (file.equals("vectors")) {
            batch.withLongYs().assertAgreesOn(5, 70, 90);
            String generated = String.join("", batch.compiled().generated().values());
            List<Batch.Case> cases = read(file);
            assertThat(cases).allMatch(each -> generated.contains("= Vectorized$.m" + cases.indexOf(each) + "("));
        }
    }

    @Test
    void everyUsableFunctionIsTried() throws IOException {
        List<String> stages = new ArrayList<>();
        for (String file : FILES) read(file).forEach(each -> stages.addAll(each.stages()));
        Set<String> tried = Pattern.compile("(L\\.)?\\w+")
                .matcher(String.join(" ", stages))
                .results()
                .map(MatchResult::group)
                .flatMap(word -> Library.find(word).stream())
                .map(Definition::name)
                .collect(Collectors.toSet());
        List<String> usable = Library.names().stream()
                .filter(name -> StagedLibrary.support(name) != Support.DYNAMIC_ONLY)
                .toList();
        assertThat(usable).hasSizeGreaterThanOrEqualTo(180);
        assertThat(usable.stream().filter(name -> !tried.contains(name))).isEmpty();
    }

    /** A line {@code # DATA… [to TYPE]} names the inputs of the pipelines below it. */
    private static List<Batch.Case> read(String file) throws IOException {
        List<Batch.Case> cases = new ArrayList<>();
        try (InputStream in = FunctionsTest.class.getResourceAsStream("/pipelines/" + file + ".txt")) {
            String[] head = {};
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n+")) {
                if (line.startsWith("# ")) {
                    head = line.substring(2).split(" to ");
                    continue;
                }
                for (String data : head[0].split(" ")) {
                    String result = head.length > 1 ? head[1] : "Object";
                    cases.add(new Batch.Case(
                            Data.valueOf(data), result, List.of(line.split(" \\|> ")), file.equals("parallel")));
                }
            }
        }
        return cases;
    }
}
