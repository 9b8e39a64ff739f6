package dev.ramjet.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.internal.builtin.JsonText;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Origin;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ScopeTest {
    private static Object evaluate(Scope scope, String text) {
        return scope.evaluate(JavaScript.expression(new Source("stage 1", text)));
    }

    private static Object module(String text) {
        return Scope.sandbox().runModule(JavaScript.script(new Source("tools.js", text)));
    }

    @Test
    void aGrantHidesTheLibraryButNotItsQualifiedName() {
        assertThat(evaluate(Scope.sandbox().with("inc", 5.0), "R.inc(inc)")).isEqualTo(6.0);
    }

    @Test
    void aLazyGrantIsMadeOnceAndOnlyIfNamed() {
        AtomicInteger made = new AtomicInteger();
        Scope scope = Scope.sandbox().withLazy("n", made::incrementAndGet);
        evaluate(scope, "1");
        assertThat(made).hasValue(0);
        assertThat(evaluate(scope, "n + n")).isEqualTo(2.0);
    }

    @Test
    void aModuleExportsEitherWay() {
        assertThat(module("exports.a = 1; module.exports.b = 2")).isEqualTo(Map.of("a", 1.0, "b", 2.0));
        assertThat(module("const {inc: next} = require('ramda'); module.exports = next(1)"))
                .isEqualTo(2.0);
    }

    @Test
    void anExportedFunctionTakesPropertiesWhateverMadeIt() {
        for (String script : List.of(
                "module.exports = R.sum; module.exports.opts = '-s'",
                "const main = pipe(map(identity), sum); main.opts = '-s'; module.exports = main",
                "const main = reduce(add, 0); main.opts = '-s'; module.exports = main")) {
            Fn exported = (Fn) module(script);
            assertThat(exported.property("opts")).isEqualTo("-s");
            assertThat(exported.call1(List.of(1.0, 2.0))).isEqualTo(3.0);
        }
        assertThat(evaluate(Scope.sandbox(), "R.sum.opts === undefined")).isEqualTo(true);
    }

    @Test
    void otherModulesCannotBeRequired() {
        assertThatThrownBy(() -> module("const a = 1;\nconst fs = require('fs');"))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContainingAll("tools.js, line 2", "\"fs\"", "not available", "--import");
    }

    @Test
    void aNameThatIsTestedWithTypeofNeedNotExist() {
        assertThat(module("module.exports = typeof window === 'undefined' ? 1 : window.x"))
                .isEqualTo(1.0);
    }

    @Test
    void aFaultInAnImportedFunctionNamesTheStageAndTheFile() {
        Scope scope = Scope.sandbox().with("city", module("module.exports = x =>\n  x.home.city"));
        Stage stage = Stage.compile(JavaScript.expression(new Source("stage 3", "city")), scope);
        assertThatThrownBy(() -> stage.apply(new JsObject()))
                .hasMessageStartingWith("stage 3, at tools.js, line 2: TypeError");
    }

    @Test
    void aClosureTellsTheValuesOfItsFreeNames() {
        Object closure = evaluate(Scope.sandbox(), "(limit => x => x > limit)(15)");
        Origin.Written origin = (Origin.Written) ((Origin.Known) closure).origin();
        assertThat(origin.variables().apply("limit")).isEqualTo(15.0);
    }

    @Test
    void theLibraryWorksWithTypesAndMethods() {
        assertThat(JsonText.stringify(Cases.evaluate("""
                (() => {
                  function Dog(name) { this.name = name; }
                  Dog.prototype.bark = function (times) { return this.name.repeat(times); };
                  const rex = construct(Dog)('Rex');
                  return [is(Dog, rex), is(Number, 1), is(Object, 1), keysIn(rex), invoker(1, 'bark')(2, rex),
                          invoker(1, 'toFixed')(1, 2), constructN(1, Date)(5).getTime(), L.isNotNil(0)];
                })()""")))
                .isEqualTo("[true,true,false,[\"name\",\"bark\"],\"RexRex\",\"2.0\",5,true]");
    }
}
