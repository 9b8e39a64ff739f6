package dev.ramjet.internal.eval;

import dev.ramjet.internal.eval.Block.Role;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Node;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.value.Operators;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compiles statements. A statement's code gives a {@link Signal}, or else the value that its function returns. */
final class Statements {
    private static final Code NOTHING = new Code.Constant(Signal.NEXT);

    private Statements() {}

    static Code functionBody(List<Stmt> body, Block function) {
        List<Code> steps = new ArrayList<>();
        for (Stmt statement : body) {
            hoistVars(statement, function, steps);
        }
        steps.add(sequence(body, function.nested(false)));
        return join(steps);
    }

    /** Compiles statements whose declarations belong to {@code block}. */
    static Code sequence(List<Stmt> statements, Block block) {
        List<Code> steps = declarations(statements, block);
        for (Stmt statement : statements) {
            steps.add(compile(statement, block));
        }
        return join(steps);
    }

    /** Compiles the one statement that is the body of another. */
    static Code nested(Stmt statement, Block block) {
        return sequence(List.of(statement), block.nested(false));
    }

    /** Declares the names of a pattern, unless it is a {@code var}. Returns their slots. */
    static List<Integer> declare(Stmt.@Nullable Kind kind, Pattern target, Block block) {
        List<Integer> slots = new ArrayList<>();
        if (kind != null && kind != Stmt.Kind.VAR) {
            for (Pattern.Bind bind : Tree.bindings(target)) {
                if (block.own(bind.name()) != null && kind != Stmt.Kind.FUNCTION) {
                    throw new SourceException(bind.span(), "'" + bind.name() + "' is already declared");
                }
                slots.add(block.declare(bind.name(), kind == Stmt.Kind.CONST ? Role.CONSTANT : Role.CHECKED));
            }
        }
        return slots;
    }

    private static Code compile(Stmt stmt, Block block) {
        if (stmt instanceof Stmt.Return s) return orUndefined(s.value(), "", block);
        if (stmt instanceof Stmt.Evaluate s) return new Perform(Expressions.compile(s.value(), block), null);
        if (stmt instanceof Stmt.Declare s) {
            boolean done = s.kind() == Stmt.Kind.FUNCTION || (s.kind() == Stmt.Kind.VAR && s.value() == null);
            return done ? NOTHING : initialize(s, block);
        }
        if (stmt instanceof Stmt.If s) {
            Stmt otherwise = s.otherwise();
            return new Expressions.Choice(
                    Expressions.compile(s.test(), block),
                    nested(s.then(), block),
                    otherwise == null ? NOTHING : nested(otherwise, block));
        }
        if (stmt instanceof Stmt.Block s) return sequence(s.body(), block.nested(false));
        if (stmt instanceof Stmt.Loop s) return Loops.loop(s, block);
        if (stmt instanceof Stmt.ForEach s) return Loops.forEach(s, block);
        if (stmt instanceof Stmt.Switch s) return choose(s, block);
        if (stmt instanceof Stmt.Try s) return attempt(s, block);
        if (stmt instanceof Stmt.Throw s) {
            Code value = Expressions.compile(s.value(), block);
            return Code.of(frame -> {
                throw new Thrown(value.run(frame)).at(s.span());
            });
        }
        return new Code.Constant(stmt instanceof Stmt.Break ? Signal.BREAK : Signal.CONTINUE);
    }

    private static void hoistVars(Stmt stmt, Block function, List<Code> steps) {
        Pattern target = stmt instanceof Stmt.Declare s && s.kind() == Stmt.Kind.VAR
                ? s.target()
                : stmt instanceof Stmt.ForEach s && s.kind() == Stmt.Kind.VAR ? s.target() : null;
        if (target != null) {
            for (Pattern.Bind bind : Tree.bindings(target)) {
                if (function.own(bind.name()) == null) {
                    steps.add(new Reset(function.declare(bind.name(), Role.PLAIN), Undefined.VALUE));
                }
            }
        }
        for (Node child : Tree.children(stmt)) {
            if (child instanceof Stmt inner) {
                hoistVars(inner, function, steps);
            }
        }
    }

