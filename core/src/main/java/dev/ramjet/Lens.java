package dev.ramjet;

import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A way to read one part of an immutable whole, and to make a copy with that part replaced. {@code R.lens} makes one;
 * {@code R.view}, {@code R.set} and {@code R.over} use it.
 *
 * @param <W> the whole
 * @param <P> the part
 */
public final class Lens<W, P> {
    private final Function<? super W, ? extends P> getter;
    private final BiFunction<? super P, ? super W, ? extends W> setter;

    Lens(Function<? super W, ? extends P> getter, BiFunction<? super P, ? super W, ? extends W> setter) {
        this.getter = getter;
        this.setter = setter;
    }

    /** Returns the lens on a part of this lens's part. */
    public <Q> Lens<W, Q> then(Lens<P, Q> inner) {
        return new Lens<>(whole -> inner.get(get(whole)), (part, whole) -> set(inner.set(part, get(whole)), whole));
    }

    P get(W whole) {
        return getter.apply(whole);
    }

    W set(P part, W whole) {
        return setter.apply(part, whole);
    }
}
