package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Numerals;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.ls.Token.Kind;
import dev.ramjet.internal.syntax.ls.Tokens.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses objects, with and without braces. */
final class Entries {
    private static final Set<String> DEFAULTS = Token.set("= ? or || and &&");

    private final Parser parser;
    private final Tokens tokens;

    Entries(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** An object without braces. One that starts a line takes in the keys that are aligned below it. */
    Expr bare() {
        Token first = tokens.peek();
        List<Expr.Entry> entries = new ArrayList<>();
        do {
            entries.add(pair(first.startsLine() && !tokens.context().bare()));
        } while (nextPair(first));
        return new Expr.ObjectOf(tokens.from(first).span(), entries);
    }

    private boolean nextPair(Token first) {
        if (tokens.at(",")) {
            Token key = tokens.peek(1);
            boolean placed = !key.startsLine()
                    || key.indent() == first.indent()
                    || (key.indent() > tokens.context().indent()
                            && !tokens.context().bare());
            return placed && tokens.isKey(1) && tokens.accept(",");
        }
        Token next = tokens.peek();
        return tokens.isKey(0) && (!next.startsLine() || next.indent() == first.indent());
    }

    Expr braced() {
        Token first = tokens.next();
        Context outer = tokens.use(Context.block(tokens.context().indent()));
        Expr result;
        if (tokens.at("[")) {
            parser.lists.alignWithLine();
            Term pair = parser.expressions.guarded();
            if (!parser.loops.atComprehension()) throw tokens.expected("'for'");
            Expr pairs = parser.loops.comprehension(first, pair);
            tokens.expect("}");
            result = tokens.from(first).global("Object", "fromEntries", pairs);
        } else {
            List<Expr.Entry> entries = new ArrayList<>();
            for (; !tokens.accept("}"); parser.lists.separator("}")) entries.add(entry());
            result = new Expr.ObjectOf(tokens.from(first).span(), entries);
        }
        tokens.use(outer);
        return result;
    }

    Expr key() {
        Token token = tokens.peek();
        if (token.kind() == Kind.NUMBER) return Numerals.key(tokens.next().span(), Numerals.decimal(token.text()));
        if (token.kind() == Kind.NAME) return new Expr.Literal(tokens.next().span(), token.text());
        if (token.kind() != Kind.STRING && !token.is("(") && !token.is("\"")) throw tokens.expected("a property name");
        return parser.value(parser.operands.closed());
    }

    /** Takes the operator of a default such as {@code a = 1} or {@code a or 1}, if one follows. */
    @Nullable
    BinaryOperator defaultOperator() {
        if (!tokens.peek().isIn(DEFAULTS)) return null;
        return switch (tokens.next().text()) {
            case "or", "||" -> BinaryOperator.OR;
            case "and", "&&" -> BinaryOperator.AND;
            default -> BinaryOperator.COALESCE;
        };
    }

    Expr withDefault(Token first, Expr value) {
        BinaryOperator operator = defaultOperator();
        if (operator == null) return value;
        Expr fallback = parser.value();
        return tokens.from(first).binary(value, operator, fallback);
    }

    private Expr.Entry entry() {
        parser.lists.alignWithLine();
        Token first = tokens.peek();
        if (tokens.isKey(0)) return pair(true);
        if (first.is("...")) return new Expr.Entry(null, parser.lists.spread());
        if (tokens.accept("+") || tokens.accept("-")) {
            return new Expr.Entry(key(), tokens.from(first).literal(first.is("+")));
        }
        tokens.recursion.enterExpression(first.span());
        Expr value = parser.value(parser.chains.chain());
        tokens.recursion.leaveExpression();
        return new Expr.Entry(impliedKey(value), withDefault(first, value));
    }

    /** {@code {a}} and {@code {x.a}} both have the key {@code a}. */
    private static Expr impliedKey(Expr value) {
        Expr named = value instanceof Expr.OptionalChain optional ? optional.chain() : value;
        if (named instanceof Expr.Name name) return new Expr.Literal(name.span(), name.name());
        if (named instanceof Expr.Member member && Code.isRepeatable(member.key())) return member.key();
        if (named instanceof Expr.Literal) return named;
        throw new SourceException(value.span(), "this value needs a key");
    }

    private Expr.Entry pair(boolean guarded) {
        Expr key = key();
        tokens.expect(":");
        if (tokens.atIndented()) return new Expr.Entry(key, parser.lists.indentedValue());
        return new Expr.Entry(key, guarded ? parser.value(parser.expressions.guarded()) : parser.value());
    }
}
