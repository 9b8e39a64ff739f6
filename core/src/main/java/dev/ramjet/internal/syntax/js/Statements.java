package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.syntax.js.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses statements. */
final class Statements {
    /** Which of {@code break} and {@code continue} have somewhere to go. */
    private enum Jumps {
        NONE,
        BREAK,
        BOTH
    }

    private final Parser parser;
    private final Tokens tokens;
    private Jumps jumps = Jumps.NONE;

    Statements(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Refuses a name that one block declares twice, unless both are {@code var} or functions. */
    static void checkDeclarations(List<Stmt> block) {
        Map<String, Boolean> lexical = new HashMap<>();
        for (Stmt statement : block) {
            if (!(statement instanceof Stmt.Declare declare)) continue;
            boolean isLexical = declare.kind() == Stmt.Kind.CONST || declare.kind() == Stmt.Kind.LET;
            for (Pattern.Bind bind : Tree.bindings(declare.target())) {
                Boolean earlier = lexical.put(bind.name(), isLexical);
                if (earlier != null && (earlier || isLexical)) {
                    throw new SourceException(bind.span(), "'" + bind.name() + "' is already declared");
                }
            }
        }
    }

    List<Stmt> functionBody() {
        Jumps outer = jumps;
        jumps = Jumps.NONE;
        List<Stmt> body = block().body();
        jumps = outer;
        return body;
    }

    /** Adds what the next statement amounts to: nothing for a lone semicolon, several for {@code let a, b}. */
    void statement(List<Stmt> into) {
        tokens.enter();
        Stmt.Kind kind = declarationKind();
        if (kind != null) {
            declarations(kind, into);
            tokens.endStatement();
        } else if (parser.functions.atFunction()) {
            into.add(parser.functions.declaration());
        } else if (!tokens.accept(";")) {
            into.add(control());
        }
        tokens.leave(into);
    }

    private Stmt single() {
        Token first = tokens.peek();
        List<Stmt> body = new ArrayList<>();
        statement(body);
        if (body.size() == 1 && !(body.get(0) instanceof Stmt.Declare)) return body.get(0);
        return new Stmt.Block(tokens.from(first), body);
    }

    private Stmt.Block block() {
        Token first = tokens.peek();
        tokens.expect("{");
        List<Stmt> body = new ArrayList<>();
        while (!tokens.accept("}")) statement(body);
        checkDeclarations(body);
        return new Stmt.Block(tokens.from(first), body);
    }

    private Stmt loopBody() {
        Jumps outer = jumps;
        jumps = Jumps.BOTH;
        Stmt body = single();
        jumps = outer;
        return body;
    }

    private Stmt.@Nullable Kind declarationKind() {
        if (tokens.at("const")) return Stmt.Kind.CONST;
        if (tokens.at("var")) return Stmt.Kind.VAR;
        Token next = tokens.peek(1);
        return tokens.at("let") && (Tokens.isName(next) || next.is("[") || next.is("{")) ? Stmt.Kind.LET : null;
    }

    private void declarations(Stmt.Kind kind, List<Stmt> into) {
        tokens.next();
        do {
            Token first = tokens.peek();
            Pattern target = parser.patterns.target(true);
            Expr value = null;
            if (tokens.at("=") || kind == Stmt.Kind.CONST || !(target instanceof Pattern.Bind)) {
                tokens.expect("=");
                value = parser.expressions.assignment();
            }
            into.add(new Stmt.Declare(tokens.from(first), kind, target, value));
        } while (tokens.accept(","));
    }

    private Stmt control() {
        Token first = tokens.peek();
        if (first.is("{")) return block();
        if (first.kind() != Kind.SYMBOL && tokens.peek(1).is(":")) {
            throw new SourceException(
                    first.span(), "labels are not supported; to return an object from an arrow, write ({...})");
        }
        return switch (first.kind() == Kind.WORD ? first.text() : "") {
            case "if" -> conditional(tokens.next());
            case "for" -> forLoop(tokens.next());
            case "while" -> whileLoop(tokens.next());
            case "do" -> doLoop(tokens.next());
            case "switch" -> selection(tokens.next());
            case "try" -> attempt(tokens.next());
            case "with", "debugger" -> throw tokens.unsupported("'" + first.text() + "' statements");
            default -> {
                Stmt simple = simple(first);
                tokens.endStatement();
                yield simple;
            }
        };
    }

    private Stmt simple(Token first) {
        if (tokens.accept("break") || tokens.accept("continue")) {
            if (!tokens.atStatementEnd() && Tokens.isName(tokens.peek())) throw tokens.unsupported("labels");
            if (first.is("break") && jumps != Jumps.NONE) return new Stmt.Break(first.span());
            if (first.is("continue") && jumps == Jumps.BOTH) return new Stmt.Continue(first.span());
            throw new SourceException(first.span(), "'" + first.text() + "' is outside any loop");
        }
        if (tokens.accept("return")) {
            Expr value = tokens.atStatementEnd() ? null : parser.expressions.sequence();
            return new Stmt.Return(tokens.from(first), value);
        }
        boolean throwing = tokens.accept("throw");
        Expr value = parser.expressions.sequence();
        return throwing ? new Stmt.Throw(tokens.from(first), value) : new Stmt.Evaluate(tokens.from(first), value);
    }

    private Expr condition() {
        tokens.expect("(");
        Expr test = parser.expressions.sequence();
        tokens.expect(")");
        return test;
    }

    private Stmt conditional(Token first) {
        Expr test = condition();
        Stmt then = single();
        Stmt otherwise = tokens.accept("else") ? single() : null;
        return new Stmt.If(tokens.from(first), test, then, otherwise);
    }

    private Stmt whileLoop(Token first) {
        Expr test = condition();
        Stmt body = loopBody();
        return new Stmt.Loop(tokens.from(first), List.of(), test, null, body, true);
    }

    private Stmt doLoop(Token first) {
        Stmt body = loopBody();
        tokens.expect("while");
        Expr test = condition();
        tokens.accept(";");
        return new Stmt.Loop(tokens.from(first), List.of(), test, null, body, false);
    }

    private Stmt forLoop(Token first) {
        if (tokens.at("await")) throw tokens.unsupported("'for await' loops");
        tokens.expect("(");
        Stmt.Kind kind = declarationKind();
        Token afterTarget = tokens.after(kind == null ? 0 : 1);
        if (afterTarget.is("of") || afterTarget.is("in")) return forEach(first, kind);
        List<Stmt> init = new ArrayList<>();
        if (kind != null) {
            declarations(kind, init);
        } else if (!tokens.at(";")) {
            Expr value = parser.expressions.sequence();
            init.add(new Stmt.Evaluate(value.span(), value));
        }
        tokens.expect(";");
        Expr test = clause(";");
        Expr step = clause(")");
        Stmt body = loopBody();
        return new Stmt.Loop(tokens.from(first), init, test, step, body, true);
    }

    private @Nullable Expr clause(String end) {
        Expr value = tokens.at(end) ? null : parser.expressions.sequence();
        tokens.expect(end);
        return value;
    }

    private Stmt forEach(Token first, Stmt.@Nullable Kind kind) {
        if (kind != null) tokens.next();
        Pattern target = parser.patterns.target(kind != null);
        boolean keys = tokens.accept("in");
        if (!keys) tokens.expect("of");
        Expr source = parser.expressions.sequence();
        tokens.expect(")");
        Stmt body = loopBody();
        return new Stmt.ForEach(tokens.from(first), kind, target, source, keys, body);
    }

    private Stmt selection(Token first) {
        Expr subject = condition();
        tokens.expect("{");
        Jumps outer = jumps;
        if (jumps == Jumps.NONE) jumps = Jumps.BREAK;
        boolean hasDefault = false;
        List<Stmt.Case> cases = new ArrayList<>();
        while (!tokens.accept("}")) {
            Expr test = null;
            if (!hasDefault && tokens.accept("default")) {
                hasDefault = true;
            } else {
                tokens.expect("case");
                test = parser.expressions.sequence();
            }
            tokens.expect(":");
            List<Stmt> body = new ArrayList<>();
            while (!tokens.at("case") && !tokens.at("default") && !tokens.at("}")) statement(body);
            cases.add(new Stmt.Case(test, body));
        }
        jumps = outer;
        return new Stmt.Switch(tokens.from(first), subject, cases);
    }

    private Stmt attempt(Token first) {
        Stmt.Block body = block();
        Pattern error = null;
        Stmt.Block handler = null;
        if (tokens.accept("catch")) {
            if (tokens.accept("(")) {
                error = parser.patterns.target(true);
                tokens.expect(")");
            }
            handler = block();
        }
        Stmt.Block cleanup = tokens.accept("finally") ? block() : null;
        if (handler == null && cleanup == null) throw tokens.expected("'catch' or 'finally'");
        return new Stmt.Try(tokens.from(first), body, error, handler, cleanup);
    }
}
