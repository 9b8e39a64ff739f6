package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.ls.Token.Kind;
import dev.ramjet.internal.syntax.ls.Tokens.Context;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Parses what follows an operand: properties, indexes, calls with and without parentheses, and soaks. */
final class Chains {
    private static final Set<String> CALLABLE = Token.set("( @ & this then");

    private final Parser parser;
    private final Tokens tokens;

    Chains(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Term chain() {
        boolean constructs = tokens.accept("new");
        Token first = tokens.peek();
        if (parser.sections.takeSubject()) {
            return new Chain(first, new Code(first.span()).name("it"), true, false).links();
        }
        if (!constructs && parser.operands.atOpenEnded()) return parser.operands.openEnded();
        boolean callable = first.kind() == Kind.NAME || first.isIn(CALLABLE);
        Term head = parser.operands.closed();
        if (!(head instanceof Term.Value)
                && (tokens.peek().startsLine() || tokens.peek().closes())) return head;
        return new Chain(first, parser.value(head), callable, constructs).links();
    }

    /** A chain as far as it has been read. */
    private final class Chain {
        private final Token first;
        private Expr value;

        /** A literal is not: a space after it separates items, as in {@code [1 2]}. */
        private boolean callable;

        /** Whether the first call is that of {@code new}. */
        private boolean constructs;

        private boolean soakNext;
        private boolean soaked;

        Chain(Token first, Expr head, boolean callable, boolean constructs) {
            this.first = first;
            this.value = head;
            this.callable = callable;
            this.constructs = constructs;
        }

        Term links() {
            while (link()) callable = true;
            if (constructs) call(List.of());
            return new Term.Value(whole());
        }

        private Expr whole() {
            return soaked ? new Expr.OptionalChain(value.span(), value) : value;
        }

        private boolean link() {
            Token token = tokens.peek();
            boolean dotted = token.is(".") || (token.is("?") && tokens.peek(1).is("."));
            if (token.spaced() && !(dotted && atSpacedDot()) && !tokens.peek(-1).is("(")) {
                if (!callable || !tokens.atArgument()) return false;
                call(parser.lists.bareArguments());
            } else if (tokens.accept("?")) {
                soak();
            } else if (token.is(".")) {
                if (tokens.peek(1).closes()) return false;
                tokens.next();
                property();
            } else if (tokens.accept("!")) {
                call(List.of());
            } else if (token.is("(")) {
                call(parser.lists.arguments());
            } else if (tokens.accept("::")) {
                index(tokens.from(token).literal("prototype"));
            } else if (token.is("~") || atAdjacentKey()) {
                property();
            } else {
                return false;
            }
            return true;
        }

        /** A dot after a space closes any calls without parentheses, and applies to their result. */
        private boolean atSpacedDot() {
            Context context = tokens.context();
            if (context.bare()
                    || !tokens.continues()
                    || (context.inline() && tokens.peek().startsLine())) return false;
            return !tokens.peek(1).spaced();
        }

        /** The dot may be left out after a bracket or a mark, as in {@code sort!reverse!} or {@code a?b}. */
        private boolean atAdjacentKey() {
            Token token = tokens.peek();
            return !token.spaced() && (token.kind() != Kind.SYMBOL || token.is("[") || token.is("{") || token.is("\""));
        }

        private void soak() {
            Token next = tokens.peek();
            boolean linked = next.is(".") || next.is("(") || next.is("!") || atAdjacentKey();
            if (next.spaced() ? tokens.atArgument() : linked) {
                soakNext = true;
            } else {
                value = tokens.from(first).exists(whole());
                soaked = false;
            }
        }

        private void property() {
            Token token = tokens.peek();
            if (tokens.accept("~")) {
                String name = tokens.name().text();
                Code code = tokens.from(first);
                derive(owner -> parser.lowering.sharing(code, owner, it -> code.forwarding(code.member(it, name))));
            } else if (token.is("{")) {
                derive(parser.slices::fields);
            } else if (token.is("[")) {
                bracket();
            } else if (token.kind() == Kind.NAME) {
                index(new Expr.Literal(tokens.next().span(), token.text()));
            } else if (token.kind() == Kind.NUMBER || token.kind() == Kind.STRING || token.is("(") || token.is("\"")) {
                index(parser.value(parser.operands.closed()));
            } else {
                throw tokens.expected("a property name");
            }
        }

        private void bracket() {
            Slices.Selection selection = parser.slices.selection();
            Expr key = selection.key();
            if (key != null) {
                index(key);
            } else {
                derive(selection.from());
            }
        }

        private void index(Expr key) {
            value = new Expr.Member(tokens.from(first).span(), value, key, takeSoak());
        }

        private boolean takeSoak() {
            boolean optional = soakNext;
            soaked |= optional;
            soakNext = false;
            return optional;
        }

        /** Adds a link that JavaScript's optional chains have no form for. */
        private void derive(Function<Expr, Expr> link) {
            Code code = tokens.from(first);
            soakNext |= soaked;
            value = soakNext
                    ? parser.lowering.sharing(
                            code, whole(), it -> code.choice(code.exists(it), link.apply(it), code.undefined()))
                    : link.apply(value);
            soaked = false;
        }

        private void call(List<Expr> arguments) {
            Code code = tokens.from(first);
            if (constructs) {
                value = new Expr.New(code.span(), whole(), arguments);
                constructs = false;
                soaked = false;
            } else if (Functions.hasPlaceholder(arguments)) {
                derive(callee -> parser.functions.partial(code, callee, arguments));
            } else {
                value = new Expr.Call(code.span(), value, arguments, takeSoak());
            }
        }
    }
}
