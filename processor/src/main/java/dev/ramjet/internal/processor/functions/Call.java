package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.processor.interop.Views;
import dev.ramjet.internal.processor.language.Members;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.stream.Folds;
import dev.ramjet.internal.processor.stream.Streams;
import dev.ramjet.internal.processor.stream.Windows;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One call of a function with code of its own: its arguments, and what it takes to stage them. */
record Call(Staging s, StagedLibrary library, List<Value> arguments) {
    /** A list of no more known items than this is taken apart at compile time. */
    private static final int MOST_ITEMS = 64;

    Value value(int index) {
        return index < arguments.size() ? arguments.get(index) : Value.Absent.UNDEFINED;
    }

    Fn function(int index) {
        return library.interpreter().function(value(index));
    }

    UnaryOperator<Value> unary(int index) {
        return function(index)::call;
    }

    /** A function of one argument, for whether its result is truthy. */
    Function<Value, Code> test(int index) {
        Fn function = function(index);
        return element -> scalars().truthy(function.call(element));
    }

    Seq list(int index) {
        return views().list(value(index));
    }

    /** A whole number, as a {@code long}. */
    Code whole(int index) {
        return scalars().toLong(value(index));
    }

    Code real(int index) {
        return scalars().toDouble(value(index));
    }

    /** An argument that must be a string. */
    Code text(int index) {
        return s.codeOfEach(value(index), one -> {
            Code text = scalars().primitive(one).scalar(Code.STRING);
            if (text == null) throw s.expected("a string", one);
            return text;
        });
    }

    /** Applies a list operation to an argument, giving a string for a string and known items for known items. */
    Value sameKind(int index, UnaryOperator<Seq> operation) {
        return s.each(value(index), data -> {
            Seq result = operation.apply(views().list(data));
            if (data instanceof Value.Tuple) return settle(result);
            return views().isList(data) ? result : new Value.Scalar(folds().join(Code.of(""), result));
        });
    }

    /** The list as known items, if it has an index and a small, known size. */
    Value settle(Seq list) {
        if (!list.isIndexed()) return list;
        Indexed indexed = list.indexed();
        Long size = indexed.size().integer();
        if (size == null || size > MOST_ITEMS) return indexed;
        return new Value.Tuple(IntStream.range(0, size.intValue())
                .mapToObj(i -> indexed.at(Code.of(i)))
                .map(item -> item instanceof Indexed inner ? settle(inner) : item)
                .toList());
    }

    static boolean isSmall(Value value) {
        return value instanceof Value.Tuple tuple
                && (tuple.items().size() <= MOST_ITEMS
                        || tuple.items().stream().anyMatch(item -> item.constant() == null));
    }

    Views views() {
        return new Views(s);
    }

    Scalars scalars() {
        return new Scalars(s);
    }

    Streams streams() {
        return new Streams(s);
    }

    Windows windows() {
        return new Windows(s);
    }

    Folds folds() {
        return new Folds(s);
    }

    Members members() {
        return new Members(s);
    }
}
