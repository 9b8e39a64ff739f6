package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.interop.JavaValues;
import dev.ramjet.internal.processor.interop.Views;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.stream.Folds;
import dev.ramjet.internal.processor.stream.Streams;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeMirror;

/** JavaScript's {@code ===} and Ramda's {@code equals}. */
public record Equality(Staging s) {
    /** {@code ===}, or {@code ==}, which here only also equates null and undefined. */
    public Code strict(Value left, Value right, boolean loose) {
        return pairwise(left, right, (a, b) -> {
            if (a == b && a.scalar(Code.DOUBLE) == null) return Code.TRUE;
            if (a instanceof Value.Absent x && b instanceof Value.Absent y) {
                return Code.of(loose || x.text().equals(y.text()));
            }
            if (a instanceof Value.Ref x && b instanceof Value.Ref y && x.type().sameAs(y.type())) {
                boolean byValue =
                        new Scalars(s).isValueLike(x) || s.types().is(x.type().mirror(), Number.class);
                if (!byValue) return s.op(Op.EQUAL, x.code(), y.code());
            }
            return scalars(a, b, (x, y) -> new Operators(s).numbers(Op.EQUAL, x, y));
        });
    }

    /** Equality by value, under which NaN equals itself and the two zeros differ. */
    public Code structural(Value left, Value right) {

        Views views = new Views(s);
        return pairwise(left, right, (a, b) -> {
            if (a instanceof Value.Absent x && b instanceof Value.Absent y) {
                return Code.of(x.text().equals(y.text()));
            }
            if (views.isList(a) && views.isList(b)) return lists(a, b);
            if (a instanceof Value.Ref x && b instanceof Value.Ref y && x.type().sameAs(y.type()) && hasEquals(x)) {
                return objects(x, y);
            }
            if (views.hasFields(a) && views.hasFields(b)) return fields(views.fields(a), views.fields(b));
            if (isObject(a) && isObject(b)) return tables(views.table(a), b);
            return scalars(a, b, this::sameNumber);
        });
    }

    /** Whether an object's own {@code equals} compares by value. */
    public boolean hasEquals(Value.Ref ref) {
        TypeMirror type = ref.type().mirror();
        return s.types().isRecord(type)
                || s.types().is(type, Map.class)
                || (!new Views(s).hasFields(ref) && !s.types().is(type, Number.class));
    }

    private Code objects(Value.Ref a, Value.Ref b) {
        Views views = new Views(s);
        if (a.type().slot() != null && views.hasFields(a)) {
            Map<String, Value> fields = views.fields(a);
            boolean flat = fields.values().stream()
                    .flatMap(field -> field.possibilities().stream())
                    .noneMatch(Value.Ref.class::isInstance);
            if (flat) return fields(fields, views.fields(b));
        }
        JavaValues values = new JavaValues(s);
        return s.pure(Code.BOOLEAN, "$L.equals($L)", values.object(a), values.object(b));
    }

    private boolean isObject(Value value) {
        return new Views(s).hasFields(value) || new Views(s).dynamicTable(value) != null;
    }

    private Code sameNumber(Value.Scalar a, Value.Scalar b) {
        boolean plain = Stream.of(a, b)
                .anyMatch(x ->
                        x.constant() instanceof Number n && n.doubleValue() != 0 && !Double.isNaN(n.doubleValue()));
        if (plain || (a.code().is(Code.LONG) && b.code().is(Code.LONG))) {
            return new Operators(s).numbers(Op.EQUAL, a, b);
        }
        if (a.constant() instanceof Number x && b.constant() instanceof Number y) {
            return Code.of(Double.compare(x.doubleValue(), y.doubleValue()) == 0);
        }
        Code order = s.pure(
                Code.INT,
                "$T.compare($L, $L)",
                Double.class,
                s.cast(Code.DOUBLE, a.code()),
                s.cast(Code.DOUBLE, b.code()));
        return s.op(Op.EQUAL, order, Code.of(0));
    }

    private Code scalars(Value left, Value right, BiFunction<Value.Scalar, Value.Scalar, Code> numbers) {
        Scalars scalars = new Scalars(s);
        checkEnumName(left, right);
        checkEnumName(right, left);
        if (left instanceof Value.Ref x && right instanceof Value.Ref y && (scalars.isValueLike(x) || isOpaque(x))) {
            return objects(x, y);
        }
        if (isOpaque(left) != isOpaque(right) && !(left instanceof Value.Absent) && !(right instanceof Value.Absent)) {
            throw s.error("cannot compare " + s.describe(left) + " with " + s.describe(right));
        }
        if (!(comparable(left) instanceof Value.Scalar a) || !(comparable(right) instanceof Value.Scalar b)) {
            return Code.FALSE;
        }
        if (a.isNumber() && b.isNumber()) return numbers.apply(a, b);
        if (!a.code().is(b.code().type())) return Code.FALSE;
        if (a.code().is(Code.BOOLEAN) || (a.constant() != null && b.constant() != null)) {
            return s.op(Op.EQUAL, a.code(), b.code());
        }
        return s.pure(Code.BOOLEAN, "$L.equals($L)", a.code(), b.code());
    }

