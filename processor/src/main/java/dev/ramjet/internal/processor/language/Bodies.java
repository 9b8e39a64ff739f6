package dev.ramjet.internal.processor.language;

import com.palantir.javapoet.ClassName;
import dev.ramjet.internal.processor.interop.Views;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.stream.Windows;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Binds a function's parameters and runs its statements. What follows a branch is evaluated within it. */
record Bodies(Staging s, Interpreter interpreter) {
    private static final Value UNDEFINED = Value.Absent.UNDEFINED;

    /** What is left to do after some statements complete, and after a {@code break} among them. */
    private record Next(Supplier<Value> after, Supplier<Value> afterBreak) {}

    Value call(Expr.Lambda lambda, Scope scope, List<Value> arguments) {
        bindItems(lambda.parameters(), new Value.Tuple(arguments), scope);
        return block(lambda.body(), scope, new Next(() -> UNDEFINED, () -> UNDEFINED));
    }

    private Value block(List<Stmt> body, Scope outer, Next next) {
        Scope scope = outer.inner();
        for (Stmt stmt : body) {
            if (stmt instanceof Stmt.Declare declare && declare.kind() == Stmt.Kind.FUNCTION) declare(declare, scope);
        }
        return run(body, scope, next);
    }

    private Value run(List<Stmt> body, Scope scope, Next next) {
        for (int i = 0; i < body.size(); i++) {
            Stmt stmt = body.get(i);
            List<Stmt> rest = body.subList(i + 1, body.size());
            if (stmt instanceof Stmt.Declare declare) {
                declare(declare, scope);
            } else if (stmt instanceof Stmt.Evaluate evaluate) {
                interpreter.forEffect(() -> interpreter.evaluate(evaluate.value(), scope));
            } else if (!jumps(stmt)) {
                control(stmt, scope, new Next(() -> UNDEFINED, () -> UNDEFINED));
            } else {
                return control(stmt, scope, new Next(() -> run(rest, scope.inner(), next), next.afterBreak()));
            }
        }
        return next.after().get();
    }

    private static boolean jumps(Stmt stmt) {
        return Tree.any(stmt, node -> node instanceof Stmt.Return || node instanceof Stmt.Break);
    }

    private Value control(Stmt stmt, Scope scope, Next next) {
        return interpreter.at(stmt.span(), scope, () -> {
            if (stmt instanceof Stmt.Return result) {
                return result.value() == null ? UNDEFINED : interpreter.evaluate(result.value(), scope);
            }
            if (stmt instanceof Stmt.Block block) return block(block.body(), scope, next);
            if (stmt instanceof Stmt.Break) return next.afterBreak().get();
            if (stmt instanceof Stmt.Throw thrown) throw raise(thrown.value(), scope);
            if (stmt instanceof Stmt.Switch choice) {
                return cases(choice, interpreter.evaluate(choice.subject(), scope), 0, scope, next);
            }
            if (stmt instanceof Stmt.If branch) {
                Stmt otherwise = branch.otherwise();
                return s.choose(
                        interpreter.test(branch.test(), scope),
                        () -> block(List.of(branch.then()), scope, next),
                        () -> block(otherwise == null ? List.of() : List.of(otherwise), scope, next));
            }
            throw s.error(
                    stmt instanceof Stmt.Try
                            ? "try is dynamic only; in a @Pipe, call a static or default method"
                            : "loop statements are dynamic only; in a @Pipe, use reduce, until or unfold");
        });
    }

    private RuntimeException raise(Expr error, Scope scope) {
        Expr text = error instanceof Expr.New made && !made.arguments().isEmpty()
                ? made.arguments().get(0)
                : error;
        Code message = new Scalars(s).text(interpreter.evaluate(text, scope));
        ClassName type = ClassName.get(IllegalArgumentException.class);
        s.emit(new Step.Throw(s.expression(type, Code.Effect.READS, "new $T($L)", type, message)));
        return s.unreachable();
    }

