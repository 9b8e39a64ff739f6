package dev.ramjet.internal.plan;

import dev.ramjet.internal.builtin.Globals;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.json.Selection;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.value.Origin;
import dev.ramjet.internal.value.Properties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The variables in scope at a place in a function that is being analysed. */
final class Names {
    /** The scope of the library's own compositions. */
    static final Names LIBRARY = new Names(null, name -> Term.of(inLibrary(name)));

    /** A parameter or a declared variable. */
    static final class Local {
        Term value = Term.Unknown.VALUE;
        Selection needed = Selection.NONE;
    }

    private final @Nullable Names outer;
    private final Function<String, Term> free;
    private final Map<String, Local> locals = new HashMap<>();

    private Names(@Nullable Names outer, Function<String, Term> free) {
        this.outer = outer;
        this.free = free;
    }

    static Names of(Origin.Written function) {
        return new Names(null, name -> {
            try {
                return Term.of(function.variables().apply(name));
            } catch (RuntimeException undefinedOrNotYetSet) {
                return Term.Unknown.VALUE;
            }
        });
    }

    /** The value of a name of the library or of JavaScript. */
    static @Nullable Object inLibrary(String name) {
        return Scope.sandbox().evaluate(new Expr.Name(Span.of(new Source(name, name)), name));
    }

    /** The scope inside this one in which these variables are declared. */
    Names with(List<Pattern> parameters, List<Stmt> block) {
        Names inner = new Names(this, free);
        for (Pattern parameter : parameters) inner.declare(parameter);
        for (Stmt statement : block) {
            if (statement instanceof Stmt.Declare declaration) inner.declare(declaration.target());
        }
        for (Stmt statement : block) {
            if (statement instanceof Stmt.Declare declaration
                    && declaration.kind() == Stmt.Kind.CONST
                    && declaration.target() instanceof Pattern.Bind variable
                    && declaration.value() != null) {
                inner.declared(variable).value = inner.term(declaration.value());
            }
        }
        return inner;
    }

    private void declare(Pattern pattern) {
        for (Pattern.Bind variable : Tree.bindings(pattern)) locals.putIfAbsent(variable.name(), new Local());
    }

    Local declared(Pattern.Bind variable) {
        return locals.computeIfAbsent(variable.name(), name -> new Local());
    }

    /** The variable of that name, or null if the name is free. */
    @Nullable
    Local local(String name) {
        Local local = locals.get(name);
        return local != null || outer == null ? local : outer.local(name);
    }

    /** What is known of an expression's value. */
    Term term(Expr expr) {
        if (expr instanceof Expr.Literal literal) return new Term.Constant(literal.value());
        if (expr instanceof Expr.Lambda lambda) return new Term.Lambda(lambda, this, List.of());
        if (expr instanceof Expr.Call call) return call(term(call.callee()), call.arguments());
        if (expr instanceof Expr.ObjectOf object) return entries(object);
        if (expr instanceof Expr.Name name) {
            Local local = local(name.name());
            return local != null ? local.value : free.apply(name.name());
        }
        if (expr instanceof Expr.ArrayOf array) {
            List<Term> items = terms(array.items());
            return items == null ? Term.Unknown.VALUE : new Term.Items(items);
        }
        if (expr instanceof Expr.Member member
                && member.key() instanceof Expr.Literal key
                && term(member.target()) instanceof Term.Constant target
                && Globals.isFixed(target.value())) {
            return Term.of(Properties.get(target.value(), key.value()));
        }
        return Term.Unknown.VALUE;
    }

    /** A library function that still waits for arguments, given these. Anything else is unknown. */
    Term call(Term callee, List<Expr> arguments) {
        if (!(callee instanceof Term.Applied applied)) return Term.Unknown.VALUE;
        int given = applied.arguments().size();
        List<Term> more = terms(arguments);
        if (more == null || (given > 0 && given >= applied.arity())) return Term.Unknown.VALUE;
        if (applied.arity() == 0 && more.isEmpty()) return Term.Unknown.VALUE;
        more.addAll(0, applied.arguments());
        return Term.applied(applied.name(), more);
    }

    private @Nullable List<Term> terms(List<Expr> expressions) {
        List<Term> terms = new ArrayList<>();
        for (Expr expr : expressions) {
            if (expr instanceof Expr.Spread) return null;
            terms.add(term(expr));
        }
        return terms;
    }

    private Term entries(Expr.ObjectOf object) {
        Map<String, Term> entries = new LinkedHashMap<>();
        for (Expr.Entry entry : object.entries()) {
            String key = entry.key() == null ? null : term(entry.key()).asKey();
            if (key == null) return Term.Unknown.VALUE;
            entries.put(key, term(entry.value()));
        }
        return new Term.Entries(entries);
    }
}
