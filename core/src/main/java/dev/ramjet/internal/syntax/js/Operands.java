package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Numerals;
import dev.ramjet.internal.syntax.js.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Parses names, literals and what stands in parentheses. */
final class Operands {
    private final Parser parser;
    private final Tokens tokens;

    Operands(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expr operand() {
        Token token = tokens.peek();
        if (token.kind() == Kind.WORD) return word();
        if (token.kind() == Kind.STRING) return new Expr.Literal(tokens.next().span(), token.text());
        if (token.kind() == Kind.NUMBER) return new Expr.Literal(tokens.next().span(), number(token.text()));
        if (token.kind() == Kind.REGEX) return Expr.Regex.of(tokens.next().span(), token.text());
        if (token.opensTemplate()) return template();
        if (token.is("{")) return object();
        if (tokens.accept("[")) {
            List<Expr> items = parser.expressions.items("]");
            return new Expr.ArrayOf(tokens.from(token), items);
        }
        if (!tokens.accept("(")) throw tokens.expected("an expression");
        Expr inner = parser.expressions.sequence();
        tokens.expect(")");
        return inner;
    }

    private Expr word() {
        Token token = tokens.peek();
        if (parser.functions.atFunction()) return parser.functions.expression();
        return switch (token.text()) {
            case "true", "false" -> new Expr.Literal(tokens.next().span(), token.is("true"));
            case "null" -> new Expr.Literal(tokens.next().span(), null);
            case "this" -> new Expr.Name(tokens.next().span(), "this");
            case "class", "super" -> throw tokens.unsupported("classes");
            case "import" -> throw tokens.unsupported(tokens.peek(1).is(".") ? "meta-properties" : "dynamic imports");
            default -> {
                if (!Tokens.isName(token)) throw tokens.expected("an expression");
                yield new Expr.Name(tokens.next().span(), token.text());
            }
        };
    }

    private static Number number(String text) {
        int prefix = text.length() > 2 ? "xXoObB".indexOf(text.charAt(1)) : -1;
        if (prefix < 0) return Numerals.decimal(text);
        return Numerals.inRadix(text.substring(2), prefix < 2 ? 16 : prefix < 4 ? 8 : 2);
    }

    private Expr template() {
        Token first = tokens.next();
        List<String> texts = new ArrayList<>(List.of(first.text()));
        List<Expr> values = new ArrayList<>();
        for (Token part = first; part.kind() == Kind.TEMPLATE_PART; texts.add(part.text())) {
            values.add(parser.expressions.sequence());
            Kind kind = tokens.peek().kind();
            if (kind != Kind.TEMPLATE_PART && kind != Kind.TEMPLATE_END) throw tokens.expected("'}'");
            part = tokens.next();
        }
        return new Expr.Template(tokens.from(first), texts, values);
    }

    private Expr object() {
        Token first = tokens.next();
        List<Expr.Entry> entries = new ArrayList<>();
        while (!tokens.accept("}")) {
            entries.add(tokens.at("...") ? new Expr.Entry(null, parser.expressions.spread()) : entry());
            tokens.separator("}");
        }
        return new Expr.ObjectOf(tokens.from(first), entries);
    }

    private Expr.Entry entry() {
        Token first = tokens.peek();
        Token second = tokens.peek(1);
        boolean modifier = second.kind() != Kind.SYMBOL || second.is("[") || second.is("*");
        if (modifier && (first.is("get") || first.is("set"))) throw tokens.unsupported("getters and setters");
        boolean async = modifier && tokens.accept("async");
        if (tokens.at("*")) throw tokens.unsupported("generators");
        Expr key = key();
        if (async || tokens.at("(")) return new Expr.Entry(key, parser.functions.method(first, async));
        if (Tokens.isName(first) && (tokens.at(",") || tokens.at("}"))) {
            return new Expr.Entry(key, new Expr.Name(first.span(), first.text()));
        }
        tokens.expect(":");
        return new Expr.Entry(key, parser.expressions.assignment());
    }

    /** A property's key, in an object literal or a pattern. */
    Expr key() {
        Token token = tokens.peek();
        if (tokens.accept("[")) {
            Expr computed = parser.expressions.assignment();
            tokens.expect("]");
            return computed;
        }
        if (token.kind() == Kind.NUMBER) return Numerals.key(tokens.next().span(), number(token.text()));
        if (token.kind() != Kind.WORD && token.kind() != Kind.STRING) throw tokens.expected("a property name");
        return new Expr.Literal(tokens.next().span(), token.text());
    }
}
