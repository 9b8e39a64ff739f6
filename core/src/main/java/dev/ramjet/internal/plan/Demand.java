package dev.ramjet.internal.plan;

import static dev.ramjet.internal.json.Selection.ALL;

import dev.ramjet.internal.json.Selection;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.value.Fn;
import java.util.List;

/**
 * Works backwards from what is needed of a function's result to what the function needs of its argument.
 *
 * <p>The invariant: given an argument cut down to the answer, the function throws just when it would on the whole
 * argument, and otherwise gives a result that agrees on the needed parts. Whatever is not understood needs everything.
 */
final class Demand {
    private static final int MAX_DEPTH = 40;
    private static final int MAX_WORK = 5_000;

    private int depth;
    private int work;

    private Demand() {}

    /** What a pure function needs of its only argument. */
    static Selection of(Fn function, Selection result) {
        return new Demand().first(Term.of(function), result);
    }

    /** What a function needs of its first argument. */
    Selection first(Term function, Selection result) {
        if (!(function instanceof Term.Applied applied)) return argument(function, 0, result);
        if (!enter()) return ALL;
        Selection needed = new LibraryDemand(this, applied, result).needed();
        depth--;
        return needed;
    }

    /** What a function that was written out needs of the argument at a position. */
    Selection argument(Term function, int position, Selection result) {
        if (!(function instanceof Term.Lambda lambda)) return ALL;
        List<Selection> parameters = parameters(lambda, result);
        int index = lambda.given().size() + position;
        return parameters.get(Math.min(index, parameters.size() - 1));
    }

    /** What a function needs of each parameter, followed by what it needs of any further argument. */
    List<Selection> parameters(Term.Lambda lambda, Selection result) {
        Expr.Lambda code = lambda.code();
        if (!enter()) return CodeDemand.everything(code, lambda.names());
        List<Selection> parameters = new CodeDemand(this, lambda).parameters(result);
        depth--;
        return parameters;
    }

    /** Bounds the analysis of recursive and of deeply nested functions. */
    private boolean enter() {
        if (depth == MAX_DEPTH || ++work > MAX_WORK) return false;
        depth++;
        return true;
    }

    /** One property if the key is known, and otherwise every one. */
    static Selection property(Term key, Selection value) {
        String name = key.asKey();
        return name == null ? Selection.each(value) : Selection.field(name, value);
    }
}
