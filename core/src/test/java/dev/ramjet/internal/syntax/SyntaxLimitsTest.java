package dev.ramjet.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.syntax.ls.LiveScript;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxLimitsTest {
    private static final int FAR_PAST = 20_000;

    /** A form is what repeats before, the middle, and what repeats after. */
    private static Source repeated(String form, int times) {
        String[] parts = form.split("§", -1);
        return new Source("stage", parts[0].repeat(times) + parts[1] + parts[2].repeat(times));
    }

    /** Parses on three quarters of a thread's usual stack, first just past the limits and then far past them. */
    private static Throwable failure(Consumer<Source> parser, String form) throws Exception {
        FutureTask<Throwable> task = new FutureTask<>(() -> {
            assertThat(catchThrowable(() -> parser.accept(repeated(form, SyntaxLimits.DEPTH))))
                    .isInstanceOf(SourceException.class);
            return catchThrowable(() -> parser.accept(repeated(form, FAR_PAST)));
        });
        new Thread(null, task, "parser", 768 << 10).start();
        return task.get();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(§a§)",
                "[§a§]",
                "!§a§",
                "a => §a§",
                "§a§+a",
                "§a§.b",
                "§a§()",
                "a ** §a§",
                "a ? a : §a§",
                "new §a§",
                "`${§a§}`",
                "{§a§}",
                "if (a) §a§",
                "[§a§] = a"
            })
    void javaScriptRefusesWhatIsTooDeep(String form) throws Exception {
        assertThat(JavaScript.script(repeated(form, 40))).isNotEmpty();
        assertThat(failure(JavaScript::script, form))
                .isInstanceOf(SourceException.class)
                .hasMessageContaining("deeper than the limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(§a§)",
                "[§a§]",
                "not §a§",
                "-> §a§",
                "f §a§",
                "a: §a§",
                "§a§ + a",
                "§a§ < a",
                "§a§ |> f",
                "§a§ >? a",
                "§a§.b",
                "§a§?[1 to]",
                "§a§ if a",
                "if a then a else §a§",
                "§a§ `f` a",
                "\"#{§a§}\"",
                "a = §a§",
                "try §a§",
                "for a in b then §a§",
                "§a§.{a}",
                "§a§ _, 1 .b"
            })
    void liveScriptRefusesWhatIsTooDeep(String form) throws Exception {
        assertThat(LiveScript.script(repeated(form, 40))).isNotEmpty();
        assertThat(failure(LiveScript::script, form))
                .isInstanceOf(SourceException.class)
                .hasMessageContaining("deeper than the limit");
    }

    @Test
    void aLongListIsNotDeep() {
        Source list = new Source("stage", "[" + "1, ".repeat(FAR_PAST) + "]");
        assertThat(Tree.children(JavaScript.expression(list))).hasSize(FAR_PAST);
        assertThat(Tree.children(LiveScript.expression(list))).hasSize(FAR_PAST);
    }

    @Test
    void anOverlongTextIsRefusedInAShortMessage() {
        Source text = new Source("stage", "a".repeat(SyntaxLimits.LENGTH + 1));
        assertThatThrownBy(() -> JavaScript.expression(text))
                .hasMessageContaining("1,000,000 characters")
                .message()
                .hasSizeLessThan(500);
        assertThatThrownBy(() -> LiveScript.expression(text)).hasMessageContaining("1,000,000 characters");
    }
}
