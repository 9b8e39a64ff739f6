package dev.ramjet.internal.collection;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The transducers. Each holds back no more elements than its answer needs. */
public final class Stages {
    private Stages() {}

    public static <A, B> Stage<A, B> map(Function<? super A, ? extends B> function) {
        return next -> relay(next, element -> next.accept(function.apply(element)));
    }

    /** Takes a source of tests, because a test may remember the elements of its pass. */
    public static <T> Stage<T, T> filter(Supplier<? extends Predicate<? super T>> tests) {
        return next -> {
            Predicate<? super T> test = tests.get();
            return relay(next, element -> !test.test(element) || next.accept(element));
        };
    }

    public static <A, B> Stage<A, B> chain(Function<? super A, ? extends Iterable<? extends B>> function) {
        return next -> relay(next, element -> Searches.all(next::accept, function.apply(element)));
    }

    /** Stops with the last element that it wants, so it never waits for one more. A negative count takes all. */
    public static <T> Stage<T, T> take(long count) {
        return next -> {
            long[] taken = {0};
            return relay(next, element -> count != 0 && next.accept(element) && ++taken[0] != count);
        };
    }

    public static <T> Stage<T, T> takeWhile(Predicate<? super T> test) {
        return next -> relay(next, element -> test.test(element) && next.accept(element));
    }

    public static <T> Stage<T, T> drop(long count) {
        return next -> {
            long[] seen = {0};
            return relay(next, element -> seen[0]++ < count || next.accept(element));
        };
    }

    public static <T> Stage<T, T> dropWhile(Predicate<? super T> test) {
        return next -> {
            boolean[] dropping = {true};
            return relay(next, element -> {
                dropping[0] = dropping[0] && test.test(element);
                return dropping[0] || next.accept(element);
            });
        };
    }

    /** A negative count takes all. */
    public static <T> Stage<T, T> takeLast(int count) {
        return next -> {
            Queue<T> held = queue();
            Predicate<T> hold = element -> {
                held.add(element);
                if (count >= 0 && held.size() > count) held.remove();
                return true;
            };
            return summary(next, hold, () -> held);
        };
    }

    public static <T> Stage<T, T> dropLast(int count) {
        return next -> {
            Queue<T> held = queue();
            return relay(next, element -> held.add(element) && (held.size() <= count || next.accept(held.remove())));
        };
    }

    public static <T> Stage<T, T> dropLastWhile(Predicate<? super T> test) {
        return next -> {
            List<T> held = new ArrayList<>();
            return relay(next, element -> {
                held.add(element);
                if (test.test(element)) return true;
                boolean more = Searches.all(next::accept, held);
                held.clear();
                return more;
            });
        };
    }

    public static <T> Stage<T, List<T>> aperture(int size) {
        return next -> {
            Queue<T> window = queue();
            return relay(next, element -> {
                window.add(element);
                if (window.size() < size) return true;
                List<T> full = new ArrayList<>(window);
                window.remove();
                return next.accept(full);
            });
        };
    }

    /**
     * Gives one answer, made from the first or the last element that passes and its position, or else {@code missing}.
     * A search for the first stops there.
     */
    public static <A, B> Stage<A, B> search(
            Predicate<? super A> test, boolean first, BiFunction<? super A, Long, ? extends B> found, B missing) {
        return next -> {
            List<B> answer = Building.of(missing);
            long[] seen = {0};
            Predicate<A> look = element -> {
                long position = seen[0]++;
                if (!test.test(element)) return true;
                answer.set(0, found.apply(element, position));
                return !first;
            };
            return summary(next, look, () -> answer);
        };
    }

    /** A sink that passes nothing on until its input has ended. */
    public static <A, B> Sink<A> summary(
            Sink<B> next, Predicate<? super A> accept, Supplier<? extends Iterable<? extends B>> output) {
        return new Sink<>() {
            @Override
            public boolean accept(@Nullable A element) {
                return accept.test(element);
            }

            @Override
            public void finish() {
                next.drain(output.get());
            }
        };
    }

    private static <A, B> Sink<A> relay(Sink<B> next, Predicate<? super A> accept) {
        return summary(next, accept, List::of);
    }

    @SuppressWarnings("JdkObsolete") // ArrayDeque refuses null, which is an element like any other here.
    private static <T> Queue<T> queue() {
        return new LinkedList<>();
    }
}