    /** Declares a block's names, and returns the steps that begin it: unsetting variables and making functions. */
    private static List<Code> declarations(List<Stmt> statements, Block block) {
        List<Code> steps = new ArrayList<>();
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Declare s) {
                for (int slot : declare(s.kind(), s.target(), block)) {
                    steps.add(new Reset(slot, Signal.UNSET));
                }
            }
        }
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Declare s && s.kind() == Stmt.Kind.FUNCTION) {
                steps.add(initialize(s, block));
            }
        }
        return steps;
    }

    private static Code initialize(Stmt.Declare declaration, Block block) {
        String name = declaration.target() instanceof Pattern.Bind bind ? bind.name() : "";
        Expr value = declaration.value();
        if (declaration.kind() == Stmt.Kind.FUNCTION && value instanceof Expr.Lambda f) {
            // A declared function calls itself through its variable, which may be given a memoized version.
            value = new Expr.Lambda(f.span(), null, f.parameters(), f.body(), f.arrow(), f.async());
        }
        return new Perform(orUndefined(value, name, block), Target.compile(declaration.target(), block, true));
    }

    private static Code orUndefined(@Nullable Expr value, String name, Block block) {
        return value == null ? Code.Constant.UNDEFINED : Expressions.named(value, name, block);
    }

    private static Code choose(Stmt.Switch stmt, Block outer) {
        Code subject = Expressions.compile(stmt.subject(), outer);
        Block block = outer.nested(false);
        List<Stmt> all = new ArrayList<>();
        stmt.cases().forEach(each -> all.addAll(each.body()));
        Code start = join(declarations(all, block));
        @Nullable Code[] tests = new Code[stmt.cases().size()];
        Code[] bodies = new Code[tests.length];
        for (int i = 0; i < tests.length; i++) {
            Expr test = stmt.cases().get(i).test();
            tests[i] = test == null ? null : Expressions.compile(test, block);
            List<Code> steps = new ArrayList<>();
            stmt.cases().get(i).body().forEach(each -> steps.add(compile(each, block)));
            bodies[i] = join(steps);
        }
        return Code.of(frame -> {
            Object value = subject.run(frame);
            Object outcome = start.run(frame);
            for (int i = firstCase(tests, value, frame); i < bodies.length && outcome == Signal.NEXT; i++) {
                outcome = bodies[i].run(frame);
            }
            return outcome == Signal.BREAK ? Signal.NEXT : outcome;
        });
    }

    private static int firstCase(@Nullable Code[] tests, @Nullable Object value, @Nullable Object[] frame) {
        int fallback = tests.length;
        for (int i = 0; i < tests.length; i++) {
            Code test = tests[i];
            if (test == null) {
                fallback = i;
            } else if (Operators.strictEquals(value, test.run(frame))) {
                return i;
            }
        }
        return fallback;
    }

    private static Code attempt(Stmt.Try stmt, Block outer) {
        Code guarded = withHandler(stmt, outer);
        Stmt.Block cleanupBlock = stmt.cleanup();
        if (cleanupBlock == null) {
            return guarded;
        }
        Code cleanup = compile(cleanupBlock, outer);
        return Code.of(frame -> {
            Object outcome;
            try {
                outcome = guarded.run(frame);
            } catch (Thrown | StackOverflowError fault) {
                outcome = cleanup.run(frame);
                if (outcome == Signal.NEXT) {
                    throw fault;
                }
                return outcome;
            }
            Object overriding = cleanup.run(frame);
            return overriding == Signal.NEXT ? outcome : overriding;
        });
    }

    private static Code withHandler(Stmt.Try stmt, Block outer) {
        Code body = compile(stmt.body(), outer);
        Stmt.Block handlerBlock = stmt.handler();
        if (handlerBlock == null) {
            return body;
        }
        Block block = outer.nested(false);
        Pattern error = Objects.requireNonNullElse(stmt.error(), new Pattern.Skip(stmt.span()));
        declare(Stmt.Kind.LET, error, block);
        Target target = Target.compile(error, block, true);
        Code handler = compile(handlerBlock, block);
        return Code.of(frame -> {
            try {
                return body.run(frame);
            } catch (Thrown | StackOverflowError fault) {
                target.put(frame, EvaluationException.caught(fault));
                return handler.run(frame);
            }
        });
    }

    private static Code join(List<Code> steps) {
        return steps.size() == 1 ? steps.get(0) : new Steps(steps.toArray(new Code[0]));
    }

    private static final class Steps extends Code {
        private final Code[] steps;

        Steps(Code[] steps) {
            this.steps = steps;
        }

        @Override
        @Nullable
        Object run(@Nullable Object[] frame) {
            for (Code step : steps) {
                Object outcome = step.run(frame);
                if (outcome != Signal.NEXT) {
                    return outcome;
                }
            }
            return Signal.NEXT;
        }
    }

    /** Evaluates an expression, and stores its value if there is a target. */
    private static final class Perform extends Code {
        private final Code value;
        private final @Nullable Target target;

        Perform(Code value, @Nullable Target target) {
            this.value = value;
            this.target = target;
        }

        @Override
        Object run(@Nullable Object[] frame) {
            Object result = value.run(frame);
            if (target != null) {
                target.put(frame, result);
            }
            return Signal.NEXT;
        }
    }

    private static final class Reset extends Code {
        private final int slot;
        private final Object value;

        Reset(int slot, Object value) {
            this.slot = slot;
            this.value = value;
        }

        @Override
        Object run(@Nullable Object[] frame) {
            frame[slot] = value;
            return Signal.NEXT;
        }
    }
}
