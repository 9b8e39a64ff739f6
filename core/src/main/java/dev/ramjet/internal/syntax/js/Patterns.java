package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import java.util.ArrayList;
import java.util.List;

/** Parses parameters and destructuring. A pattern that declares takes names alone; one that assigns, members too. */
final class Patterns {
    private final Parser parser;
    private final Tokens tokens;

    Patterns(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Pattern.Bind name() {
        Token name = tokens.name();
        return new Pattern.Bind(name.span(), name.text());
    }

    List<Pattern> parameters() {
        tokens.expect("(");
        return items(")", true);
    }

    Pattern target(boolean declares) {
        Token first = tokens.peek();
        if (!first.is("[") && !first.is("{")) return declares ? name() : Pattern.assignable(parser.expressions.chain());
        tokens.enter();
        tokens.next();
        if (first.is("{")) return tokens.leave(fields(first, declares));
        List<Pattern> items = items("]", declares);
        return tokens.leave(new Pattern.Items(tokens.from(first), items));
    }

    private List<Pattern> items(String closer, boolean declares) {
        List<Pattern> items = new ArrayList<>();
        while (!tokens.accept(closer)) {
            Token first = tokens.peek();
            if (first.is(",") && closer.equals("]")) {
                items.add(new Pattern.Skip(first.span()));
            } else if (tokens.accept("...")) {
                Pattern target = rest(closer, declares);
                items.add(new Pattern.Rest(tokens.from(first), target));
            } else {
                items.add(withDefault(target(declares), first));
            }
            tokens.separator(closer);
        }
        return items;
    }

    private Pattern fields(Token opener, boolean declares) {
        List<Pattern.Field> fields = new ArrayList<>();
        Pattern rest = null;
        while (!tokens.accept("}")) {
            Token first = tokens.peek();
            if (tokens.accept("...")) {
                rest = rest("}", declares);
            } else if (Tokens.isName(first) && !tokens.peek(1).is(":")) {
                fields.add(new Pattern.Field(new Expr.Literal(first.span(), first.text()), withDefault(name(), first)));
            } else {
                Expr key = parser.operands.key();
                tokens.expect(":");
                fields.add(new Pattern.Field(key, withDefault(target(declares), first)));
            }
            tokens.separator("}");
        }
        return new Pattern.Fields(tokens.from(opener), fields, rest);
    }

    private Pattern rest(String closer, boolean declares) {
        Pattern target = target(declares);
        if (!tokens.at(closer)) throw new SourceException(target.span(), "a rest element must come last");
        return target;
    }

    private Pattern withDefault(Pattern target, Token first) {
        if (!tokens.accept("=")) return target;
        Expr fallback = parser.expressions.assignment();
        return new Pattern.Default(tokens.from(first), target, fallback);
    }
}
