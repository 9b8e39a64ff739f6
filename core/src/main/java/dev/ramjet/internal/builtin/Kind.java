package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsError;
import dev.ramjet.internal.value.JsIterator;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.JsRegex;
import dev.ramjet.internal.value.JsSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in types. Each one's tables are in a class of their own, which is loaded on first use. */
enum Kind {
    OBJECT("Object"),
    ARRAY("Array"),
    STRING("String"),
    NUMBER("Number"),
    BOOLEAN("Boolean"),
    FUNCTION("Function"),
    REGEXP("RegExp"),
    DATE("Date"),
    SET("Set"),
    MAP("Map"),
    ITERATOR("Iterator"),
    PROMISE("Promise"),
    ERROR("Error");

    private final String title;

    Kind(String title) {
        this.title = title;
    }

    static Kind of(Object value) {
        if (value instanceof String) return STRING;
        if (value instanceof JsObject) return OBJECT;
        if (value instanceof List<?>) return ARRAY;
        if (value instanceof Number) return NUMBER;
        if (value instanceof Boolean) return BOOLEAN;
        if (value instanceof Fn) return FUNCTION;
        if (value instanceof JsRegex) return REGEXP;
        if (value instanceof JsDate) return DATE;
        if (value instanceof JsSet) return SET;
        if (value instanceof JsMap) return MAP;
        if (value instanceof JsIterator) return ITERATOR;
        if (value instanceof JsPromise) return PROMISE;
        return value instanceof JsError ? ERROR : OBJECT;
    }

    /** The name of its constructor. */
    String title() {
        return title;
    }

    Constructor constructor() {
        return Constructor.of(this);
    }

    /** The methods that its values have beyond those of every object. */
    Table methods() {
        return switch (this) {
            case OBJECT, BOOLEAN, ERROR -> CommonMethods.TABLE;
            case ARRAY -> ArrayType.METHODS;
            case STRING -> StringType.METHODS;
            case NUMBER -> NumberType.METHODS;
            case FUNCTION -> FunctionType.METHODS;
            case REGEXP -> RegExpType.METHODS;
            case DATE -> DateType.METHODS;
            case SET -> CollectionTypes.SET_METHODS;
            case MAP -> CollectionTypes.MAP_METHODS;
            case ITERATOR -> CollectionTypes.ITERATOR_METHODS;
            case PROMISE -> PromiseType.METHODS;
        };
    }

    /** What a pipeline sees as its prototype. That of {@code Object} has the {@code toString} that names types. */
    Table prototype() {
        return this == OBJECT ? ObjectType.METHODS : methods();
    }

    @Nullable
    Table statics() {
        return switch (this) {
            case OBJECT -> ObjectType.STATICS;
            case ARRAY -> ArrayType.STATICS;
            case STRING -> StringType.STATICS;
            case NUMBER -> NumberType.STATICS;
            case DATE -> DateType.STATICS;
            case MAP -> CollectionTypes.MAP_STATICS;
            case PROMISE -> PromiseType.STATICS;
            case BOOLEAN, FUNCTION, REGEXP, SET, ITERATOR, ERROR -> null;
        };
    }
}
