package dev.ramjet.internal.plan;

import dev.ramjet.internal.builtin.Globals;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Node;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.syntax.UnaryOperator;
import dev.ramjet.internal.value.JsRegex;
import dev.ramjet.internal.value.Origin;
import dev.ramjet.internal.value.Properties;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@link Purity} of one function that was written out. The values that it captures are handed on to be checked. */
final class CodePurity {
    private static final Set<String> CHANGING_METHODS = Set.of(
            "push",
            "pop",
            "shift",
            "unshift",
            "splice",
            "sort",
            "reverse",
            "fill",
            "copyWithin",
            "add",
            "delete",
            "clear",
            "next");
    private static final Set<String> INDIRECT_CALLS = Set.of("call", "apply", "bind");
    private static final Set<String> COPYING_METHODS =
            Set.of("map", "filter", "slice", "concat", "split", "flat", "flatMap", "keys", "values", "entries", "from");

    /** What a function may do to one of its own variables. */
    private enum Right {
        READ,
        ASSIGN,
        CHANGE,
        CHANGE_DEEPLY
    }

    private final Origin.Written function;
    private final Consumer<@Nullable Object> captured;

    CodePurity(Origin.Written function, Consumer<@Nullable Object> captured) {
        this.function = function;
        this.captured = captured;
    }

    boolean holds() {
        return holds(function.lambda(), Map.of());
    }

    /** As {@link #holds}, where the function may change its first argument and what is inside that. */
    boolean holdsOwningFirstParameter() {
        Expr.Lambda code = function.lambda();
        if (code.async() || code.parameters().isEmpty() || !(code.parameters().get(0) instanceof Pattern.Bind first)) {
            return false;
        }
        Map<String, Right> locals = declaredIn(code, Map.of());
        locals.put(first.name(), Right.CHANGE_DEEPLY);
        return holdsForChildren(code, locals);
    }

    private boolean holds(Node node, Map<String, Right> locals) {
        if (node instanceof Expr.Name name) return locals.containsKey(name.name()) || capture(name, null);
        if (node instanceof Expr.Member member
                && member.target() instanceof Expr.Name name
                && member.key() instanceof Expr.Literal key
                && !locals.containsKey(name.name())) {
            return capture(name, key);
        }
        if (node instanceof Expr.Call call && call.callee() instanceof Expr.Member method) {
            if (isObjectAssign(method, locals) && !call.arguments().isEmpty()) {
                return isOwned(call.arguments().get(0), locals)
                        && call.arguments().stream().allMatch(argument -> holds(argument, locals));
            }
            if (!isHarmless(method, locals)) return false;
        }
        boolean harmless = !(node instanceof Expr.Await || (node instanceof Expr.Lambda code && code.async()));
        if (node instanceof Expr.Assign assignment) harmless = declaresAll(assignment.target(), locals);
        if (node instanceof Stmt.ForEach loop && loop.kind() == null) harmless = declaresAll(loop.target(), locals);
        if (node instanceof Pattern.Store store) {
            harmless = isOwned(store.member().target(), locals);
        }
        if (node instanceof Expr.Update update) harmless = isAssignable(update.target(), locals);
        if (node instanceof Expr.Unary unary && unary.operator() == UnaryOperator.DELETE) {
            harmless = isAssignable(unary.operand(), locals);
        }
        return harmless && holdsForChildren(node, declaredIn(node, locals));
    }

    private boolean holdsForChildren(Node node, Map<String, Right> locals) {
        for (Node child : Tree.children(node)) {
            if (!holds(child, locals)) return false;
        }
        return true;
    }

    /** Hands on a free variable's value or, if that is a namespace such as {@code R}, just the member that is used. */
    private boolean capture(Expr.Name name, Expr.@Nullable Literal key) {
        if (name.name().equals("this")) return false;
        Object value;
        try {
            value = function.variables().apply(name.name());
        } catch (RuntimeException undefinedOrNotYetSet) {
            return false;
        }
        // A captured global or sticky regex remembers where its last match ended.
        if (value instanceof JsRegex regex && (regex.has('g') || regex.has('y'))) return false;
        captured.accept(key != null && Globals.isFixed(value) ? Properties.get(value, key.value()) : value);
        return true;
    }

