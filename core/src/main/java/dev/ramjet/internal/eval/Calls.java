package dev.ramjet.internal.eval;

import dev.ramjet.internal.builtin.Globals;
import dev.ramjet.internal.builtin.Members;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Compiles calls and {@code new}. */
final class Calls {
    private Calls() {}

    static Code call(Expr.Call call, Block block) {
        Items arguments = new Items(call.arguments(), block);
        if (!(call.callee() instanceof Expr.Member member)) {
            return new Plain(call, Expressions.compile(call.callee(), block), arguments);
        }
        Code target = Expressions.compile(member.target(), block);
        if (target instanceof Code.Constant holder
                && Globals.isFixed(holder.value)
                && Accesses.member(member, block) instanceof Code.Constant method
                && method.value instanceof Fn function
                && (!function.usesThis() || holder.value instanceof LibraryObject)) {
            return new Plain(call, method, arguments);
        }
        return new Method(call, member, target, Expressions.compile(member.key(), block), arguments);
    }

    static Code construct(Expr.New expr, Block block) {
        Code callee = Expressions.compile(expr.callee(), block);
        Items arguments = new Items(expr.arguments(), block);
        return Code.of(frame -> {
            try {
                return function(callee.run(frame), expr.callee(), "").construct(arguments.toArray(frame));
            } catch (Thrown thrown) {
                throw thrown.at(expr.span());
            }
        });
    }

    private static Fn function(@Nullable Object value, Expr callee, String hint) {
        if (value instanceof Fn function) {
            return function;
        }
        String text = callee.span().text();
        String subject = text.length() <= 40 && text.indexOf('\n') < 0 ? text : "this";
        throw Thrown.typeError(subject + " is not a function: it is " + Describe.value(value) + hint)
                .at(callee.span());
    }

    private static final class Plain extends Code {
        private final Expr.Call call;
        private final Code callee;
        private final Items arguments;

        Plain(Expr.Call call, Code callee, Items arguments) {
            this.call = call;
            this.callee = callee;
            this.arguments = arguments;
        }

        @Override
        @Nullable
        Object run(@Nullable Object[] frame) {
            Object value = callee.run(frame);
            if (Accesses.skips(value, call.optional())) {
                return Signal.SKIPPED;
            }
            try {
                return arguments.passTo(function(value, call.callee(), ""), frame);
            } catch (Thrown thrown) {
                throw thrown.at(call.span());
            }
        }
    }

    private static final class Method extends Code {
        private final Expr.Call call;
        private final Expr.Member member;
        private final Code target;
        private final Code key;
        private final Items arguments;

        Method(Expr.Call call, Expr.Member member, Code target, Code key, Items arguments) {
            this.call = call;
            this.member = member;
            this.target = target;
            this.key = key;
            this.arguments = arguments;
        }

        @Override
        @Nullable
        Object run(@Nullable Object[] frame) {
            Object self = target.run(frame);
            if (Accesses.skips(self, member.optional())) {
                return Signal.SKIPPED;
            }
            Object name = key.run(frame);
            Object value = Accesses.get(self, name, member.span());
            if (Accesses.skips(value, call.optional())) {
                return Signal.SKIPPED;
            }
            Fn method = function(value, member, value == Undefined.VALUE ? absence(self, Coerce.toText(name)) : "");
            try {
                return method.usesThis()
                        ? method.apply(self, arguments.toArray(frame))
                        : arguments.passTo(method, frame);
            } catch (Thrown thrown) {
                throw thrown.at(call.span());
            }
        }

        private static String absence(@Nullable Object self, String name) {
            return (Globals.isFixed(self) ? "" : " on " + Describe.value(self)) + Members.hint(self, name);
        }
    }
}
