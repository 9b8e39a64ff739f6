package dev.ramjet.internal.syntax.js;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Shape;
import dev.ramjet.internal.syntax.Source;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
    /** Each {@code #} is filled with another form in parentheses, so the tree's shape never rests on precedence. */
    private static final String[] FORMS =
            ("# + #|# - #|# * #|# ** #|# ?? #|# && #|# < #|# in #|# === #|# ? # : #|#, #|-#|+#|!#"
                            + "|typeof #|--a|a++|a = #|#.b += #|[a, , b = #] = #|{a, [#]: b, ...c} = #|#.b|#[#]|#?.b.c|#?.(#)|#(#, ...#)"
                            + "|new #(#)|[#, ...#]|{a: #, 'b c': #, [#]: 1, ...#}|`a${#}\\${`|a => #|async (a, ...b) => await #"
                            + "|function f(a = #) { #; return #; }|() => { if (#) { if (#) a; } else throw #; }"
                            + "|() => { for (let i = 0, j; #; #) for (const k of #) continue; }")
                    .split("\\|");

    private static final String[] ATOMS = {"a", "1", "1.5e300", "'\\n\\'\\ud800😀'", "/a/g", "null", "this", "{}"};

    @Test
    void whatItPrintsParsesToTheSameTree() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 3000; i++) {
            Expr tree = parse(generate(random, 3));
            String printed = Printer.print(tree);
            assertThat(Shape.of(parse(printed))).as(printed).isEqualTo(Shape.of(tree));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "filter(f => f.delay > 15 && !f.cancelled)",
                "map(({a, b}) => ({sum: (a + b) * 2, a}))",
                "a - (b - c) - d"
            })
    void printsOrdinaryCodeAsItIsWritten(String text) {
        assertThat(Printer.print(parse(text))).isEqualTo(text);
    }

    private static Expr parse(String text) {
        return JavaScript.expression(new Source("stage", text));
    }

    private static String generate(SplittableRandom random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) return ATOMS[random.nextInt(ATOMS.length)];
        StringBuilder out = new StringBuilder();
        for (char c : FORMS[random.nextInt(FORMS.length)].toCharArray()) {
            out.append(c == '#' ? "(" + generate(random, depth - 1) + ")" : c);
        }
        return out.toString();
    }
}
