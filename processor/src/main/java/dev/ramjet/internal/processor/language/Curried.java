package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function that waits for its arguments, with {@code __} for those that come later. */
public final class Curried implements Fn {
    /** Ramda's {@code __}. */
    public static final Fn PLACEHOLDER = Fn.of(0, arguments -> Value.Absent.UNDEFINED);

    private final Staging s;
    private final int arity;
    private final Fn body;
    private final List<Value> held;
    private final @Nullable Span place;

    public Curried(Staging staging, int arity, Fn body) {
        this(staging, arity, body, List.of(), null);
    }

    private Curried(Staging staging, int arity, Fn body, List<Value> held, @Nullable Span place) {
        this.s = staging;
        this.arity = arity;
        this.body = body;
        this.held = held;
        this.place = place;
    }

    @Override
    public int arity() {
        return arity
                - (int) held.stream()
                        .limit(arity)
                        .filter(each -> each != PLACEHOLDER)
                        .count();
    }

    @Override
    public Value call(List<Value> arguments) {
        List<Value> all = new ArrayList<>();
        Iterator<Value> given = arguments.iterator();
        for (Value earlier : held) all.add(earlier == PLACEHOLDER && given.hasNext() ? given.next() : earlier);
        given.forEachRemaining(all::add);
        Span where = place == null ? s.span() : place;
        Curried next = new Curried(s, arity, body, all, where);
        return next.arity() > 0 ? next : s.at(where, () -> body.call(all));
    }

    @Override
    public boolean selects() {
        return body.selects() && arity() == 2 && !held.contains(PLACEHOLDER);
    }

    @Override
    public @Nullable Op extreme() {
        return held.isEmpty() ? body.extreme() : null;
    }
}
