package dev.ramjet.internal.eval;

import dev.ramjet.internal.builtin.Members;
import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Compiles the expressions that change a variable or a property. */
final class Assignments {
    /** Given a frame and the old value, stores a new one or not, and gives the value of the whole expression. */
    @FunctionalInterface
    private interface Change {
        @Nullable
        Object apply(@Nullable Object[] frame, @Nullable Object old, Target place);
    }

    private Assignments() {}

    static Code assign(Expr.Assign assign, Block block) {
        Pattern target = assign.target();
        Code value = Expressions.named(assign.value(), target instanceof Pattern.Bind bind ? bind.name() : "", block);
        BinaryOperator operator = assign.operator();
        if (target instanceof Pattern.Store store) {
            return change(
                    store.member(),
                    block,
                    operator == null
                            ? (frame, old, place) -> store(frame, place, value.run(frame))
                            : combining(operator, value));
        }
        if (operator == null) {
            Target place = Target.compile(target, block, false);
            return Code.of(frame -> store(frame, place, value.run(frame)));
        }
        if (target instanceof Pattern.Bind bind) {
            return change(new Expr.Name(bind.span(), bind.name()), block, combining(operator, value));
        }
        throw notAssignable(target.span());
    }

    static Code update(Expr.Update update, Block block) {
        return change(update.target(), block, (frame, old, place) -> {
            double before = Coerce.toNumber(old);
            Object after = store(frame, place, before + update.delta());
            return update.prefix() ? after : (Object) before;
        });
    }

    static Code delete(Expr operand, Block block) {
        Expr link = operand instanceof Expr.OptionalChain chain ? chain.chain() : operand;
        if (!(link instanceof Expr.Member member)) {
            throw new SourceException(operand.span(), "only a property can be deleted");
        }
        Code target = Expressions.compile(member.target(), block);
        Code key = Expressions.compile(member.key(), block);
        return Code.of(frame -> {
            Object holder = target.run(frame);
            try {
                if (!Accesses.skips(holder, member.optional())) {
                    Properties.delete(holder, key.run(frame));
                }
                return true;
            } catch (Thrown thrown) {
                throw thrown.at(member.span());
            }
        });
    }

    private static Change combining(BinaryOperator operator, Code value) {
        return (frame, old, place) -> Operations.settles(operator, old)
                ? old
                : store(frame, place, Operations.combine(operator, old, value.run(frame)));
    }

    private static @Nullable Object store(@Nullable Object[] frame, Target place, @Nullable Object value) {
        place.put(frame, value);
        return value;
    }

    /** A property's holder and key are evaluated once, and before the new value. */
    private static Code change(Expr changed, Block block, Change change) {
        if (changed instanceof Expr.Name name) {
            Code old = Variables.read(name, block);
            Target place = Variables.write(name.span(), name.name(), block, false);
            return Code.of(frame -> change.apply(frame, old.run(frame), place));
        }
        if (!(changed instanceof Expr.Member member)) {
            throw notAssignable(changed.span());
        }
        Code target = Expressions.compile(member.target(), block);
        Code key = Expressions.compile(member.key(), block);
        return Code.of(frame -> {
            Object holder = target.run(frame);
            Object name = key.run(frame);
            Object old = Coerce.isNil(holder) ? Undefined.VALUE : Members.get(holder, name);
            return change.apply(frame, old, (unused, value) -> Accesses.set(holder, name, value, member.span()));
        });
    }

    private static SourceException notAssignable(Span span) {
        return new SourceException(span, "only a variable or a property can be changed in this way");
    }
}
