package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.ls.Tokens.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses {@code if}, {@code switch}, {@code try} and jumps. */
final class Control {
    private static final Set<String> CASES = Token.set("| case when");

    private final Parser parser;
    private final Tokens tokens;

    Control(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Term conditional() {
        Token first = tokens.next();
        Expr condition = header();
        int usesOfThat = parser.usesOfThat;
        Term then = parser.blocks.afterHeader();
        Term otherwise = tokens.continues() && tokens.accept("else") ? otherwise() : null;
        Expr test = test(condition, first.is("unless"), parser.usesOfThat > usesOfThat);
        return new Term.If(tokens.from(first), test, then, otherwise);
    }

    private Term otherwise() {
        if (tokens.peek().startsLine() || !(tokens.at("if") || tokens.at("unless"))) return parser.blocks.body();
        tokens.enter();
        return tokens.leave(conditional());
    }

    /** The expression after {@code if} or {@code while}, which no enclosing call without parentheses can cut short. */
    Expr header() {
        Context outer = tokens.use(Context.block(tokens.context().indent()));
        Expr value = parser.value();
        tokens.use(outer);
        return value;
    }

    /** A condition as a test. If the body names {@code that}, the test keeps its value there, or for {@code x?} that of x. */
    Expr test(Expr condition, boolean negated, boolean usesThat) {
        Code code = new Code(condition.span());
        Expr test = condition;
        if (usesThat) {
            parser.scope.variables.add("that");
            test = condition instanceof Expr.Binary exists
                            && condition.span().text().endsWith("?")
                            && exists.operator() == BinaryOperator.LOOSE_NOT_EQUAL
                    ? code.exists(code.assign(code.bind("that"), exists.left()))
                    : code.assign(code.bind("that"), condition);
        }
        return negated ? code.not(test) : test;
    }

    /** A switch, or cases with no subject, as a chain of ifs. */
    Term selection() {
        Token first = tokens.peek();
        List<Term> lines = new ArrayList<>();
        Expr subject = null;
        if (tokens.accept("switch")
                && !tokens.peek().startsLine()
                && !tokens.peek().isIn(CASES)) {
            subject = header();
            if (!Code.isRepeatable(subject)) {
                Code code = new Code(subject.span());
                String kept = parser.freshVariable();
                lines.add(new Term.Value(code.assign(code.bind(kept), subject)));
                subject = code.name(kept);
            }
        }
        Context outer =
                tokens.use(tokens.atIndented() ? Context.block(tokens.peek().indent()) : tokens.context());
        boolean couldBreak = parser.scope.canBreak;
        parser.scope.canBreak = false;
        Term cases = cases(subject);
        parser.scope.canBreak = couldBreak;
        tokens.use(outer);
        if (cases == null) throw tokens.expected("a case");
        lines.add(cases);
        return lines.size() == 1 ? cases : new Term.Block(tokens.from(first), lines);
    }

    private @Nullable Term cases(@Nullable Expr subject) {
        Token first = tokens.peek();
        if (!tokens.continues()) return null;
        if (tokens.accept("default") || tokens.accept("else")) {
            return tokens.at("then") || tokens.at("=>") ? parser.blocks.afterHeader() : parser.blocks.body();
        }
        if (!first.isIn(CASES)) return null;
        tokens.next();
        if (tokens.acceptWord("otherwise") || tokens.acceptWord("_")) return parser.blocks.afterHeader();
        tokens.enter();
        Expr condition = caseCondition(first, subject);
        int usesOfThat = parser.usesOfThat;
        Term then = parser.blocks.afterHeader();
        boolean usesThat = parser.usesOfThat > usesOfThat;
        Code code = tokens.from(first);
        if (usesThat && subject != null) {
            then = new Term.Block(code, List.of(new Term.Value(test(subject, false, true)), then));
        }
        Expr test = test(condition, false, usesThat && subject == null);
        return tokens.leave(new Term.If(code, test, then, cases(subject)));
    }

    private Expr caseCondition(Token first, @Nullable Expr subject) {
        Expr any = null;
        do {
            Expr written = header();
            Code code = tokens.from(first);
            boolean several =
                    written instanceof Expr.ArrayOf array && !array.items().isEmpty();
            for (Expr option : several ? ((Expr.ArrayOf) written).items() : List.of(written)) {
                if (option instanceof Expr.Spread) throw new SourceException(option.span(), "a case cannot be a splat");
                Expr test = subject == null ? option : code.binary(subject, BinaryOperator.EQUAL, option);
                any = any == null ? test : code.binary(any, BinaryOperator.OR, test);
            }
        } while (tokens.accept(",") || tokens.atArgument());
        return Objects.requireNonNull(any);
    }

    /** With no {@code catch} or {@code finally}, an error is dropped. A {@code catch} with no name calls it {@code e}. */
    Term attempt() {
        Token first = tokens.next();
        Term body = parser.blocks.body();
        List<Term> handler = new ArrayList<>();
        Pattern error = null;
        if (tokens.continues() && tokens.accept("catch")) {
            Code code = tokens.from(first);
            String caught = parser.freshName();
            error = code.bind(caught);
            List<Expr> steps = new ArrayList<>();
            boolean named = !tokens.peek().startsLine()
                    && !tokens.at("then")
                    && !tokens.at("=>")
                    && !tokens.peek().closes();
            if (!named) parser.scope.variables.add("e");
            Pattern target = named ? parser.patterns.target(steps) : code.bind("e");
            steps.add(0, code.assign(target, code.name(caught)));
            for (Expr step : steps) handler.add(new Term.Value(step));
            handler.add(tokens.at("then") || tokens.at("=>") ? parser.blocks.afterHeader() : parser.blocks.body());
        }
        Term cleanup = tokens.continues() && tokens.accept("finally") ? parser.blocks.body() : null;
        Code code = tokens.from(first);
        return new Term.Try(code, body, error, new Term.Block(code, handler), cleanup);
    }

    Term jump() {
        Token first = tokens.next();
        if (first.is("break") || first.is("continue")) {
            if (first.is("break") && parser.scope.canBreak) return new Term.Jump(new Stmt.Break(first.span()));
            if (first.is("continue") && parser.scope.canContinue) return new Term.Jump(new Stmt.Continue(first.span()));
            throw new SourceException(first.span(), "'" + first.text() + "' must be directly inside a loop");
        }
        Token next = tokens.peek();
        boolean guard = (next.is("if") || next.is("unless")) && !tokens.hasBody();
        boolean bare = guard
                || next.closes()
                || next.is(";")
                || next.is("else")
                || next.is(",")
                || (next.startsLine() && !tokens.atIndented());
        Expr value = bare ? null : parser.expressions.assigned();
        Code code = tokens.from(first);
        if (first.is("return")) return new Term.Jump(new Stmt.Return(code.span(), value));
        return new Term.Jump(new Stmt.Throw(code.span(), value == null ? code.literal(null) : value));
    }
}