    private boolean isHarmless(Expr.Member method, Map<String, Right> locals) {
        if (!(method.key() instanceof Expr.Literal key)) return false;
        String name = String.valueOf(key.value());
        if (isNamespace(method.target(), locals)) return true;
        if (INDIRECT_CALLS.contains(name)) return false;
        return !(CHANGING_METHODS.contains(name) || name.startsWith("set")) || isOwned(method.target(), locals);
    }

    private boolean isObjectAssign(Expr.Member method, Map<String, Right> locals) {
        return method.target() instanceof Expr.Name name
                && name.name().equals("Object")
                && method.key() instanceof Expr.Literal key
                && "assign".equals(key.value())
                && isNamespace(name, locals);
    }

    private boolean isNamespace(Expr expr, Map<String, Right> locals) {
        return expr instanceof Expr.Name name
                && !locals.containsKey(name.name())
                && Names.of(function).term(name) instanceof Term.Constant constant
                && Globals.isFixed(constant.value());
    }

    private static boolean declaresAll(Pattern target, Map<String, Right> locals) {
        return Tree.bindings(target).stream().allMatch(variable -> locals.get(variable.name()) == Right.ASSIGN);
    }

    private static boolean isAssignable(Expr target, Map<String, Right> locals) {
        if (target instanceof Expr.Member member) return isOwned(member.target(), locals);
        return target instanceof Expr.Name name && locals.get(name.name()) == Right.ASSIGN;
    }

    /** Whether only this call of the function can see the value. */
    private static boolean isOwned(Expr expr, Map<String, Right> locals) {
        Expr root = expr;
        while (root instanceof Expr.Member member) root = member.target();
        Right right = root instanceof Expr.Name name ? locals.get(name.name()) : null;
        return right == Right.CHANGE_DEEPLY || (right == Right.CHANGE && expr instanceof Expr.Name) || isFresh(expr);
    }

    private static boolean isFresh(@Nullable Expr expr) {
        return expr instanceof Expr.ArrayOf
                || expr instanceof Expr.ObjectOf
                || (expr instanceof Expr.New made
                        && made.callee() instanceof Expr.Name type
                        && List.of("Set", "Map", "Date", "Array").contains(type.name()))
                || (expr instanceof Expr.Call call
                        && call.callee() instanceof Expr.Member method
                        && method.key() instanceof Expr.Literal key
                        && COPYING_METHODS.contains(String.valueOf(key.value())));
    }

    /** The variables in scope under a node. A {@code var} that is used outside its block is taken for a free name. */
    private static Map<String, Right> declaredIn(Node node, Map<String, Right> outer) {
        if (node instanceof Expr && !(node instanceof Expr.Lambda)) return outer;
        Map<String, Right> locals = new HashMap<>(outer);
        if (node instanceof Expr.Lambda code) {
            // An inner function can outlive the call, and the variables that it changed would then be state.
            locals.replaceAll((name, right) -> right == Right.CHANGE_DEEPLY ? right : Right.READ);
            for (Pattern parameter : code.parameters()) declare(parameter, Right.ASSIGN, locals);
            if (code.name() != null) locals.putIfAbsent(code.name(), Right.READ);
            if (!code.arrow()) locals.put("arguments", Right.READ);
        }
        if (node instanceof Stmt.ForEach loop && loop.kind() != null) declare(loop.target(), Right.ASSIGN, locals);
        if (node instanceof Stmt.Try attempt && attempt.error() != null) declare(attempt.error(), Right.READ, locals);
        for (Node child : Tree.children(node)) {
            if (child instanceof Stmt.Declare declaration) {
                boolean owned = declaration.kind() == Stmt.Kind.CONST
                        && declaration.target() instanceof Pattern.Bind
                        && isFresh(declaration.value());
                declare(declaration.target(), owned ? Right.CHANGE : Right.ASSIGN, locals);
            }
        }
        return locals;
    }

    private static void declare(Pattern pattern, Right right, Map<String, Right> locals) {
        for (Pattern.Bind variable : Tree.bindings(pattern)) locals.put(variable.name(), right);
    }
}
