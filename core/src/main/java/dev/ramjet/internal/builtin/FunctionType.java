package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The methods of functions. */
final class FunctionType {
    static final Table METHODS = new Table("Function.prototype");

    static {
        Table.Methods<Fn> methods = METHODS.methods(Fn::from);
        methods.add("call", 1, (self, args) -> self.apply(args.get(0), args.rest(1)));
        methods.add(
                "apply",
                2,
                (self, args) -> self.apply(
                        args.get(0),
                        Coerce.isNil(args.get(1))
                                ? Fn.NO_ARGUMENTS
                                : ArrayType.listLike(args.get(1)).toArray()));
        methods.add("bind", 1, (self, args) -> {
            @Nullable Object[] first = args.rest(1);
            return Fn.variadic("bound " + self.name(), Math.max(0, self.length() - first.length), later -> {
                @Nullable Object[] all = Arrays.copyOf(first, first.length + later.length);
                System.arraycopy(later, 0, all, first.length, later.length);
                return self.apply(args.get(0), all);
            });
        });
    }

    private FunctionType() {}
}
