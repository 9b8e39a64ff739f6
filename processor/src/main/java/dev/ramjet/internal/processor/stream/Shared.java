package dev.ramjet.internal.processor.stream;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.processor.value.Decisions;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Rows;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Shape;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands in front of every lazy list and table, to learn how often it is used.
 *
 * <p>Each use leaves a mark. Where a list has several, the next staging merges their loops; if that fails and the list
 * cannot be run twice, the one after stores it. This is also where control passes between stages, so it keeps the
 * place for errors and comments.
 */
public final class Shared {
    private final Staging s;
    private final Site site;
    private final Span span;
    private final Decisions.Sharing sharing;
    private final int serial;
    private final int depth;
    private boolean unrepeatable;

    /** A mark of one use. */
    private record Use(Shared shared, boolean repeated, boolean mergeable) {}

    private Shared(Staging staging, Site site) {
        this.s = staging;
        this.site = site;
        this.span = staging.span();
        this.sharing = staging.decisions().sharing(site);
        this.serial = staging.nextSerial();
        this.depth = staging.depth();
    }

    /** Wraps the lists and tables in a function's result. */
    public static Value wrap(Staging s, Site site, Value value) {
        if (value instanceof View || value instanceof Rows) return value;
        if (value instanceof Seq list) return new Shared(s, site).list(list);
        return value instanceof Table table ? new Shared(s, site).table(table) : value;
    }

    private Seq list(Seq list) {
        if (sharing == Decisions.Sharing.STORED) return new View(Rows.of(s, list), false, null);
        View plain = new View(list, true, null);
        if (sharing == Decisions.Sharing.APART) return plain;
        Shape shape = s.elementShape(list);
        return new View(list, true, shape.isFlat() ? new Deferred(s, shape, serial, plain) : null);
    }

    private Table table(Table table) {
        if (sharing == Decisions.Sharing.STORED) return table.stored();
        return new Table() {
            @Override
            public Seq entries() {
                return new View(table.entries(), true, null);
            }

            @Override
            public @Nullable Value lookUp(Value key) {
                List<Value> found = new ArrayList<>();
                use(false, () -> Optional.ofNullable(table.lookUp(key)).ifPresent(found::add));
                return found.isEmpty() ? null : found.get(0);
            }

            @Override
            public @Nullable Table mapped(UnaryOperator<Value> change) {
                Table changed = table.mapped(change);
                return changed == null ? null : table(changed);
            }

            @Override
            public Table stored() {
                List<Table> result = new ArrayList<>();
                use(false, () -> result.add(table.stored()));
                return result.get(0);
            }
        };
    }

    private void use(boolean mergeable, Runnable work) {
        s.emit(new Step.Mark(new Use(this, s.depth() > depth, mergeable && !s.pulling())));
        int before = s.unrepeatables();
        s.runAt(span, work);
        unrepeatable |= s.unrepeatables() > before;
    }

    /** Learns from the marks in a staged method. It decides on one list at most, since that changes the others' uses. */
    public static void review(List<Step> steps, Decisions decisions) {
        List<Shared> all = Walk.all(steps, Step.Mark.class).stream()
                .flatMap(mark -> mark.what() instanceof Use use ? Stream.of(use.shared()) : Stream.empty())
                .distinct()
                .sorted(Comparator.comparingInt(shared -> -shared.serial))
                .toList();
        for (Shared shared : all) {
            int passes = shared.count(steps, use -> use.mergeable() && !use.repeated() ? 1 : 0);
            if (shared.sharing == Decisions.Sharing.APART && passes > 1) {
                decisions.share(shared.site, Decisions.Sharing.MERGED);
                return;
            }
            if (shared.unrepeatable && shared.count(steps, use -> use.repeated() ? 2 : 1) > 1) {
                decisions.share(shared.site, Decisions.Sharing.STORED);
                return;
            }
        }
    }

    /** The most uses on any one path. */
    private int count(List<Step> steps, Function<Use, Integer> weight) {
        int count = 0;
        for (Step step : steps) {
            if (step instanceof Step.Mark mark && mark.what() instanceof Use use && use.shared() == this) {
                count += weight.apply(use);
            }
            count += Walk.blocks(step).stream()
                    .mapToInt(block -> count(block, weight))
                    .max()
                    .orElse(0);
        }
        return count;
    }

    /** The list, or a run or a start of it. */
    private final class View implements Seq {
        private final Seq inner;
        private final boolean counted;
        private final @Nullable Deferred merged;

        View(Seq inner, boolean counted, @Nullable Deferred merged) {
            this.inner = inner;
            this.counted = counted;
            this.merged = merged;
        }

        @Override
        public void push(Consumer<Value> sink) {
            if (merged != null && s.depth() == depth && !s.pulling()) {
                merged.push(sink);
            } else {
                traverse(inner::push, sink, true);
            }
        }

        @Override
        public void runs(Consumer<Seq> each) {
            if (merged != null) each.accept(this);
            else traverse(inner::runs, (Seq run) -> each.accept(new View(run, false, null)), false);
        }

        private <T> void traverse(Consumer<Consumer<T>> producer, Consumer<T> consumer, boolean arrives) {
            Span outer = s.span();
            if (counted) s.emit(new Step.Mark(new Use(Shared.this, s.depth() > depth, !s.pulling())));
            // What the consumer does is not the list's doing.
            int[] before = {s.unrepeatables()};
            s.runAt(
                    span,
                    () -> producer.accept(item -> {
                        unrepeatable |= s.unrepeatables() > before[0];
                        try {
                            if (arrives) note(outer);
                            s.runAt(outer, () -> consumer.accept(item));
                        } finally {
                            before[0] = s.unrepeatables();
                        }
                    }));
            unrepeatable |= s.unrepeatables() > before[0];
        }

        private void note(Span next) {
            if (!next.source().equals(span.source())) s.emit(new Step.Note(next.source()));
        }

        @Override
        public boolean isIndexed() {
            return inner.isIndexed();
        }

        @Override
        public Indexed indexed() {
            List<Indexed> result = new ArrayList<>();
            if (counted) use(false, () -> result.add(inner.indexed()));
            else result.add(inner.indexed());
            Indexed list = result.get(0);
            Span outer = s.span();
            return new Indexed(s, list.size(), index -> {
                Value element = s.at(span, () -> list.at(index));
                note(outer);
                return element;
            });
        }

        @Override
        public Seq limited(Code count) {
            return merged != null ? this : new View(inner.limited(count), counted, null);
        }

        @Override
        public Value.@Nullable Ref origin() {
            return inner.origin();
        }

        @Override
        public @Nullable List<Code> rectangle() {
            return inner.rectangle();
        }
    }
}
