package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.ls.Tokens.Context;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses arrays and arguments, whose items are separated by commas, by line breaks, or after a literal by a space. */
final class Lists {
    private final Parser parser;
    private final Tokens tokens;

    Lists(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** An array, a range or a comprehension. */
    Expr array() {
        Token first = tokens.next();
        Context outer = tokens.use(Context.block(tokens.context().indent()).asRanged());
        List<Expr> items = new ArrayList<>();
        Expr result = null;
        if (parser.loops.atRange()
                && !tokens.peek(1).closes()
                && !tokens.peek(1).is(",")
                && !tokens.isKey(0)) {
            result = range(first, null);
        } else if (!tokens.at("]")) {
            alignWithLine();
            Term head = tokens.at("...") || tokens.at("bullet") ? new Term.Value(item()) : parser.expressions.guarded();
            if (parser.loops.atComprehension()) {
                result = parser.loops.comprehension(first, head);
            } else if (parser.loops.atRange()) {
                result = range(first, parser.value(head));
            } else {
                items.add(parser.value(head));
                moreItems(items, "]");
            }
        }
        tokens.expect("]");
        tokens.use(outer);
        return result != null ? result : tokens.from(first).array(items);
    }

    /** Arguments in parentheses. */
    List<Expr> arguments() {
        tokens.next();
        Context outer = tokens.use(Context.block(tokens.context().indent()));
        List<Expr> items = new ArrayList<>();
        for (; !tokens.accept(")"); separator(")")) items.add(item());
        tokens.use(outer);
        return items;
    }

    /** Arguments without parentheses. After {@code do}, each indented line is one. */
    List<Expr> bareArguments() {
        if (tokens.at("do") && tokens.peek(1).indent() > tokens.context().indent()) {
            tokens.next();
            return indentedItems();
        }
        Context outer = tokens.use(tokens.context().asBare());
        List<Expr> items = new ArrayList<>();
        while (true) {
            items.add(tokens.at("...") ? spread() : parser.value());
            if (tokens.continues() && tokens.accept(",")) {
                if (tokens.atIndented()) items.addAll(indentedItems());
                if (tokens.peek().closes() || tokens.peek().startsLine()) break;
            } else if (!tokens.atArgument()) {
                break;
            }
        }
        tokens.use(outer);
        return items;
    }

    /** An indented block as a value: its one item, or the array of several. */
    Expr indentedValue() {
        Token first = tokens.peek();
        List<Expr> items = indentedItems();
        boolean single = items.size() == 1 && !(items.get(0) instanceof Expr.Spread);
        return single ? items.get(0) : tokens.from(first).array(items);
    }

    /** Adds the items that follow the first, and stops before the closing bracket. */
    void moreItems(List<Expr> items, String closer) {
        for (separator(closer); !tokens.at(closer); separator(closer)) items.add(item());
    }

    void separator(String closer) {
        boolean marked = tokens.accept(",") || tokens.accept(";");
        if (!marked && !tokens.at(closer) && !tokens.peek().startsLine() && !tokens.atArgument()) {
            throw tokens.expected("',' or '" + closer + "'");
        }
    }

    /** Inside brackets, an item that starts a line sets the indentation against which its own blocks are measured. */
    void alignWithLine() {
        if (!tokens.peek().startsLine()) return;
        tokens.use(new Context(tokens.peek().indent(), false, tokens.context().ranged(), false));
    }

    Expr item() {
        alignWithLine();
        if (tokens.accept("bullet")) return indentedValue();
        return tokens.at("...") ? spread() : parser.value(parser.expressions.guarded());
    }

    /** Three dots alone pass on the function's own arguments. */
    Expr spread() {
        Token first = tokens.next();
        boolean alone = tokens.peek().closes() || tokens.peek().startsLine() || tokens.at(",");
        parser.scope.usesArguments |= alone;
        Expr value = alone ? tokens.from(first).name("arguments") : parser.value();
        return new Expr.Spread(tokens.from(first).span(), value);
    }

    private List<Expr> indentedItems() {
        tokens.enter();
        int indent = tokens.peek().indent();
        Context outer = tokens.use(Context.block(indent));
        List<Expr> items = new ArrayList<>();
        boolean more = true;
        while (more) {
            items.add(item());
            boolean marked = tokens.continues() && tokens.accept(",");
            Token next = tokens.peek();
            more = !next.closes() && (next.startsLine() ? next.indent() == indent : marked || tokens.atArgument());
        }
        tokens.use(outer);
        return tokens.leave(items);
    }

    private Expr range(Token first, @Nullable Expr start) {
        Loops.Range range = parser.loops.range(start);
        if (range.end() == null) throw tokens.expected("the end of the range");
        return parser.loops.numbers(tokens.from(first), range);
    }
}
