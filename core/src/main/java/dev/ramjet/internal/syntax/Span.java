package dev.ramjet.internal.syntax;

/** The characters of a source from {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) {
    /** How many characters an excerpt shows on either side. */
    private static final int CONTEXT = 120;

    /** The span of a whole source. */
    public static Span of(Source source) {
        return new Span(source, 0, source.text().length());
    }

    public String text() {
        return source.text().substring(start, end);
    }

    /** The span from the start of this one to the end of {@code last}. */
    public Span to(Span last) {
        return new Span(source, start, last.end);
    }

    /** The line of the first character, from 1. */
    public int line() {
        return 1
                + (int) source.text()
                        .chars()
                        .limit(start)
                        .filter(c -> c == '\n')
                        .count();
    }

    /** The column of the first character, from 1. */
    public int column() {
        return start - lineStart() + 1;
    }

    /** Two indented lines: the source's line, cut to what is near if it is long, and carets under this span. */
    public String excerpt() {
        String text = source.text();
        int newline = text.indexOf('\n', start);
        int lineEnd = newline < 0 ? text.length() : newline;
        int from = Math.max(lineStart(), start - CONTEXT);
        int to = Math.min(lineEnd, start + CONTEXT);
        String cut = from > lineStart() ? "..." : "";
        int before = cut.length() + text.codePointCount(from, start);
        int width = Math.max(1, text.codePointCount(start, Math.min(end, to)));
        String line = cut + text.substring(from, to).replace('\t', ' ').stripTrailing() + (to < lineEnd ? "..." : "");
        return "  " + line + "\n  " + " ".repeat(before) + "^".repeat(width);
    }

    private int lineStart() {
        return source.text().lastIndexOf('\n', start - 1) + 1;
    }
}
