package dev.ramjet.internal.eval;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Node;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.syntax.UnaryOperator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One expression or script, compiled and run in a scope. */
final class Unit {
    private final Scope scope;
    private final Set<String> assigned = new HashSet<>();
    private final Set<String> probed = new HashSet<>();

    private Unit(Scope scope) {
        this.scope = scope;
    }

    static @Nullable Object evaluate(Expr expression, Scope scope) {
        Unit unit = new Unit(scope);
        unit.survey(expression);
        Block root = new Block(unit);
        List<@Nullable Object> frame = new ArrayList<>();
        frame.add(null);
        for (String name : unit.assigned) {
            root.declare(name, Block.Role.IMPLICIT);
            frame.add(scope.lookUp(name, Signal.UNSET));
        }
        return Expressions.compile(expression, root).run(frame.toArray());
    }

    Scope scope() {
        return scope;
    }

    /** Whether the text tests this name with {@code typeof}, and so expects that it may not exist. */
    boolean probes(String name) {
        return probed.contains(name);
    }

    private void survey(Node node) {
        if (node instanceof Expr.Assign assign && assign.operator() == null) {
            noteAssigned(assign.target());
        } else if (node instanceof Stmt.ForEach loop && loop.kind() == null) {
            noteAssigned(loop.target());
        } else if (node instanceof Expr.Unary unary && unary.operator() == UnaryOperator.TYPEOF) {
            probed.add(
                    unary.operand() instanceof Expr.Name name
                            ? name.name()
                            : unary.operand().span().text());
        }
        for (Node child : Tree.children(node)) {
            survey(child);
        }
    }

    private void noteAssigned(Pattern target) {
        for (Pattern.Bind bind : Tree.bindings(target)) {
            assigned.add(bind.name());
        }
    }
}
