package dev.ramjet.internal.processor.value;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.runtime.Keys;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an expression of a pipeline stands for at compile time.
 *
 * <p>Only {@link Scalar} and {@link Ref} are Java values at run time. Functions, literal lists and objects are taken
 * apart here, and a {@link Seq} is a recipe for a loop.
 */
public sealed interface Value
        permits Value.Scalar,
                Value.Absent,
                Value.Ref,
                Value.Tuple,
                Value.Struct,
                Value.Reduced,
                Value.Regex,
                Value.Choice,
                Seq,
                Table,
                Fn {

    /** A {@code long}, {@code double}, {@code boolean} or non-null {@code String}. */
    record Scalar(Code code) implements Value {
        public boolean isNumber() {
            return code.is(Code.LONG) || code.is(Code.DOUBLE);
        }

        /** Whether it is the constant NaN or an infinite one, which must not make whole numbers beside it doubles. */
        public boolean isNonFinite() {
            return code instanceof Code.Literal literal
                    && literal.value() instanceof Double number
                    && !Double.isFinite(number);
        }
    }

    enum Absent implements Value {
        UNDEFINED,
        NULL,
        /** A null where a Java caller passed objects. Reading its properties is an error even for {@code prop}. */
        NULL_ELEMENT;

        public String text() {
            return this == UNDEFINED ? "undefined" : "null";
        }
    }

    /** A Java object that is not null. */
    record Ref(Code code, RefType type) implements Value {}

    /**
     * A list whose length is known.
     *
     * @param rectangle x, y, width, height and angle, if the items are that rectangle's vertices
     */
    record Tuple(List<Value> items, @Nullable List<Code> rectangle) implements Value {
        public Tuple(List<Value> items) {
            this(items, null);
        }

        public static Tuple of(Value... items) {
            return new Tuple(List.of(items));
        }
    }

    /** An object whose keys are known. They are kept in JavaScript's order. */
    record Struct(Map<String, Value> fields) implements Value {
        public Struct {
            Map<String, Value> given = fields;
            Map<String, Value> ordered = new LinkedHashMap<>();
            given.keySet().stream()
                    .sorted(Comparator.comparingLong(Keys::rank))
                    .forEach(key -> ordered.put(key, given.get(key)));
            fields = ordered;
        }
    }

    /** The result of {@code reduced}. */
    record Reduced(Value value) implements Value {}

    record Regex(String pattern, String flags) implements Value {}

    /** One of several values that no one Java type holds. Exactly one test is true, and no case is a choice. */
    record Choice(List<Case> cases) implements Value {}

    /**
     * One of the values of a choice.
     *
     * @param complaint for an absent value, code that throws a better error than that it is absent
     */
    record Case(Code test, Value value, @Nullable Code complaint) {
        public Case(Code test, Value value) {
            this(test, value, null);
        }
    }

    static Scalar of(long number) {
        return new Scalar(Code.of(number));
    }

    static Scalar of(double number) {
        return new Scalar(Code.of(number));
    }

    static Scalar of(boolean truth) {
        return new Scalar(Code.of(truth));
    }

    static Scalar of(String text) {
        return new Scalar(Code.of(text));
    }

    /** The {@code Long}, {@code Double}, {@code Boolean} or {@code String} of a constant, else null. */
    default @Nullable Object constant() {
        return this instanceof Scalar scalar && scalar.code() instanceof Code.Literal literal ? literal.value() : null;
    }

    /** The code of a scalar of this type, else null. */
    default @Nullable Code scalar(TypeName type) {
        return this instanceof Scalar scalar && scalar.code().is(type) ? scalar.code() : null;
    }

    /** The values that this may turn out to be. */
    default List<Value> possibilities() {
        return this instanceof Choice choice
                ? choice.cases().stream().map(Case::value).toList()
                : List.of(this);
    }
}