    private boolean isOpaque(Value value) {
        return value instanceof Value.Ref ref
                && s.types().isExactly(s.types().upperBound(ref.type().mirror()), Object.class);
    }

    private Value comparable(Value value) {
        Scalars scalars = new Scalars(s);
        return value instanceof Value.Ref ref && scalars.isValueLike(ref)
                ? new Value.Scalar(scalars.text(ref))
                : scalars.primitive(value);
    }

    private void checkEnumName(Value value, Value name) {
        if (!(value instanceof Value.Ref ref)
                || !s.types().isEnum(ref.type().mirror())
                || !(name.constant() instanceof String text)) {
            return;
        }
        List<String> constants = s.types().element(ref.type().mirror()).orElseThrow().getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(member -> member.getSimpleName().toString())
                .toList();
        if (!constants.contains(text)) {
            throw s.error(s.describe(ref) + " has no constant '" + text + "'" + Spelling.hint(text, constants));
        }
    }

    private Code lists(Value left, Value right) {
        if (left instanceof Value.Tuple a && right instanceof Value.Tuple b) {
            if (a.items().size() != b.items().size()) return Code.FALSE;
            return all(IntStream.range(0, a.items().size())
                    .<Supplier<Code>>mapToObj(
                            i -> () -> structural(a.items().get(i), b.items().get(i)))
                    .toList());
        }
        Streams streams = new Streams(s);
        Indexed a = streams.index(new Views(s).list(left));
        Indexed b = streams.index(new Views(s).list(right));
        return all(List.of(
                () -> s.op(Op.EQUAL, a.length(), b.length()),
                () -> none(streams.zip(a, b, (x, y) -> new Value.Scalar(structural(x, y))))));
    }

    private Code fields(Map<String, Value> a, Map<String, Value> b) {
        if (!a.keySet().equals(b.keySet())) return Code.FALSE;
        return all(a.entrySet().stream()
                .<Supplier<Code>>map(
                        field -> () -> structural(field.getValue(), Objects.requireNonNull(b.get(field.getKey()))))
                .toList());
    }

    private Code tables(Table a, Value b) {
        Folds folds = new Folds(s);
        return all(List.of(
                () -> s.op(
                        Op.EQUAL,
                        folds.length(a.entries()),
                        folds.length(new Views(s).table(b).entries())),
                () -> none(new Streams(s).map(a.entries(), entry -> {
                    List<Value> pair = ((Value.Tuple) entry).items();
                    return new Value.Scalar(structural(pair.get(1), new Members(s).get(b, pair.get(0), true)));
                }))));
    }

    /** Whether no element is false. */
    private Code none(Seq truths) {
        return new Scalars(s)
                .isNil(new Folds(s)
                        .first(new Streams(s).filter(truths, truth -> s.not(((Value.Scalar) truth).code()))));
    }

    private Code all(List<Supplier<Code>> tests) {
        Code result = Code.TRUE;
        for (Supplier<Code> test : tests) {
            result =
                    ((Value.Scalar) s.choose(result, () -> new Value.Scalar(test.get()), () -> Value.of(false))).code();
        }
        return result;
    }

    private Code pairwise(Value left, Value right, BiFunction<Value, Value, Code> test) {
        return s.codeOfEach(left, a -> s.codeOfEach(right, b -> test.apply(a, b)));
    }

    /** A comparison of data with a value of another type is always false, and so a mistake. */
    public void refuseUnrelated(Value left, Value right) {
        Set<String> a = kinds(left);
        Set<String> b = kinds(right);
        if (a.isEmpty()
                || b.isEmpty()
                || !Collections.disjoint(a, b)
                || (left.constant() != null && right.constant() != null)) {
            return;
        }
        throw s.error("this compares " + s.describe(left) + " with " + s.describe(right) + ", which are never equal");
    }

    private Set<String> kinds(Value value) {
        return value.possibilities().stream()
                .filter(one -> !(one instanceof Value.Absent) && !isOpaque(one))
                .map(one -> one instanceof Value.Ref ref && new Scalars(s).isValueLike(ref)
                        ? "string"
                        : new Operators(s).typeOf(one))
                .collect(Collectors.toSet());
    }
}
