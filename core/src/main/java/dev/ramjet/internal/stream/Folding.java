package dev.ramjet.internal.stream;

import dev.ramjet.internal.library.Transformers;
import dev.ramjet.internal.plan.Ending;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The accumulators that fold each element into one state. */
final class Folding {
    private Folding() {}

    static final class Gather implements Accumulator {
        private final List<@Nullable Object> elements = new ArrayList<>();

        @Override
        public boolean accept(@Nullable Object element) {
            return elements.add(element);
        }

        @Override
        public Object result() {
            return elements;
        }
    }

    static final class Count implements Accumulator {
        private double count;

        @Override
        public boolean accept(@Nullable Object element) {
            count++;
            return true;
        }

        @Override
        public Object result() {
            return count;
        }

        @Override
        public void merge(@Nullable Object summary) {
            count += Coerce.toNumber(summary);
        }
    }

    static final class Total implements Accumulator {
        private final boolean mean;
        private double sum;
        private double count;

        Total(boolean mean) {
            this.mean = mean;
        }

        @Override
        public boolean accept(@Nullable Object element) {
            sum += Coerce.toNumber(element);
            count++;
            return true;
        }

        @Override
        public Object result() {
            return mean ? sum / count : sum;
        }

        @Override
        public Object summary() {
            return List.of(sum, count);
        }

        @Override
        public void merge(@Nullable Object summary) {
            sum += Coerce.toNumber(Accumulator.items(summary).get(0));
            count += Coerce.toNumber(Accumulator.items(summary).get(1));
        }
    }

    static final class Reduce implements Accumulator {
        private final Fn reducer;
        private @Nullable Object value;

        Reduce(Ending.Reduce ending, Pass.Role role) {
            Ending.Merging merging = role == Pass.Role.SUMMARIZING ? ending.merging() : null;
            this.reducer = ending.reducer();
            this.value = merging == null ? ending.start() : merging.start();
        }

        @Override
        public boolean accept(@Nullable Object element) {
            Object next = reducer.call2(value, element);
            value = Transformers.unreduced(next);
            return !Transformers.isReduced(next);
        }

        @Override
        public @Nullable Object result() {
            return value;
        }

        @Override
        public void merge(@Nullable Object summary) {
            accept(summary);
        }
    }

    static final class ReduceBy implements Accumulator {
        private final Ending.ReduceBy ending;
        private final JsObject values = new JsObject();

        ReduceBy(Ending.ReduceBy ending) {
            this.ending = ending;
        }

        @Override
        public boolean accept(@Nullable Object element) {
            String key = Coerce.toText(ending.key().call1(element));
            Object next = ending.reducer().call2(values.getOrDefault(key, ending.start()), element);
            if (Transformers.isReduced(next)) return false;
            values.put(key, next);
            return true;
        }

        @Override
        public Object result() {
            return values;
        }
    }

    static final class Corners implements Accumulator {
        private static final int BATCH = 1024;

        private final Fn bounds;
        private final List<@Nullable Object> points = new ArrayList<>();

        Corners(Fn bounds) {
            this.bounds = bounds;
        }

        @Override
        public boolean accept(@Nullable Object element) {
            points.add(element);
            if (points.size() == BATCH) {
                Object box = bounds.call1(points);
                points.clear();
                points.add(corner(box, "minX", "minY"));
                points.add(corner(box, "maxX", "maxY"));
            }
            return true;
        }

        @Override
        public Object result() {
            return points;
        }

        private static Object corner(@Nullable Object box, String x, String y) {
            return new JsObject().with("x", Properties.get(box, x)).with("y", Properties.get(box, y));
        }
    }
}
