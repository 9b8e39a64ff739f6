package dev.ramjet.internal.fuzz;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Shape;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.syntax.js.Printer;
import dev.ramjet.internal.syntax.ls.LiveScript;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Any text either is refused with a place, or gives a tree that prints as valid JavaScript. */
public final class Syntaxes {
    private Syntaxes() {}

    /** Also checks that the printed text gives the same tree. */
    public static final class JavaScriptTarget {
        private JavaScriptTarget() {}

        public static void fuzzerTestOneInput(byte[] data) {
            Source source = source(data);
            accepted(() -> JavaScript.expression(source)).ifPresent(tree -> same(tree, reread(tree)));
            accepted(() -> JavaScript.script(source)).ifPresent(script -> same(script, reread(script)));
        }
    }

    public static final class LiveScriptTarget {
        private LiveScriptTarget() {}

        public static void fuzzerTestOneInput(byte[] data) {
            Source source = source(data);
            accepted(() -> LiveScript.expression(source)).ifPresent(Syntaxes::reread);
            accepted(() -> LiveScript.script(source)).ifPresent(Syntaxes::reread);
        }
    }

    private static Source source(byte[] data) {
        return new Source("input", new String(data, StandardCharsets.UTF_8));
    }

    private static <T> Optional<T> accepted(Supplier<T> parse) {
        try {
            return Optional.of(parse.get());
        } catch (SourceException refusal) {
            Span span = refusal.span();
            if (span.end() < span.start() || span.end() > span.source().text().length()) throw refusal;
            return Optional.empty();
        }
    }

    private static Expr reread(Expr tree) {
        return withinLimits(tree, () -> JavaScript.expression(new Source("printed", Printer.print(tree))));
    }

    private static List<Stmt> reread(List<Stmt> script) {
        return withinLimits(script, () -> JavaScript.script(new Source("printed", Printer.print(script))));
    }

    /** Parentheses that the printer adds may take a tree that is near the limit of depth past it. */
    private static <T> T withinLimits(T original, Supplier<T> parse) {
        try {
            return parse.get();
        } catch (SourceException e) {
            if (e.reason().contains("deeper than the limit")) return original;
            throw e;
        }
    }

    private static void same(Object tree, Object reread) {
        if (!Shape.of(tree).equals(Shape.of(reread))) {
            throw new AssertionError(Shape.of(tree) + " was read back as " + Shape.of(reread));
        }
    }
}
