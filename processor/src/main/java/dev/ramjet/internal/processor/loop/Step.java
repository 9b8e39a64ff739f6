package dev.ramjet.internal.processor.loop;

import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.Span;
import java.util.List;

/** A statement of the loop form. */
public sealed interface Step {
    /** Declares a variable. Each variable is declared once. */
    record Let(Var target, Code value) implements Step {}

    record Assign(Var target, Code value) implements Step {}

    record Store(Code array, Code index, Code value) implements Step {}

    /** Runs an expression for its effect. */
    record Do(Code code) implements Step {}

    record If(Code test, List<Step> then, List<Step> otherwise) implements Step {}

    /** A statement that a {@link Break} can leave. */
    sealed interface Labelled extends Step {
        Label label();

        List<Step> body();
    }

    /** Counts up by one, to just below a limit that the body does not change. */
    record For(Label label, Var index, Code from, Code to, List<Step> body) implements Labelled {}

    /** Repeats until it is left. */
    record Loop(Label label, List<Step> body) implements Labelled {}

    /** Runs once. */
    record Scope(Label label, List<Step> body) implements Labelled {}

    /**
     * A loop over a source that is not written out yet, so that several can still become one.
     *
     * @param element the variables that hold each element in turn
     */
    record Pass(Label label, Object source, List<Var> element, List<Step> body) implements Labelled {}

    /**
     * Leaves a loop or scope.
     *
     * @param mergeable whether parts of the input may each stop here on their own, as in a search
     */
    record Break(Label label, Span origin, boolean mergeable) implements Step {}

    /** Declares a resource that is closed after the body. */
    record Using(Var target, Code value, List<Step> body) implements Step {}

    record Throw(Code exception) implements Step {}

    record Return(Code value) implements Step {}

    /** Says which stage the following steps belong to. */
    record Note(Source stage) implements Step {}

    /** A sign that one part of the compiler leaves for another. It writes no code. */
    record Mark(Object what) implements Step {}
}
