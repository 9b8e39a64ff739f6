package dev.ramjet.internal.syntax.js;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.ramjet.internal.syntax.Shape;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaScriptTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "⟹", quoteCharacter = '§', textBlock = """
            a + b * c - d       ⟹ (Binary SUBTRACT (Binary ADD a (Binary MULTIPLY b c)) d)
            a ** b ** -c        ⟹ (Binary POWER a (Binary POWER b (Unary NEGATE c)))
            a || b && c | d     ⟹ (Binary OR a (Binary AND b (Binary BIT_OR c d)))
            a ? b : c ? d : e   ⟹ (Conditional a b (Conditional c d e))
            a?.5:1              ⟹ (Conditional a 0.5 1.0)
            a?.b.c              ⟹ (OptionalChain (Member (Member a 'b' true) 'c' false))
            (a?.b).c            ⟹ (Member (OptionalChain (Member a 'b' true)) 'c' false)
            new a.b(c).d        ⟹ (Member (New (Member a 'b' false) [c]) 'd' false)
            a ??= b = c         ⟹ (Assign (Bind 'a') COALESCE (Assign (Bind 'b') null c))
            a / b / c           ⟹ (Binary DIVIDE (Binary DIVIDE a b) c)
            a.in / b / c        ⟹ (Binary DIVIDE (Binary DIVIDE (Member a 'in' false) b) c)
            f(/[/)]\\//g)       ⟹ (Call f [(Regex '[/)]\\/' 'g')] false)
            `a${{b}.b}c${`${d}`}` ⟹ (Template ['a' 'c' ''] [(Member (ObjectOf [(Entry 'b' b)]) 'b' false) (Template ['' ''] [d])])
            [1_000, 0xff, 0b11, 0o17, .5e1, 1.] ⟹ (ArrayOf [1000.0 255.0 3.0 15.0 5.0 1.0])
            [9007199254740993, 18446744073709551617] ⟹ (ArrayOf [9007199254740993 18446744073709551617])
            '\\x41\\u0042\\u{43}\\104\\q' ⟹ 'ABCDq'
            größe /* one */ ; // two ⟹ größe
            async => async      ⟹ (Lambda null [(Bind 'async')] [(Return async)] true false)
            async x => await x  ⟹ (Lambda null [(Bind 'x')] [(Return (Await x))] true true)
            """)
    void readsAnExpression(String text, String shape) {
        assertThat(Shape.of(JavaScript.expression(new Source("stage", text)))).isEqualTo(shape);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "⟹", quoteCharacter = '§', textBlock = """
            let a = 1, b⏎a⏎++b              ⟹ let a = 1; let b; a; ++b;
            f = () => { return⏎1 }          ⟹ f = () => { return; 1; };
            a⏎(b)⏎[c]                       ⟹ a(b)[c];
            if (a) /b/.test(c); else ;      ⟹ if (a) /b/.test(c); else {}
            do a(); while (b) c()           ⟹ do a(); while (b); c();
            for (const [k, v] of m) break   ⟹ for (const [k, v] of m) break;
            for (k in o) continue           ⟹ for (k in o) continue;
            while (a) switch (b) { case 1: continue; default: break } ⟹ for (; a;) switch (b) { case 1: continue; default: break; }
            try { a } catch { b } finally { c } ⟹ try { a; } catch { b; } finally { c; }
            ({a = 1, b: [, c.d], ...e} = f) ⟹ ({a: a = 1, b: [, c.d], ...e} = f);
            o = {get: 1, async a() {}, [b]() {}, 2: c,} ⟹ o = {get: 1, a: async function () {}, [b]: function () {}, '2': c};
            import R, {map as m} from 'ramda' ⟹ const R = require('ramda'); const {map: m} = require('ramda');
            export const opts = '-s'⏎export default f ⟹ const opts = '-s'; module.exports = f; module.exports.opts = opts;
            §#!/usr/bin/env node⏎function f() {}⏎/a/.test(b)§ ⟹ function f() {} /a/.test(b);
            """)
    void readsAScript(String text, String printed) {
        assertThat(Printer.print(JavaScript.script(new Source("file", text.replace('⏎', '\n')))))
                .isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "⟹", quoteCharacter = '§', textBlock = """
            map(x => x +)           ⟹ )     ⟹ expected an expression but found ')'
            map(x => x              ⟹ (     ⟹ this '(' is never closed
            f(a]                    ⟹ ]     ⟹ expected ')' but found ']'
            f(a b)                  ⟹ b     ⟹ expected ',' or ')' but found 'b'
            prop 'a'                ⟹ 'a'   ⟹ did not expect a string here
            prop(“a”)               ⟹ “     ⟹ use straight quotes
            x => {a: 1}             ⟹ a     ⟹ write ({...})
            -a ** 2                 ⟹ **    ⟹ needs parentheses
            a ?? b || c             ⟹ ??    ⟹ needs parentheses
            f() = 1                 ⟹ f()   ⟹ cannot be assigned to
            x => await f(x)         ⟹ await ⟹ only valid in an async function
            x => { break }          ⟹ break ⟹ outside any loop
            x => { let a; var a }   ⟹ a     ⟹ already declared
            (...a, b) => 1          ⟹ a     ⟹ must come last
            007                     ⟹ 007   ⟹ cannot start with 0
            /a/x                    ⟹ x     ⟹ flags
            '\\u12'                 ⟹ \\u   ⟹ invalid hexadecimal escape
            class {}                ⟹ class ⟹ classes are not supported
            function* () {}         ⟹ *     ⟹ generators are not supported
            tag`a`                  ⟹ `a`   ⟹ tagged templates are not supported
            ({get a() {}})          ⟹ get   ⟹ getters and setters are not supported
            10n                     ⟹ 10n   ⟹ BigInt literals are not supported
            [1, , 2]                ⟹ ,     ⟹ arrays with holes are not supported
            """)
    void pointsAtAMistake(String text, String place, String reason) {
        SourceException error =
                catchThrowableOfType(SourceException.class, () -> JavaScript.expression(new Source("stage", text)));
        assertThat(error.span().text()).isEqualTo(place);
        assertThat(error.reason()).contains(reason);
    }

    @Test
    void namesTheLineOfAMistakeInAFile() {
        Source file = new Source("a.js", "let a = 1\r\nlet b = *\r\n");
        assertThat(catchThrowableOfType(SourceException.class, () -> JavaScript.script(file)))
                .hasMessage("a.js, line 2: expected an expression but found '*'\n  let b = *\n          ^");
    }
}
