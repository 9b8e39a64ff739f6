package dev.ramjet.internal.eval;

import dev.ramjet.internal.builtin.Globals;
import dev.ramjet.internal.builtin.Members;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Shape;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Compiles the reading of properties. */
final class Accesses {
    private Accesses() {}

    static Code member(Expr.Member member, Block block) {
        Code target = Expressions.compile(member.target(), block);
        Code key = Expressions.compile(member.key(), block);
        if (!(key instanceof Code.Constant constant && constant.value instanceof String name)) {
            return Code.of(frame -> {
                Object holder = target.run(frame);
                return skips(holder, member.optional()) ? Signal.SKIPPED : get(holder, key.run(frame), member.span());
            });
        }
        if (target instanceof Code.Constant holder && Globals.isFixed(holder.value)) {
            Object value = Members.get(holder.value, name);
            if (value == Undefined.VALUE
                    && holder.value instanceof LibraryObject
                    && !block.unit().probes(member.span().text())) {
                throw new SourceException(
                        member.span(), member.span().text() + " is not defined" + Members.hint(holder.value, name));
            }
            return new Code.Constant(value);
        }
        return new Field(target, name, member);
    }

    static Code chain(Expr.OptionalChain chain, Block block) {
        Code links = Expressions.compile(chain.chain(), block);
        return Code.of(frame -> {
            Object value = links.run(frame);
            return value == Signal.SKIPPED ? Undefined.VALUE : value;
        });
    }

    /** Whether a link of a chain is skipped, given the value before it. */
    static boolean skips(@Nullable Object before, boolean optional) {
        return before == Signal.SKIPPED || (optional && Coerce.isNil(before));
    }

    static @Nullable Object get(@Nullable Object holder, @Nullable Object key, Span span) {
        try {
            return Members.get(holder, key);
        } catch (Thrown thrown) {
            throw thrown.at(span);
        }
    }

    static void set(@Nullable Object holder, @Nullable Object key, @Nullable Object value, Span span) {
        try {
            Properties.set(holder, key, value);
        } catch (Thrown thrown) {
            throw thrown.at(span);
        }
    }

    static Iterable<? extends @Nullable Object> iterable(@Nullable Object value, Span span) {
        try {
            return Coerce.toIterable(value);
        } catch (Thrown thrown) {
            throw thrown.at(span);
        }
    }

    /** {@code target.name}, which remembers where the name is in the last shape that it saw. */
    private static final class Field extends Code {
        /** After so many changes of shape, remembering costs more than it saves. */
        private static final int MAX_MISSES = 32;

        private record Place(@Nullable Shape shape, int slot) {}

        private final Code target;
        private final String name;
        private final Expr.Member member;

        /** The target's index in the frame if it is a local variable, which saves a call; else 0. */
        private final int local;

        // Threads may race on these two: any place that one of them wrote is a true one.
        private Place place = new Place(null, 0);
        private int misses;

        Field(Code target, String name, Expr.Member member) {
            this.target = target;
            this.name = name;
            this.member = member;
            this.local = target instanceof Variables.Local variable ? variable.index : 0;
        }

        @Override
        @Nullable
        Object run(@Nullable Object[] frame) {
            Object holder = local > 0 ? frame[local] : target.run(frame);
            Place known = place;
            if (holder instanceof JsObject object && object.shape() == known.shape()) {
                return object.slot(known.slot());
            }
            return search(holder);
        }

        private @Nullable Object search(@Nullable Object holder) {
            if (holder instanceof JsObject object) {
                int slot = object.shape().slotOf(name);
                if (slot >= 0) {
                    if (misses < MAX_MISSES) {
                        misses++;
                        place = new Place(object.shape(), slot);
                    }
                    return object.slot(slot);
                }
            }
            return skips(holder, member.optional()) ? Signal.SKIPPED : get(holder, name, member.span());
        }
    }
}
