package dev.ramjet.internal.processor.interop;

import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.ramjet.geometry.Rect;
import dev.ramjet.geometry.Rects;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.Property;
import dev.ramjet.internal.processor.stream.Streams;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Numbers;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Turns a list into an array, a collection, a stream, columns or a record. */
record ListResults(Staging s, Results results) {
    private static final Map<Class<?>, Class<?>> STREAMS =
            Map.of(IntStream.class, int[].class, LongStream.class, long[].class, DoubleStream.class, double[].class);

    /** Null if the type holds no list. */
    @Nullable
    Code convert(Value value, TypeMirror type) {
        JavaTypes types = s.types();
        if (types.isRecord(type) && !types.isColumns(type)) return positional(value, type);
        if (types.isExactly(type, Map.Entry.class)) return entry(value, types.argumentsAs(type, Map.Entry.class));
        Seq list = new Views(s).list(value);
        if (type.getKind() == TypeKind.ARRAY) return array(list, (ArrayType) type);
        if (types.isColumns(type)) return columns(list, type);
        TypeMirror primitives = new JavaValues(s).lookUp(STREAMS, type);
        if (primitives != null) {
            return s.java(types.name(type), Code.Effect.READS, "$T.stream($L)", Arrays.class, array(list, (ArrayType)
                    primitives));
        }
        if (types.isExactly(type, Object.class)) return collection(value, ArrayList.class, type);
        TypeMirror element = new JavaLists(s).elementType(type);
        if (element == null) return null;
        if (isOneOf(type, List.class, Collection.class, Iterable.class, ArrayList.class)) {
            return collection(value, ArrayList.class, element);
        }
        if (isOneOf(type, Set.class, HashSet.class, LinkedHashSet.class)) {
            return collection(value, LinkedHashSet.class, element);
        }
        if (isOneOf(type, SortedSet.class, NavigableSet.class, TreeSet.class)) {
            return collection(value, TreeSet.class, element);
        }
        if (!isOneOf(type, Stream.class, Iterator.class)) return null;
        String view = types.isExactly(type, Stream.class) ? "stream" : "iterator";
        return s.java(
                types.name(type), Code.Effect.READS, "$L.$L()", collection(value, ArrayList.class, element), view);
    }

    private boolean isOneOf(TypeMirror type, Class<?>... kinds) {
        return Stream.of(kinds).anyMatch(kind -> s.types().isExactly(type, kind));
    }

    /** The results of {@code juxt} or {@code partition}, as a record's components in order. */
    private @Nullable Code positional(Value value, TypeMirror type) {
        List<String> names =
                results.components(type).stream().map(Property::name).toList();
        if (!(value instanceof Value.Tuple tuple) || tuple.items().size() != names.size()) return null;
        return results.record(type, name -> tuple.items().get(names.indexOf(name)));
    }

    private @Nullable Code entry(Value value, List<TypeMirror> parts) {
        if (!(value instanceof Value.Tuple pair) || pair.items().size() != 2) return null;
        TypeName name =
                s.types().name(s.types().of(AbstractMap.SimpleImmutableEntry.class, parts.get(0), parts.get(1)));
        Code key = results.key(pair.items().get(0), parts.get(0));
        return s.java(
                name,
                Code.Effect.READS,
                "new $T($L, $L)",
                name,
                key,
                results.convert(pair.items().get(1), parts.get(1)));
    }

    private Code collection(Value value, Class<?> kind, TypeMirror element) {
        TypeName name = s.types().name(s.types().of(kind, element));
        Var result = s.create(name, "result", "new $T()", name);
        s.mergeBy(List.of(result), later -> s.change("$L.addAll($L)", result, later.apply(result)));
        Consumer<Value> add = item -> s.change("$L.add($L)", result, results.convert(item, element));
        if (value instanceof Value.Tuple tuple) tuple.items().forEach(add);
        else new Views(s).list(value).push(add);
        return result;
    }

    private Code array(Seq list, ArrayType type) {
        Indexed all = new Streams(s).index(list);
        Var result = allocate(type, all, "result");
        s.count(
                size(all),
                index ->
                        s.emit(new Step.Store(result, index, results.convert(all.at(index), type.getComponentType()))));
        return result;
    }

    private Code columns(Seq list, TypeMirror type) {
        Indexed all = new Streams(s).index(list);
        Map<String, Var> arrays = new HashMap<>();
        List<Property> components = results.components(type);
        for (Property column : components) {
            if (column.type().getKind() != TypeKind.ARRAY) {
                throw s.error("@Columns needs arrays, but " + column.name() + " is none");
            }
            arrays.put(column.name(), allocate((ArrayType) column.type(), all, column.name() + "s"));
        }
        TypeMirror row = s.types().is(type, Rects.class) ? s.types().of(Rect.class) : type;
        s.count(
                size(all),
                index -> s.inEach(all.at(index), element -> {
                    Map<String, Value> fields = new Views(s).fields(element);
                    for (Property column : components) {
                        Code cell = results.convert(
                                results.field(fields, column.name(), row),
                                ((ArrayType) column.type()).getComponentType());
                        s.emit(new Step.Store(Objects.requireNonNull(arrays.get(column.name())), index, cell));
                    }
                }));
        return results.construct(type, column -> Objects.requireNonNull(arrays.get(column.name())));
    }

    private Code size(Indexed list) {
        return list.size().is(Code.INT) ? list.size() : s.pure(Code.INT, "$T.toInt($L)", Numbers.class, list.size());
    }

    private Var allocate(ArrayType type, Indexed list, String hint) {
        TypeMirror base = type.getComponentType();
        String dimensions = "";
        while (base.getKind() == TypeKind.ARRAY) {
            base = ((ArrayType) base).getComponentType();
            dimensions += "[]";
        }
        TypeName name = s.types().name(base);
        if (name instanceof ParameterizedTypeName || name instanceof TypeVariableName) {
            throw s.error("Java cannot make an array of " + s.types().describe(base) + "; declare a List");
        }
        return s.create(s.types().name(type), hint, "new $T[$L]" + dimensions, name, size(list));
    }
}
