package dev.ramjet.internal.eval;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of a call or the items of a list, of which some may be spread. */
final class Items {
    private final List<Expr> exprs;
    private final Code[] codes;
    private final boolean spreads;

    Items(List<Expr> exprs, Block block) {
        this.exprs = exprs;
        this.codes = new Code[exprs.size()];
        boolean anySpread = false;
        for (int i = 0; i < codes.length; i++) {
            anySpread |= exprs.get(i) instanceof Expr.Spread;
            codes[i] = Expressions.compile(
                    exprs.get(i) instanceof Expr.Spread spread ? spread.value() : exprs.get(i), block);
        }
        this.spreads = anySpread;
    }

    @Nullable
    Object passTo(Fn function, @Nullable Object[] frame) {
        return switch (spreads ? -1 : codes.length) {
            case 1 -> function.call1(codes[0].run(frame));
            case 2 -> function.call2(codes[0].run(frame), codes[1].run(frame));
            case 3 -> function.call3(codes[0].run(frame), codes[1].run(frame), codes[2].run(frame));
            default -> function.apply(Undefined.VALUE, toArray(frame));
        };
    }

    @Nullable
    Object[] toArray(@Nullable Object[] frame) {
        if (spreads) {
            return toList(frame).toArray();
        }
        @Nullable Object[] values = new Object[codes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = codes[i].run(frame);
        }
        return values;
    }

    List<@Nullable Object> toList(@Nullable Object[] frame) {
        List<@Nullable Object> values = new ArrayList<>(codes.length);
        for (int i = 0; i < codes.length; i++) {
            Object value = codes[i].run(frame);
            if (!spreads || !(exprs.get(i) instanceof Expr.Spread spread)) {
                values.add(value);
            } else if (value instanceof List<?> list) {
                values.addAll(list);
            } else {
                Accesses.iterable(value, spread.span()).forEach(values::add);
            }
        }
        return values;
    }
}
