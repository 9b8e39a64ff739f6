package dev.ramjet.internal.syntax;

/** Counts how deep a parser is. Every cycle of calls in it enters and leaves here. */
public final class Recursion {
    private int depth;
    private int expressions;

    public void enter(Span place) {
        if (++depth > SyntaxLimits.DEPTH) throw SyntaxLimits.tooDeep(place);
    }

    public void leave() {
        depth--;
    }

    public void enterExpression(Span place) {
        if (++expressions > SyntaxLimits.NESTING) throw SyntaxLimits.tooNested(place);
    }

    public void leaveExpression() {
        expressions--;
    }
}
