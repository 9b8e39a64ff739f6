package dev.ramjet.internal.syntax.ls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.js.Printer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveScriptTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "⟹", quoteCharacter = '§', textBlock = """
            .user.first-name              ⟹ it => it.user.firstName
            > 2                           ⟹ it => it > 2
            not                           ⟹ it => !it
            then multiply 3               ⟹ then(multiply(3))
            filter (.delay > 15)          ⟹ filter(it => it.delay > 15)
            filter (.team in <[ a b ]>)   ⟹ filter(it => it.team === 'a' || it.team === 'b')
            (pluck \\n) >> sum            ⟹ R.pipe(pluck('n'), sum)
            juxt [(/2), (/4)]             ⟹ juxt([it => it / 2, it => it / 4])
            map ({a, b}) -> a + b # sum   ⟹ map(({a, b}) => a + b)
            map (p) ->⏎  n = p.n⏎  n * n  ⟹ map(p => { var n = p.n; return n * n; })
            n = 2; add n                  ⟹ (() => { var n = 2; return add(n); })()
            ->> 1 + await it              ⟹ async it => 1 + await it
            .id is 1234567890123456789    ⟹ it => it.id === 1234567890123456789
            """)
    void readsAStageAsPlainJavaScript(String text, String javaScript) {
        assertThat(Printer.print(LiveScript.expression(source(text)))).isEqualTo(javaScript);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "⟹", quoteCharacter = '§', textBlock = """
            require! ramda: {sort-by}          ⟹ var sortBy; ({sortBy} = require('ramda'));
            require! <[ ramda ./my-lib.ls ]>   ⟹ var ramda = require('ramda'); var myLib = require('./my-lib.ls');
            require! {⏎  ramda: R⏎  fs⏎}       ⟹ var R = require('ramda'); var fs = require('fs');
            export plus-one = (+ 1)            ⟹ var plusOne = it => it + 1; exports.plusOne = plusOne;
            export function f x⏎  x            ⟹ function f(x) { return x; } exports.f = f;
            export⏎  a = 1⏎  b: 2              ⟹ var a = 1; exports.a = a; Object.assign(exports, {b: 2});
            ⏎# note⏎⏎module.exports = pipe do⏎  f 1⏎⏎  g⏎⏎h!⏎ ⟹ module.exports = pipe(f(1), g); h();
            """)
    void readsAScript(String text, String javaScript) {
        assertThat(Printer.print(LiveScript.script(source(text)))).isEqualTo(javaScript);
        Source windows = new Source("file", "\uFEFF" + text.replace("⏎", "\r\n"));
        assertThat(Printer.print(LiveScript.script(windows))).isEqualTo(javaScript);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "⟹", quoteCharacter = '§', textBlock = """
            map (x ->            ⟹ (      ⟹ this '(' is never closed
            map(x => x + 1)      ⟹ =>     ⟹ pass --js
            "a #{b               ⟹ #{     ⟹ never closed
            <[ a                 ⟹ <[     ⟹ never closed
            take 1)              ⟹ )      ⟹ closes nothing
            1 a                  ⟹ a      ⟹ expected the end but found 'a'
            f⏎  a                ⟹ a      ⟹ nothing opens a block
            -> if a              ⟹ §§     ⟹ expected 'then' or an indented block but found the end
            -> f(return 1)       ⟹ return 1 ⟹ cannot be part of a value
            [1 to 3 by 0]        ⟹ 0      ⟹ step cannot be 0
            class A              ⟹ class  ⟹ classes are not supported
            a <- f               ⟹ <-     ⟹ backcalls are not supported
            a⏎  ..b!             ⟹ ..     ⟹ cascades are not supported
            ->* 1                ⟹ *      ⟹ generators are not supported
            """)
    void pointsAtAMistake(String text, String place, String reason) {
        SourceException error = catchThrowableOfType(SourceException.class, () -> LiveScript.expression(source(text)));
        assertThat(error.span().text()).isEqualTo(place);
        assertThat(error.reason()).contains(reason);
    }

    private static Source source(String text) {
        return new Source("stage", text.replace('⏎', '\n'));
    }
}
