package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Stmt;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the parser learns about a function while it reads the body: its variables, and the implicit names it uses. */
final class Scope {
    final @Nullable Scope outer;
    final boolean async;

    /** In LiveScript, {@code =} declares its target in the enclosing function. */
    final Set<String> variables = new LinkedHashSet<>();

    boolean usesIt;
    boolean usesThis;
    boolean usesArguments;
    boolean awaits;

    /** Whether {@code break} and {@code continue} have a loop to act on. */
    boolean canBreak;

    boolean canContinue;

    Scope(@Nullable Scope outer, boolean async) {
        this.outer = outer;
        this.async = async;
    }

    /** A body with its variables declared: where first assigned if that is a statement of its own, else at the top. */
    List<Stmt> declared(Code code, List<Stmt> body) {
        Set<String> pending = new LinkedHashSet<>(variables);
        List<Stmt> statements = new ArrayList<>();
        for (Stmt statement : body) {
            if (statement instanceof Stmt.Evaluate evaluate
                    && evaluate.value() instanceof Expr.Assign assign
                    && assign.operator() == null
                    && assign.target() instanceof Pattern.Bind bind
                    && pending.remove(bind.name())) {
                statements.add(new Stmt.Declare(assign.span(), Stmt.Kind.VAR, bind, assign.value()));
            } else {
                statements.add(statement);
            }
        }
        List<Stmt> all = new ArrayList<>();
        for (String name : pending) all.add(code.declare(name, null));
        all.addAll(statements);
        return all;
    }
}
