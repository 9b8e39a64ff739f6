package dev.ramjet.internal.syntax;

/** How long and how deep a text may be, so that neither a parser nor a later walk can run out of stack. */
public final class SyntaxLimits {
    /** The most characters in one stage or script. */
    public static final int LENGTH = 1_000_000;

    /** The most levels in a tree. Each link of a chain such as {@code a + b + c} or {@code a.b.c} is a level. */
    public static final int DEPTH = 300;

    /** The most expressions inside one another. Each costs a parser a dozen frames, up to several kilobytes in all. */
    public static final int NESTING = 100;

    private SyntaxLimits() {}

    public static void checkLength(Source source) {
        if (source.text().length() > LENGTH) {
            throw new SourceException(
                    new Span(source, LENGTH, LENGTH + 1),
                    "the text is longer than the limit of 1,000,000 characters; pass large data as input instead");
        }
    }

    /** Parsers build chains in loops, so counting their own recursion is not enough. */
    public static void checkDepth(Node root) {
        checkDepth(root, 1);
    }

    public static SourceException tooDeep(Span span) {
        return new SourceException(
                span,
                "nested or chained deeper than the limit of " + DEPTH
                        + " levels; split it into stages or name its parts");
    }

    static SourceException tooNested(Span span) {
        return new SourceException(
                span,
                "nested deeper than the limit of " + NESTING + " expressions; split it into stages or name its parts");
    }

    private static void checkDepth(Node node, int depth) {
        if (depth > DEPTH) throw tooDeep(node.span());
        for (Node child : Tree.children(node)) checkDepth(child, depth + 1);
    }
}
