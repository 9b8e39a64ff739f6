package dev.ramjet.internal.library;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A body that gives way to its last argument, when that has a method for the job or is a transformer. */
final class Dispatching extends Fn {
    private final Entry entry;
    private final Fn body;

    Dispatching(Entry entry, Fn body) {
        this.entry = entry;
        this.body = body;
    }

    @Override
    public int length() {
        return entry.arity;
    }

    @Override
    public boolean usesThis() {
        return false;
    }

    @Override
    public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
        Object data = arguments[entry.arity - 1];
        if (!(data instanceof List<?> || Coerce.isPrimitive(data))) {
            for (String name : entry.methods) {
                Fn method = Operands.method(data, name);
                if (method != null) return method.apply(data, Arrays.copyOf(arguments, entry.arity - 1));
            }
            if (entry.stage != null && Transformers.is(data)) return Transformers.of(entry.stage.of(arguments), data);
        }
        return body.apply(self, arguments);
    }

    @Override
    public @Nullable Object call2(@Nullable Object a, @Nullable Object b) {
        return entry.arity == 2 && b instanceof List<?> ? body.call2(a, b) : super.call2(a, b);
    }
}
