package dev.ramjet;

import dev.ramjet.internal.collection.Sink;
import dev.ramjet.internal.collection.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A function from list to list that can also work on one element at a time, as the curried {@code map}, {@code filter}
 * and {@code take} can. Joined transducers make no lists in between, and stop reading once they have enough, so
 * {@code R.into} and {@code R.transduce} can run them on an endless source. A transducer may be used again, and by
 * several threads.
 *
 * @param <A> the elements that it takes
 * @param <B> the elements that it makes
 */
public final class Transducer<A, B> implements Function<List<A>, List<B>> {
    private final Function<List<A>, List<B>> eager;
    private final Stage<A, B> stage;

    Transducer(Function<List<A>, List<B>> eager, Stage<A, B> stage) {
        this.eager = eager;
        this.stage = stage;
    }

    /** Joins two, from left to right. Unlike {@link #then}, it lets the compiler infer the first one's types. */
    public static <A, B, C> Transducer<A, C> of(Transducer<A, B> first, Transducer<B, C> second) {
        return first.then(second);
    }

    /** Joins three, from left to right. */
    public static <A, B, C, D> Transducer<A, D> of(
            Transducer<A, B> first, Transducer<B, C> second, Transducer<C, D> third) {
        return first.then(second).then(third);
    }

    /** Joins four, from left to right. */
    public static <A, B, C, D, E> Transducer<A, E> of(
            Transducer<A, B> first, Transducer<B, C> second, Transducer<C, D> third, Transducer<D, E> fourth) {
        return of(first, second, third).then(fourth);
    }

    /** Returns the transducer that passes this one's elements on to the next. */
    public <C> Transducer<A, C> then(Transducer<B, C> next) {
        Stage<A, C> joined = sink -> stage.into(next.stage.into(sink));
        return new Transducer<>(list -> collect(joined, list), joined);
    }

    @Override
    public List<B> apply(List<A> list) {
        return eager.apply(list);
    }

    void run(Iterable<A> source, Consumer<? super B> output) {
        Sink<B> everything = Sink.of(element -> {
            output.accept(element);
            return true;
        });
        stage.into(everything).drain(source);
    }

    private static <A, B> List<B> collect(Stage<A, B> stage, List<A> list) {
        List<B> result = new ArrayList<>();
        stage.into(Sink.of(result::add)).drain(list);
        return result;
    }
}