    private Value cases(Stmt.Switch choice, Value subject, int from, Scope scope, Next next) {
        List<Stmt.Case> cases = choice.cases();
        IntFunction<Value> enter = first -> block(
                cases.stream().skip(first).flatMap(each -> each.body().stream()).toList(),
                scope,
                new Next(next.after(), next.after()));
        if (from == cases.size()) {
            return enter.apply(
                    (int) cases.stream().takeWhile(each -> each.test() != null).count());
        }
        Expr test = cases.get(from).test();
        Code matches =
                test == null ? Code.FALSE : new Equality(s).strict(subject, interpreter.evaluate(test, scope), false);
        return s.choose(matches, () -> enter.apply(from), () -> cases(choice, subject, from + 1, scope, next));
    }

    private void declare(Stmt.Declare declare, Scope scope) {
        bind(
                declare.target(),
                declare.value() == null ? UNDEFINED : interpreter.evaluate(declare.value(), scope),
                scope);
    }

    private void bind(Pattern pattern, Value value, Scope scope) {
        if (pattern instanceof Pattern.Bind bind) {
            name(value, bind.name(), scope.isUsers());
            scope.declare(bind.name(), () -> value);
        } else if (pattern instanceof Pattern.Default fallback) {
            Value given =
                    s.each(value, one -> one == UNDEFINED ? interpreter.evaluate(fallback.fallback(), scope) : one);
            bind(fallback.target(), given, scope);
        } else if (pattern instanceof Pattern.Items items) {
            bindItems(items.items(), value, scope);
        } else if (pattern instanceof Pattern.Fields fields) {
            bindFields(fields, value, scope);
        }
    }

    /** Generated code keeps the user's names. */
    private static void name(Value value, String name, boolean users) {
        for (Value one : value.possibilities()) {
            Code code = one instanceof Value.Scalar scalar
                    ? scalar.code()
                    : one instanceof Value.Ref ref ? ref.code() : null;
            if (code instanceof Var variable && users) variable.want(name);
        }
    }

    private void bindItems(List<Pattern> patterns, Value list, Scope scope) {
        for (int i = 0; i < patterns.size(); i++) {
            int index = i;
            if (patterns.get(i) instanceof Pattern.Rest rest) {
                bind(
                        rest.target(),
                        s.each(
                                list,
                                one -> one instanceof Value.Tuple tuple
                                        ? new Value.Tuple(tuple.items().stream()
                                                .skip(index)
                                                .toList())
                                        : new Windows(s).drop(new Views(s).list(one), Code.of((long) index))),
                        scope);
            } else if (list instanceof Value.Tuple tuple) {
                bind(patterns.get(i), i < tuple.items().size() ? tuple.items().get(i) : UNDEFINED, scope);
            } else {
                bind(
                        patterns.get(i),
                        interpreter.at(
                                patterns.get(i).span(), scope, () -> new Members(s).get(list, Value.of(index), true)),
                        scope);
            }
        }
    }

    private void bindFields(Pattern.Fields pattern, Value object, Scope scope) {
        Members members = new Members(s);
        Set<Object> taken = new HashSet<>();
        for (Pattern.Field field : pattern.fields()) {
            Value key = interpreter.evaluate(field.key(), scope);
            taken.add(String.valueOf(key.constant()));
            bind(
                    field.target(),
                    interpreter.at(
                            field.key().span(),
                            scope,
                            () -> s.each(object, one -> {
                                boolean optional =
                                        field.target() instanceof Pattern.Default && new Views(s).hasFields(one);
                                return optional && members.has(one, key).equals(Code.FALSE)
                                        ? UNDEFINED
                                        : members.get(one, key, object instanceof Value.Choice);
                            })),
                    scope);
        }
        Pattern rest = pattern.rest();
        if (rest == null) return;
        bind(
                rest,
                s.each(object, one -> {
                    Map<String, Value> others = new LinkedHashMap<>(new Views(s).fields(one));
                    others.keySet().removeAll(taken);
                    return new Value.Struct(others);
                }),
                scope);
    }
}
