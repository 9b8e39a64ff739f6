package dev.ramjet.internal.eval;

import dev.ramjet.internal.eval.Block.Role;
import dev.ramjet.internal.eval.Block.Slot;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.Spelling;
import dev.ramjet.internal.value.JsError;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles the reading and writing of names. A global is looked up now, and becomes a constant. */
final class Variables {
    private static final Set<String> UNSUPPORTED = Set.of(
            "Symbol",
            "BigInt",
            "Proxy",
            "Reflect",
            "WeakMap",
            "WeakSet",
            "Buffer",
            "URL",
            "URLSearchParams",
            "eval",
            "fetch",
            "globalThis",
            "global",
            "window");
    private static final Set<String> OF_THE_HOST = Set.of("console", "process");

    private Variables() {}

    static Code read(Expr.Name variable, Block block) {
        String name = variable.name();
        Slot slot = block.resolve(name);
        if (slot != null) {
            return slot.depth() == 0 && slot.role() == Role.PLAIN
                    ? new Local(slot.index())
                    : new Checked(slot, variable);
        }
        Object value = block.unit().scope().lookUp(name, name.equals("this") ? Undefined.VALUE : Signal.UNSET);
        if (value != Signal.UNSET) {
            return new Code.Constant(value);
        }
        if (!block.unit().probes(name)) {
            throw unknown(variable.span(), name, block);
        }
        return Code.of(frame -> {
            throw unset(variable.span(), name, Role.IMPLICIT);
        });
    }

    /** The operand of {@code typeof}, which is undefined where the name is unknown. */
    static Code probe(Expr.Name name, Block block) {
        return Code.of(frame -> current(name.name(), block, frame, Undefined.VALUE));
    }

    /** A name's value at this moment, found the slow way. */
    static @Nullable Object current(String name, Block block, @Nullable Object[] frame, @Nullable Object absent) {
        Slot slot = block.resolve(name);
        Object value = slot == null ? block.unit().scope().lookUp(name, absent) : slot.frameOf(frame)[slot.index()];
        return value == Signal.UNSET ? absent : value;
    }

    /** Where a value goes when it is given to a name, by its declaration or by a later assignment. */
    static Target write(Span span, String name, Block block, boolean declaring) {
        Slot slot = block.resolve(name);
        if (slot == null && !block.names().contains(name)) {
            throw unknown(span, name, block);
        }
        if (slot == null) {
            throw new SourceException(span, "'" + name + "' is built in; declare a variable of that name with let");
        }
        if (slot.role() == Role.CONSTANT && !declaring) {
            return (frame, value) -> {
                throw Thrown.typeError("cannot assign to the constant '" + name + "'")
                        .at(span);
            };
        }
        return new Store(slot);
    }

    static Thrown unset(Span span, String name, Role role) {
        String reason = role == Role.IMPLICIT ? " is not defined" : " is used before its declaration";
        return new Thrown(new JsError("ReferenceError", name + reason)).at(span);
    }

    private static SourceException unknown(Span span, String name, Block block) {
        String hint = UNSUPPORTED.contains(name)
                ? ": that part of JavaScript is not supported"
                : OF_THE_HOST.contains(name)
                        ? ": only the command line provides it"
                        : Spelling.hint(name, block.names());
        return new SourceException(span, name + " is not defined" + hint);
    }

    /** A variable of the running function that always has a value. */
    static final class Local extends Code {
        final int index;

        Local(int index) {
            this.index = index;
        }

        @Override
        @Nullable
        Object run(@Nullable Object[] frame) {
            return frame[index];
        }
    }

    private static final class Checked extends Code {
        private final Slot slot;
        private final Expr.Name variable;

        Checked(Slot slot, Expr.Name variable) {
            this.slot = slot;
            this.variable = variable;
        }

        @Override
        @Nullable
        Object run(@Nullable Object[] frame) {
            Object value = slot.frameOf(frame)[slot.index()];
            if (value == Signal.UNSET) {
                throw unset(variable.span(), variable.name(), slot.role());
            }
            return value;
        }
    }

    private record Store(Slot slot) implements Target {
        @Override
        public void put(@Nullable Object[] frame, @Nullable Object value) {
            slot.frameOf(frame)[slot.index()] = value;
        }
    }
}
