package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses what a chain starts with. */
final class Operands {
    private static final Set<String> OPEN_ENDED = Token.set(
            "if unless switch | case when for while until loop try return throw break continue function let const var export require!");

    private final Parser parser;
    private final Tokens tokens;

    Operands(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Whether a form starts here that takes in all that follows it, so that no property or call can. */
    boolean atOpenEnded() {
        return tokens.peek().isIn(OPEN_ENDED) || tokens.isKey(0) || parser.functions.atLiteral();
    }

    Term openEnded() {
        if (tokens.isKey(0)) return new Term.Value(parser.entries.bare());
        if (parser.functions.atLiteral()) return new Term.Value(parser.functions.literal());
        return switch (tokens.peek().text()) {
            case "if", "unless" -> parser.control.conditional();
            case "switch", "|", "case", "when" -> parser.control.selection();
            case "for", "while", "until", "loop" -> parser.loops.loop();
            case "try" -> parser.control.attempt();
            case "function" -> parser.functions.named();
            case "let" -> new Term.Value(parser.functions.let());
            case "const", "var" -> parser.modules.declaration();
            case "export" -> parser.modules.exports();
            case "require!" -> parser.modules.requires();
            default -> parser.control.jump();
        };
    }

    /** A name, a literal, or something in brackets. */
    Term closed() {
        Token token = tokens.peek();
        if (token.is("(")) return parser.sections.parenthesized();
        Expr value;
        if (token.is("[")) {
            value = parser.lists.array();
        } else if (token.is("{")) {
            value = parser.entries.braced();
        } else if (token.is("\"")) {
            value = template();
        } else if (token.is("*")) {
            value = parser.slices.length();
        } else {
            value = single(token, new Code(token.span()));
            tokens.next();
        }
        return new Term.Value(value);
    }

    private Expr single(Token token, Code code) {
        String text = token.text();
        return switch (token.kind()) {
            case NAME -> {
                parser.scope.usesIt |= text.equals("it");
                if (text.equals("that")) parser.usesOfThat++;
                yield code.name(text);
            }
            case NUMBER -> code.literal(Numerals.decimal(text));
            case STRING -> code.literal(text);
            case REGEX -> Expr.Regex.of(token.span(), text);
            case SYMBOL -> keyword(text, code);
        };
    }

    private Expr keyword(String text, Code code) {
        return switch (text) {
            case "true", "yes", "on" -> code.literal(true);
            case "false", "no", "off" -> code.literal(false);
            case "null" -> code.literal(null);
            case "void" -> code.undefined();
            // Where no `if` can be waiting for it, this is the library's function.
            case "then" -> code.name("then");
            case "this", "@" -> {
                parser.scope.usesThis = true;
                yield code.name("this");
            }
            case "arguments", "&" -> {
                parser.scope.usesArguments = true;
                yield code.name("arguments");
            }
            default -> throw tokens.expected("an expression");
        };
    }

    private Expr template() {
        Token first = tokens.next();
        List<String> texts = new ArrayList<>(List.of(tokens.next().text()));
        List<Expr> values = new ArrayList<>();
        while (tokens.at("(")) {
            boolean empty = tokens.peek(1).closes();
            Expr value = parser.value(parser.sections.parenthesized());
            values.add(empty ? new Expr.Literal(value.span(), "") : value);
            texts.add(tokens.next().text());
        }
        tokens.next();
        return new Expr.Template(tokens.from(first).span(), texts, values);
    }
}
