package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes terms into expressions or statements. */
final class Lowering {
    /** What becomes of the value of the last line: it is dropped, returned, or added to a loop's list. */
    record Sink(boolean returns, @Nullable Expr list) {
        static final Sink DROP = new Sink(false, null);
        static final Sink RETURN = new Sink(true, null);

        boolean drops() {
            return !returns && list == null;
        }

        Stmt take(Expr value) {
            Code code = new Code(value.span());
            if (returns) return new Stmt.Return(value.span(), value);
            return code.run(list == null ? value : code.method(list, "push", value));
        }
    }

    private final Parser parser;

    Lowering(Parser parser) {
        this.parser = parser;
    }

    Expr value(Term term) {
        if (term instanceof Term.Value plain) return plain.expr();
        if (term instanceof Term.Named named) {
            Expr.Lambda f = named.function();
            return new Expr.Lambda(f.span(), named.name(), f.parameters(), f.body(), false, f.async());
        }
        if (term instanceof Term.If choice) {
            Term otherwise = choice.otherwise();
            Code code = choice.code();
            return code.choice(
                    choice.test(), value(choice.then()), otherwise == null ? code.undefined() : value(otherwise));
        }
        if (term instanceof Term.Block block && !declaresFunction(block)) {
            List<Expr> items = new ArrayList<>();
            for (Term line : block.lines()) items.add(value(line));
            if (items.size() > 1) return new Expr.Sequence(block.code().span(), items);
            return items.isEmpty() ? block.code().undefined() : items.get(0);
        }
        refuseJumps(term, false);
        List<Stmt> body = statements(term, Sink.RETURN);
        return immediately(new Code(body.get(0).span()), List.of(), body, List.of());
    }

    List<Stmt> statements(Term term, Sink sink) {
        List<Stmt> out = new ArrayList<>();
        add(term, sink, out);
        return out;
    }

    /** An expression that uses a value more than once, but computes it once. */
    Expr sharing(Code code, Expr value, Function<Expr, Expr> use) {
        if (Code.isRepeatable(value)) return use.apply(value);
        String name = parser.freshName();
        return binding(code, List.of(name), List.of(value), use.apply(code.name(name)));
    }

    Expr binding(Code code, List<String> names, List<Expr> values, Expr result) {
        List<Pattern> parameters = new ArrayList<>();
        for (String name : names) parameters.add(code.bind(name));
        return immediately(code, parameters, List.of(new Stmt.Return(code.span(), result)), values);
    }

    /** Calls an arrow on the spot. Where the body may await, so does the call. */
    Expr immediately(Code code, List<Pattern> parameters, List<Stmt> body, List<Expr> arguments) {
        boolean async = parser.scope.awaits;
        Expr function = new Expr.Lambda(code.span(), null, parameters, body, true, async);
        Expr call = new Expr.Call(code.span(), function, arguments, false);
        return async ? new Expr.Await(code.span(), call) : call;
    }

    private void add(Term term, Sink sink, List<Stmt> out) {
        if (term instanceof Term.Value plain) {
            out.add(sink.take(plain.expr()));
        } else if (term instanceof Term.Jump jump) {
            out.add(jump.statement());
        } else if (term instanceof Term.Block block) {
            int last = block.lines().size() - 1;
            for (int i = 0; i <= last; i++) add(block.lines().get(i), i == last ? sink : Sink.DROP, out);
        } else if (term instanceof Term.If choice) {
            addChoice(choice, sink, out);
        } else if (term instanceof Term.Loop loop) {
            addLoop(loop, sink, out);
        } else if (term instanceof Term.Try attempt) {
            Code code = attempt.code();
            Term cleanup = attempt.cleanup();
            boolean catches = attempt.error() != null || cleanup == null;
            out.add(new Stmt.Try(
                    code.span(),
                    code.block(statements(attempt.body(), sink)),
                    attempt.error(),
                    catches ? code.block(statements(attempt.handler(), sink)) : null,
                    cleanup == null ? null : code.block(statements(cleanup, Sink.DROP))));
        } else if (term instanceof Term.Named named) {
            Code code = new Code(named.function().span());
            out.add(new Stmt.Declare(code.span(), Stmt.Kind.FUNCTION, code.bind(named.name()), named.function()));
            if (!sink.drops()) out.add(sink.take(code.name(named.name())));
        }
    }

    /** A choice between plain values is returned as one expression, which later stages of compilation see through best. */
    private void addChoice(Term.If choice, Sink sink, List<Stmt> out) {
        if (sink.returns() && isPlain(choice)) {
            out.add(sink.take(value(choice)));
            return;
        }
        Code code = choice.code();
        Term otherwise = choice.otherwise();
        Stmt then = code.block(statements(choice.then(), sink));
        List<Stmt> rest = otherwise == null ? List.of() : statements(otherwise, sink);
        boolean chained = rest.size() == 1 && rest.get(0) instanceof Stmt.If;
        out.add(new Stmt.If(
                code.span(), choice.test(), then, rest.isEmpty() ? null : chained ? rest.get(0) : code.block(rest)));
    }

    private void addLoop(Term.Loop loop, Sink sink, List<Stmt> out) {
        if (sink.drops()) {
            out.addAll(loop.header().around(statements(loop.body(), sink)));
            return;
        }
        Code code = loop.code();
        String results = parser.freshName();
        out.add(code.declare(results, code.array(List.of())));
        out.addAll(loop.header().around(statements(loop.body(), new Sink(false, code.name(results)))));
        out.add(sink.take(code.name(results)));
    }

    private static boolean isPlain(@Nullable Term term) {
        if (term instanceof Term.If choice) return isPlain(choice.then()) && isPlain(choice.otherwise());
        return term == null || term instanceof Term.Value;
    }

    private static boolean declaresFunction(Term.Block block) {
        for (Term line : block.lines()) {
            if (line instanceof Term.Named) return true;
        }
        return false;
    }

    /** A term used as a value runs in a function of its own, out of which only {@code throw} can jump. */
    private static void refuseJumps(@Nullable Term term, boolean inLoop) {
        if (term instanceof Term.Jump jump) {
            Stmt statement = jump.statement();
            if (statement instanceof Stmt.Return || (!inLoop && !(statement instanceof Stmt.Throw))) {
                throw new SourceException(statement.span(), "this jump cannot be part of a value");
            }
        } else if (term instanceof Term.Block block) {
            for (Term line : block.lines()) refuseJumps(line, inLoop);
        } else if (term instanceof Term.If choice) {
            refuseJumps(choice.then(), inLoop);
            refuseJumps(choice.otherwise(), inLoop);
        } else if (term instanceof Term.Loop loop) {
            refuseJumps(loop.body(), true);
        } else if (term instanceof Term.Try attempt) {
            refuseJumps(attempt.body(), inLoop);
            refuseJumps(attempt.handler(), inLoop);
            refuseJumps(attempt.cleanup(), inLoop);
        }
    }
}
