package dev.ramjet.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks over a syntax tree. Recursion is safe: no parser returns a tree deeper than {@link SyntaxLimits#DEPTH}. */
public final class Tree {
    private Tree() {}

    /** Whether the test holds for this node or any under it, inside functions too. */
    public static boolean any(Node root, Predicate<Node> test) {
        if (test.test(root)) return true;
        for (Node child : children(root)) {
            if (any(child, test)) return true;
        }
        return false;
    }

    /** The nodes directly under this one, in the order of the text. */
    public static List<Node> children(Node node) {
        List<Node> found = new ArrayList<>();
        if (node instanceof Expr expr) {
            collect(expr, found);
        } else if (node instanceof Stmt stmt) {
            collect(stmt, found);
        } else {
            collect((Pattern) node, found);
        }
        return found;
    }

    /** The variables that a pattern gives values to. */
    public static List<Pattern.Bind> bindings(Pattern pattern) {
        if (pattern instanceof Pattern.Bind bind) return List.of(bind);
        List<Pattern.Bind> found = new ArrayList<>();
        for (Node child : children(pattern)) {
            if (child instanceof Pattern inner) found.addAll(bindings(inner));
        }
        return found;
    }

    private static void collect(Expr expr, List<Node> found) {
        if (expr instanceof Expr.Template e) {
            found.addAll(e.values());
        } else if (expr instanceof Expr.ArrayOf e) {
            found.addAll(e.items());
        } else if (expr instanceof Expr.ObjectOf e) {
            for (Expr.Entry entry : e.entries()) add(found, entry.key(), entry.value());
        } else if (expr instanceof Expr.Spread e) {
            found.add(e.value());
        } else if (expr instanceof Expr.Lambda e) {
            found.addAll(e.parameters());
            found.addAll(e.body());
        } else if (expr instanceof Expr.Member e) {
            add(found, e.target(), e.key());
        } else if (expr instanceof Expr.Call e) {
            found.add(e.callee());
            found.addAll(e.arguments());
        } else if (expr instanceof Expr.OptionalChain e) {
            found.add(e.chain());
        } else if (expr instanceof Expr.New e) {
            found.add(e.callee());
            found.addAll(e.arguments());
        } else if (expr instanceof Expr.Unary e) {
            found.add(e.operand());
        } else if (expr instanceof Expr.Binary e) {
            add(found, e.left(), e.right());
        } else if (expr instanceof Expr.Conditional e) {
            add(found, e.test(), e.then(), e.otherwise());
        } else if (expr instanceof Expr.Assign e) {
            add(found, e.target(), e.value());
        } else if (expr instanceof Expr.Update e) {
            found.add(e.target());
        } else if (expr instanceof Expr.Sequence e) {
            found.addAll(e.items());
        } else if (expr instanceof Expr.Await e) {
            found.add(e.value());
        }
    }

    private static void collect(Stmt stmt, List<Node> found) {
        if (stmt instanceof Stmt.Evaluate s) {
            found.add(s.value());
        } else if (stmt instanceof Stmt.Declare s) {
            add(found, s.target(), s.value());
        } else if (stmt instanceof Stmt.Return s) {
            add(found, s.value());
        } else if (stmt instanceof Stmt.If s) {
            add(found, s.test(), s.then(), s.otherwise());
        } else if (stmt instanceof Stmt.Block s) {
            found.addAll(s.body());
        } else if (stmt instanceof Stmt.Loop s) {
            found.addAll(s.init());
            if (s.testFirst()) {
                add(found, s.test(), s.step(), s.body());
            } else {
                add(found, s.body(), s.test(), s.step());
            }
        } else if (stmt instanceof Stmt.ForEach s) {
            add(found, s.target(), s.source(), s.body());
        } else if (stmt instanceof Stmt.Switch s) {
            found.add(s.subject());
            for (Stmt.Case each : s.cases()) {
                add(found, each.test());
                found.addAll(each.body());
            }
        } else if (stmt instanceof Stmt.Throw s) {
            found.add(s.value());
        } else if (stmt instanceof Stmt.Try s) {
            add(found, s.body(), s.error(), s.handler(), s.cleanup());
        }
    }

    private static void collect(Pattern pattern, List<Node> found) {
        if (pattern instanceof Pattern.Store p) {
            found.add(p.member());
        } else if (pattern instanceof Pattern.Default p) {
            add(found, p.target(), p.fallback());
        } else if (pattern instanceof Pattern.Rest p) {
            found.add(p.target());
        } else if (pattern instanceof Pattern.Items p) {
            found.addAll(p.items());
        } else if (pattern instanceof Pattern.Fields p) {
            for (Pattern.Field field : p.fields()) add(found, field.key(), field.target());
            add(found, p.rest());
        }
    }

    private static void add(List<Node> found, @Nullable Node... nodes) {
        for (Node node : nodes) {
            if (node != null) found.add(node);
        }
    }
}
