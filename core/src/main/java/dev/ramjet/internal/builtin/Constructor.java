package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsError;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A built-in type as a function. Calling it and using it with {@code new} are the same, except for {@code Date}. */
final class Constructor extends Fn {
    private static final Map<Kind, Constructor> OF_KIND = new EnumMap<>(Kind.class);

    static {
        for (Kind kind : Kind.values()) {
            OF_KIND.put(kind, new Constructor(kind, kind.title()));
        }
    }

    private final Kind kind;
    private final String name;

    Constructor(Kind kind, String name) {
        this.kind = kind;
        this.name = name;
        share();
    }

    static Constructor of(Kind kind) {
        return Objects.requireNonNull(OF_KIND.get(kind));
    }

    Kind kind() {
        return kind;
    }

    @Override
    public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
        return kind == Kind.DATE ? Coerce.toText(construct(NO_ARGUMENTS)) : construct(arguments);
    }

    @Override
    public @Nullable Object construct(@Nullable Object[] arguments) {
        Arguments given = new Arguments(arguments);
        return switch (kind) {
            case OBJECT -> Coerce.isNil(given.get(0)) ? new JsObject() : given.get(0);
            case ARRAY -> ArrayType.construct(given);
            case STRING -> given.count() == 0 ? "" : given.text(0);
            case NUMBER -> given.count() == 0 ? 0.0 : given.number(0);
            case BOOLEAN -> Coerce.truthy(given.get(0));
            case REGEXP -> RegExpType.construct(given);
            case DATE -> DateType.construct(given);
            case SET -> CollectionTypes.newSet(given.get(0));
            case MAP -> CollectionTypes.newMap(given.get(0));
            case PROMISE -> PromiseType.construct(given);
            case ERROR -> newError(given);
            case FUNCTION, ITERATOR -> throw Thrown.typeError("the " + name + " constructor is not supported");
        };
    }

    private JsError newError(Arguments given) {
        Object cause = Coerce.isNil(given.get(1)) ? Undefined.VALUE : Properties.get(given.get(1), "cause");
        return new JsError(name, given.text(0, ""), cause);
    }

    @Override
    public boolean hasInstance(@Nullable Object value) {
        if (value == null || Coerce.isPrimitive(value)) {
            return false;
        }
        if (value instanceof JsError error && kind == Kind.ERROR) {
            return this == kind.constructor() || error.kind().equals(name);
        }
        return kind == Kind.OBJECT || kind == Kind.of(value);
    }

    @Override
    public @Nullable Object property(String key) {
        if (key.equals("prototype")) {
            return kind.prototype();
        }
        Table statics = kind.statics();
        return statics == null ? Undefined.VALUE : statics.getOrDefault(key, Undefined.VALUE);
    }

    @Override
    public int length() {
        return switch (kind) {
            case DATE -> 7;
            case REGEXP -> 2;
            case SET, MAP -> 0;
            default -> 1;
        };
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean usesThis() {
        return false;
    }
}
