package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.interop.JavaValues;
import dev.ramjet.internal.processor.interop.Views;
import dev.ramjet.internal.processor.json.JsonView;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.stream.Folds;
import dev.ramjet.internal.processor.stream.Streams;
import dev.ramjet.internal.processor.stream.Windows;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the properties and elements of any value. */
public record Members(Staging s) {
    private static final Value UNDEFINED = Value.Absent.UNDEFINED;

    /**
     * {@code target[key]}. A key that a Java type lacks is a compile error.
     *
     * @param lenient whether a key that an object of the pipeline's own lacks is undefined, and not taken for a slip
     */
    public Value get(Value target, Value key, boolean lenient) {
        boolean several = target.possibilities().stream()
                        .filter(one -> !(one instanceof Value.Absent))
                        .count()
                > 1;
        return s.each(target, object -> s.each(key, name -> one(object, name, lenient || several)));
    }

    private Value one(Value target, Value key, boolean lenient) {
        Views views = new Views(s);
        String name =
                key.constant() == null ? null : String.valueOf(new Value.Scalar(new Scalars(s).text(key)).constant());
        if (target instanceof Value.Absent absent) {
            throw s.error("cannot read " + (name == null ? "a property" : "'" + name + "'") + " of " + absent.text());
        }
        if (target instanceof Fn function && "length".equals(name)) return Value.of(function.arity());
        Table table = views.dynamicTable(target);
        if (table != null) return lookUp(table, key);
        Value.Ref ref = target instanceof Seq list ? list.origin() : target instanceof Value.Ref own ? own : null;
        if (name != null && ref != null && !(ref.type().slot() instanceof JsonView.Items)) {
            JavaValues values = new JavaValues(s);
            if (values.propertyNames(ref).contains(name)) return values.property(ref, name);
        }
        if (views.isList(target) || new Scalars(s).primitive(target).scalar(Code.STRING) != null) {
            return element(target, key, name);
        }
        if (name == null && views.hasFields(target)) {
            return search(List.copyOf(views.fields(target).entrySet()), new Scalars(s).text(key));
        }
        Collection<String> known = List.of();
        if (target instanceof Value.Struct struct) {
            Value found = struct.fields().get(name);
            if (found != null) return found;
            if (lenient || struct.fields().isEmpty()) return UNDEFINED;
            known = struct.fields().keySet();
        } else if (ref != null) {
            known = new JavaValues(s).propertyNames(ref);
        }
        throw missing(target, String.valueOf(name), known);
    }

    /** The error for a property that is not there. */
    public SourceException missing(Value target, String name, Collection<String> known) {
        String hint = Spelling.hint(name, known);
        if (hint.isEmpty() && !known.isEmpty() && !(target instanceof Value.Struct)) {
            hint = "; it has " + String.join(", ", known);
        }
        return s.error(s.describe(target) + " has no property '" + name + "'" + hint);
    }

    private Value element(Value target, Value key, @Nullable String name) {
        Folds folds = new Folds(s);
        Seq list = new Views(s).list(target);
        if ("length".equals(name)) return new Value.Scalar(folds.length(list));
        boolean numeric =
                name != null ? name.matches("-?\\d{1,18}") : key instanceof Value.Scalar scalar && scalar.isNumber();
        if (key instanceof Value.Absent || key.constant() instanceof Double) return UNDEFINED;
        if (!numeric) {
            String hint = new Views(s).isList(target) ? "; use pluck or map for its elements" : "";
            throw s.error(s.describe(target) + " has no property "
                    + (name == null ? "named by " + s.describe(key) : "'" + name + "'") + hint);
        }
        Code index = name != null ? Code.of(Long.parseLong(name)) : new Scalars(s).toLong(key);
        Code real = key.scalar(Code.DOUBLE);
        Code whole = real == null ? Code.TRUE : s.op(Op.EQUAL, s.cast(Code.DOUBLE, index), real);
        return s.choose(
                s.op(Op.AND, whole, s.op(Op.AT_LEAST, index, Code.of(0L))), () -> nth(list, index), () -> UNDEFINED);
    }

    /** The element at an index that is not negative. */
    public Value nth(Seq all, Code index) {
        Seq list = index.isInteger(0)
                ? all
                : new Windows(s)
                        .drop(
                                all.limited(
                                        s.op(Op.ADD, s.op(Op.MIN, index, Code.of(Long.MAX_VALUE - 1)), Code.of(1L))),
                                index);
        return all.isIndexed() && index.integer() == null
                ? new Folds(s).within(all.indexed(), index)
                : new Folds(s).first(list);
    }

    private Value lookUp(Table table, Value key) {
        Value found = table.lookUp(key);
        if (found != null) return found;
        Scalars scalars = new Scalars(s);
        Value wanted = new Value.Scalar(scalars.text(key));
        Streams streams = new Streams(s);
        Seq matching = streams.filter(
                table.entries(),
                entry -> new Equality(s)
                        .strict(
                                new Value.Scalar(scalars.text(
                                        ((Value.Tuple) entry).items().get(0))),
                                wanted,
                                false));
        return new Folds(s)
                .first(streams.map(
                        matching, entry -> ((Value.Tuple) entry).items().get(1)));
    }

    private Value search(List<Map.Entry<String, Value>> fields, Code key) {
        if (fields.isEmpty()) return UNDEFINED;
        if (fields.size() == 1) {
            return s.choose(isOneOf(fields, key), () -> fields.get(0).getValue(), () -> UNDEFINED);
        }
        List<Map.Entry<String, Value>> front = fields.subList(0, fields.size() / 2);
        return s.choose(
                isOneOf(front, key),
                () -> search(front, key),
                () -> search(fields.subList(front.size(), fields.size()), key));
    }

    private Code isOneOf(List<Map.Entry<String, Value>> fields, Code key) {
        return fields.stream()
                .map(field -> new Equality(s).strict(new Value.Scalar(key), Value.of(field.getKey()), false))
                .reduce(Code.FALSE, (a, b) -> s.op(Op.OR, a, b));
    }

    /** Whether an object has a key. */
    public Code has(Value target, Value key) {
        Views views = new Views(s);
        Scalars scalars = new Scalars(s);
        return s.codeOfEach(target, object -> {
            if (object == Value.Absent.NULL_ELEMENT) throw s.expected("an object", object);
            if (views.hasFields(object)) {
                return isOneOf(List.copyOf(views.fields(object).entrySet()), scalars.text(key));
            }
            if (views.dynamicTable(object) == null && !views.isList(object)) return Code.FALSE;
            return s.not(scalars.isAny(get(object, key, true), found -> found == UNDEFINED));
        });
    }
}
