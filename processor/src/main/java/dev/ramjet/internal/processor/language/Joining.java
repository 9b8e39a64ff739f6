package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.interop.Views;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.stream.Folds;
import dev.ramjet.internal.processor.stream.Grouped;
import dev.ramjet.internal.processor.stream.Streams;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Puts lists and objects together, at compile time where their sizes and keys are known. */
public record Joining(Staging s) {
    public Value lists(List<Value> parts) {
        List<Value> merged = new ArrayList<>();
        for (Value part : parts) {
            if (part instanceof Value.Tuple next
                    && !merged.isEmpty()
                    && merged.get(merged.size() - 1) instanceof Value.Tuple last) {
                merged.set(
                        merged.size() - 1,
                        new Value.Tuple(Stream.concat(last.items().stream(), next.items().stream())
                                .toList()));
            } else {
                merged.add(part);
            }
        }
        if (merged.isEmpty()) return Value.Tuple.of();
        if (merged.size() == 1 && merged.get(0) instanceof Value.Tuple) return merged.get(0);
        return new Streams(s).concat(merged.stream().map(new Views(s)::list).toList());
    }

    /** An object of one entry. */
    public Value object(Value key, Value value) {
        if (key.constant() == null) return (Table) () -> new Streams(s).of(Value.Tuple.of(Value.Tuple.of(key, value)));
        return new Value.Struct(Map.of(String.valueOf(new Value.Scalar(new Scalars(s).text(key)).constant()), value));
    }

    /** {@code {...first, ...second}}. */
    public Value objects(Value first, Value second) {
        Views views = new Views(s);
        return s.each(
                first,
                a -> s.each(second, b -> {
                    Value left = isSpreadAsNothing(a) ? new Value.Struct(Map.of()) : a;
                    Value right = isSpreadAsNothing(b) ? new Value.Struct(Map.of()) : b;
                    if (views.hasFields(left) && views.hasFields(right)) {
                        Map<String, Value> fields = new LinkedHashMap<>(views.fields(left));
                        fields.putAll(views.fields(right));
                        return new Value.Struct(fields);
                    }
                    if (left.equals(new Value.Struct(Map.of()))) return views.table(right);
                    return fromPairs(lists(List.of(
                            views.table(left).entries(), views.table(right).entries())));
                }));
    }

    private boolean isSpreadAsNothing(Value value) {
        if (value == Value.Absent.NULL_ELEMENT) throw s.expected("an object", value);
        return value instanceof Value.Absent || (value instanceof Value.Scalar && value.scalar(Code.STRING) == null);
    }

    /** An object of pairs, where the last of equal keys wins. */
    public Value fromPairs(Value pairs) {
        Members members = new Members(s);
        UnaryOperator<Value> key = pair -> members.get(pair, Value.of(0), true);
        UnaryOperator<Value> value = pair -> members.get(pair, Value.of(1), true);
        if (pairs instanceof Value.Tuple tuple
                && tuple.items().stream().allMatch(pair -> key.apply(pair).constant() != null)) {
            Value result = new Value.Struct(Map.of());
            for (Value pair : tuple.items()) result = objects(result, object(key.apply(pair), value.apply(pair)));
            return result;
        }
        return new Grouped(
                s,
                new Views(s).list(pairs),
                key,
                group -> new Folds(s).lastOfSome(new Streams(s).map((Seq) group, value)),
                false);
    }
}
