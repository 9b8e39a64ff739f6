package dev.ramjet.internal.library;

import dev.ramjet.internal.collection.Stage;
import dev.ramjet.internal.value.Fn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a {@link Definition} as a group states them. The arity is that of the body. */
final class Entry {
    final String signature;
    String doc = "";
    String example = "";
    String result = "";
    int arity;
    boolean combinator;
    List<String> methods = List.of();

    @Nullable
    Fn body;

    @Nullable
    String composition;

    @Nullable
    Staging stage;

    /** Makes a function's transducer from its arguments, of which the last, the transformer, is to be ignored. */
    @FunctionalInterface
    interface Staging {
        Stage<@Nullable Object, ?> of(@Nullable Object[] arguments);
    }

    private Entry(String signature) {
        this.signature = signature;
    }

    static Entry entry(String signature) {
        return new Entry(signature);
    }

    static IllegalArgumentException undefined(String name) {
        return new IllegalArgumentException("the group lists " + name + " but does not define it");
    }

    Entry doc(String line) {
        doc = line;
        return this;
    }

    Entry example(String expression, String value) {
        example = expression;
        result = value;
        return this;
    }

    /** If the last argument is not a list and has one of these methods, that is called with the other arguments. */
    Entry dispatch(String... names) {
        methods = List.of(names);
        return this;
    }

    /** If the last argument is a transformer, the function is this transducer. */
    Entry stage(Staging staging) {
        stage = staging;
        return this;
    }

    /** A function that it returns is one that it made, and not one that it found among its arguments. */
    Entry combinator() {
        combinator = true;
        return this;
    }

    Entry body(Fn.Body1 function) {
        return bodyOf(Fn.of1("", function));
    }

    Entry body(Fn.Body2 function) {
        return bodyOf(Fn.of2("", function));
    }

    Entry body(Fn.Body3 function) {
        return bodyOf(Fn.of3("", function));
    }

    /** The body gets every argument, and at least {@code required}. */
    Entry body(int required, Fn.BodyN function) {
        return bodyOf(Fn.variadic("", required, function));
    }

    Entry composition(String source) {
        composition = source;
        String parameters = source.substring(0, source.indexOf(" =>"));
        arity = parameters.equals("()") ? 0 : parameters.split(",", -1).length;
        return this;
    }

    private Entry bodyOf(Fn function) {
        body = function;
        arity = function.length();
        return this;
    }
}
