package dev.ramjet.internal.processor.interop;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.stream.Streams;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Sees a value as a list, a table or an object with known fields, whichever way it is held. */
public record Views(Staging s) {
    /** Whether a value that is no choice is a list. A string is not. */
    public boolean isList(Value value) {
        return value instanceof Seq
                || value instanceof Value.Tuple
                || (value instanceof Value.Ref ref
                        && new JavaLists(s).isList(ref.type().mirror()));
    }

    /** The elements of a list, or the UTF-16 units of a string. */
    public Seq list(Value value) {
        Value present = s.present(value, "a list");
        if (present instanceof Seq list) return list;
        if (present instanceof Value.Tuple tuple) return new Streams(s).of(tuple);
        if (present instanceof Value.Ref ref && isList(ref)) return new JavaLists(s).of(ref);
        if (present instanceof Value.Choice choice) {
            return new Streams(s)
                    .fromRuns(each -> s.copying(
                            choice.cases().size(),
                            () -> s.inEach(choice, one -> list(one).runs(each))));
        }
        Code text = new Scalars(s).primitive(present).scalar(Code.STRING);
        if (text == null) throw s.expected("a list", present);
        return new Indexed(
                s,
                length(text),
                i -> new Value.Scalar(s.pure(Code.STRING, "$T.of($L.charAt($L))", Text.class, text, i)));
    }

    /** A string's length, as an {@code int}. */
    public Code length(Code text) {
        return text instanceof Code.Literal literal
                ? Code.of(String.valueOf(literal.value()).length())
                : s.pure(Code.INT, "$L.length()", text);
    }

    /** A value that is no choice as a table, if its keys come from the data; else null. */
    public @Nullable Table dynamicTable(Value value) {
        if (value instanceof Table table) return table;
        return value instanceof Value.Ref ref && s.types().is(ref.type().mirror(), Map.class)
                ? new JavaLists(s).table(ref)
                : null;
    }

    /** Any object as a table. */
    public Table table(Value value) {
        Value present = s.present(value, "an object");
        if (present instanceof Value.Choice) {
            return () -> new Streams(s)
                    .fromRuns(each ->
                            s.inEach(present, one -> table(one).entries().runs(each)));
        }
        Table table = dynamicTable(present);
        return table != null ? table : () -> list(pairs(present));
    }

    /** The pairs of an object with known fields. */
    public Value.Tuple pairs(Value value) {
        return new Value.Tuple(fields(value).entrySet().stream()
                .<Value>map(field -> Value.Tuple.of(Value.of(field.getKey()), field.getValue()))
                .toList());
    }

    /** Whether a value that is no choice is an object whose keys are known. */
    public boolean hasFields(Value value) {
        if (!(value instanceof Value.Ref ref)) return value instanceof Value.Struct;
        Scalars scalars = new Scalars(s);
        TypeMirror type = ref.type().mirror();
        if (s.types().isRecord(type) || ref.type().slot() != null) return !isList(ref);
        return !isList(ref)
                && dynamicTable(ref) == null
                && !scalars.isValueLike(ref)
                && !s.types().isEnum(type)
                && !s.types().is(type, Number.class)
                && !new JavaValues(s).propertyNames(ref).isEmpty();
    }

    /** The fields of an object whose keys are known. Those that nothing uses are never read. */
    public Map<String, Value> fields(Value value) {
        if (value instanceof Value.Struct struct) return struct.fields();
        if (!(value instanceof Value.Ref ref) || !hasFields(ref)) {
            throw s.expected("an object with known fields", value);
        }
        JavaValues values = new JavaValues(s);
        Map<String, Value> fields = new LinkedHashMap<>();
        for (String name : names(ref)) fields.put(name, values.property(ref, name));
        return fields;
    }

    /** A record's own keys are its components; its other getters can be read, but are not listed. */
    private List<String> names(Value.Ref ref) {
        List<String> names = new JavaValues(s).propertyNames(ref);
        if (!s.types().isRecord(ref.type().mirror())) return names;
        Set<String> components = s.types().element(ref.type().mirror()).orElseThrow().getRecordComponents().stream()
                .map(component -> component.getSimpleName().toString())
                .collect(Collectors.toSet());
        return names.stream().filter(components::contains).toList();
    }
}
