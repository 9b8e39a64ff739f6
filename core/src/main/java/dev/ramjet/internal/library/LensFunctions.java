package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lenses. A lens is a function that lifts a step on a part to a step on the whole, so {@code compose} joins them, outermost first. */
final class LensFunctions {
    static final String NAMES = "lens lensProp lensIndex lensPath view over set";

    private LensFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "lens" ->
                entry("(whole → part, (part, whole) → whole) → lens")
                        .doc("A lens from a getter and a setter.")
                        .example("over(lens(words, unwords), reverse, 'ram jet')", "'jet ram'")
                        .combinator()
                        .composition("(get, put) => step => whole => map(part => put(part, whole), step(get(whole)))");
            case "lensProp" ->
                entry("(key) → lens")
                        .doc("The lens on a property.")
                        .example("view(lensProp('row'), {row: 4})", "4")
                        .combinator()
                        .composition("key => lens(prop(key), assoc(key))");
            case "lensIndex" ->
                entry("(position) → lens")
                        .doc("The lens on an element.")
                        .example("set(lensIndex(-1), 0, [7, 8])", "[7, 0]")
                        .combinator()
                        .composition("at => lens(nth(at), update(at))");
            case "lensPath" ->
                entry("([key]) → lens")
                        .doc("The lens on the value at a path.")
                        .example("set(lensPath(['fare', 'tax']), 3, {})", "{fare: {tax: 3}}")
                        .combinator()
                        .composition("keys => lens(path(keys), assocPath(keys))");
            case "view" ->
                entry("(lens, whole) → part")
                        .doc("The part that a lens is on.")
                        .example("view(compose(lensProp('at'), lensIndex(1)), {at: [60, 11]})", "11")
                        .body((lens, whole) -> through(lens, LensFunctions::fixed, whole));
            case "over" ->
                entry("(lens, part → part, whole) → whole")
                        .doc("A copy with that part changed.")
                        .example("over(lensProp('tags'), append('new'), {tags: []})", "{tags: ['new']}")
                        .body((lens, change, whole) ->
                                through(lens, part -> carried(Fn.from(change).call1(part)), whole));
            case "set" ->
                entry("(lens, part, whole) → whole")
                        .doc("A copy with that part replaced.")
                        .example("set(lensProp('open'), false, {open: true})", "{open: false}")
                        .composition("(focus, part, whole) => over(focus, always(part), whole)");
            default -> throw Entry.undefined(name);
        };
    }

    private static @Nullable Object through(@Nullable Object lens, Fn.Body1 step, @Nullable Object whole) {
        Object functor = Fn.from(lens).call1(Fn.of1("", step)) instanceof Fn lifted ? lifted.call1(whole) : null;
        if (!(functor instanceof Map<?, ?>)) throw Thrown.expected("a lens", lens);
        return Properties.get(functor, "value");
    }

    /** The functor that ignores every setter, and so brings the part out. */
    private static Object fixed(@Nullable Object part) {
        JsObject functor = new JsObject().with("value", part);
        return functor.with("fantasy-land/map", Fn.of1("", setter -> functor));
    }

    /** The functor that applies every setter, and so rebuilds the whole. */
    private static Object carried(@Nullable Object value) {
        Fn map = Fn.of1("", setter -> carried(Fn.from(setter).call1(value)));
        return new JsObject().with("value", value).with("map", map);
    }
}
