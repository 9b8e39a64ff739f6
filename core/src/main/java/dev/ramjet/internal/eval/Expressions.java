package dev.ramjet.internal.eval;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.Undefined;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles expressions, handing the larger kinds to classes of their own. */
final class Expressions {
    private Expressions() {}

    static Code compile(Expr expr, Block block) {
        if (expr instanceof Expr.Literal e) return new Code.Constant(e.value());
        if (expr instanceof Expr.Name e) return Variables.read(e, block);
        if (expr instanceof Expr.Member e) return Accesses.member(e, block);
        if (expr instanceof Expr.Call e) return Calls.call(e, block);
        if (expr instanceof Expr.Lambda e) return named(e, "", block);
        if (expr instanceof Expr.Binary e) return Operations.binary(e, block);
        if (expr instanceof Expr.Unary e) return Operations.unary(e, block);
        if (expr instanceof Expr.Conditional e) {
            return new Choice(compile(e.test(), block), compile(e.then(), block), compile(e.otherwise(), block));
        }
        if (expr instanceof Expr.ArrayOf e) return Literals.array(e, block);
        if (expr instanceof Expr.ObjectOf e) return Literals.object(e, block);
        if (expr instanceof Expr.Template e) return Literals.template(e, block);
        if (expr instanceof Expr.Regex e) return Literals.regex(e);
        if (expr instanceof Expr.OptionalChain e) return Accesses.chain(e, block);
        if (expr instanceof Expr.New e) return Calls.construct(e, block);
        if (expr instanceof Expr.Assign e) return Assignments.assign(e, block);
        if (expr instanceof Expr.Update e) return Assignments.update(e, block);
        if (expr instanceof Expr.Sequence e) return sequence(all(e.items(), block));
        if (expr instanceof Expr.Await e) {
            Code promise = compile(e.value(), block);
            return Code.of(frame -> JsPromise.resolved(promise.run(frame)).await());
        }
        throw new SourceException(expr.span(), "'...' is allowed only in a list, an object or a call");
    }

    /** Compiles a value that is given a name. An anonymous function takes it as its own. */
    static Code named(Expr expr, String name, Block block) {
        return expr instanceof Expr.Lambda lambda ? new FunctionCode(lambda, name, block) : compile(expr, block);
    }

    static Code[] all(List<Expr> exprs, Block block) {
        Code[] codes = new Code[exprs.size()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = compile(exprs.get(i), block);
        }
        return codes;
    }

    private static Code sequence(Code[] items) {
        return Code.of(frame -> {
            Object last = Undefined.VALUE;
            for (Code item : items) {
                last = item.run(frame);
            }
            return last;
        });
    }

    /** Both {@code ? :} and {@code if}. */
    static final class Choice extends Code {
        private final Code test;
        private final Code then;
        private final Code otherwise;

        Choice(Code test, Code then, Code otherwise) {
            this.test = test;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        @Nullable
        Object run(@Nullable Object[] frame) {
            return test.test(frame) ? then.run(frame) : otherwise.run(frame);
        }
    }
}
