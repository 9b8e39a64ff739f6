package dev.ramjet.internal.processor.interop;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.ramjet.Json;
import dev.ramjet.internal.processor.json.JsonView;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.stream.Streams;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Lists;
import dev.ramjet.runtime.Numbers;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Shows Java's arrays, collections, iterators, columns and maps as lists and tables. */
public record JavaLists(Staging s) {
    private static final Map<Class<?>, Class<?>> PRIMITIVE_SOURCES = Map.of(
            IntStream.class, int.class,
            LongStream.class, long.class,
            DoubleStream.class, double.class,
            PrimitiveIterator.OfInt.class, int.class,
            PrimitiveIterator.OfLong.class, long.class,
            PrimitiveIterator.OfDouble.class, double.class);

    public boolean isList(TypeMirror type) {
        JavaTypes types = s.types();
        return type.getKind() == TypeKind.ARRAY
                || types.isColumns(type)
                || (types.is(type, Iterable.class) && !types.is(type, Path.class))
                || types.is(type, Iterator.class)
                || types.is(type, BaseStream.class);
    }

    /** The type of a list's elements as Java objects; null for columns and what is no list. */
    public @Nullable TypeMirror elementType(TypeMirror type) {
        if (type.getKind() == TypeKind.ARRAY) return ((ArrayType) type).getComponentType();
        return Stream.of(Iterable.class, Iterator.class, BaseStream.class, Json.class)
                .flatMap(kind -> s.types().argumentsAs(type, kind).stream())
                .findFirst()
                .orElse(null);
    }

    /** The elements of an object whose type {@link #isList is a list}. */
    public Seq of(Value.Ref ref) {
        Seq elements = elements(ref);
        return new Seq() {
            @Override
            public void push(Consumer<Value> sink) {
                elements.push(sink);
            }

            @Override
            public boolean isIndexed() {
                return elements.isIndexed();
            }

            @Override
            public Indexed indexed() {
                return elements.indexed();
            }

            @Override
            public Value.Ref origin() {
                return ref;
            }
        };
    }

    private Seq elements(Value.Ref ref) {
        JavaTypes types = s.types();
        TypeMirror type = ref.type().mirror();
        JavaValues values = new JavaValues(s);
        Streams streams = new Streams(s);
        if (ref.type().slot() instanceof JsonView.Items items) return streams.lazily(() -> items(ref.code(), items));
        if (types.isColumns(type)) return columns(ref);
        TypeMirror element = Objects.requireNonNull(elementType(type));
        if (type.getKind() == TypeKind.ARRAY) {
            return streams.lazily(() -> new Indexed(
                    s, s.op(Op.LENGTH, ref.code()), i -> values.element(s.op(Op.LOAD, ref.code(), i), element)));
        }
        if (!types.is(type, List.class)) return sink -> iterate(ref, element, sink);
        TypeName name = types.name(element);
        TypeName listType = ParameterizedTypeName.get(ClassName.get(List.class), WildcardTypeName.subtypeOf(name));
        return streams.lazily(() -> {
            Code list = s.pure(listType, "$T.indexed($L)", Lists.class, ref.code());
            if (list instanceof Var variable) variable.suggest("list");
            return new Indexed(
                    s,
                    s.pure(Code.INT, "$L.size()", list),
                    i -> values.element(s.pure(name, "$L.get($L)", list, i), element));
        });
    }

    private Indexed items(Code slot, JsonView.Items items) {
        return new Indexed(
                s,
                s.pure(Code.INT, "$L.size()", slot),
                index -> new JavaValues(s).read(items.element(), Value.Absent.NULL_ELEMENT, (reading, type) -> {
                    String call = switch (reading) {
                        case NULLABLE -> "get";
                        case PRESENT -> "has";
                        case REQUIRED -> "require";
                    };
                    return s.expression(type, Code.Effect.PURE, "$L.$L($L)", slot, call, index);
                }));
    }

    private Indexed columns(Value.Ref ref) {
        Map<String, Code> columns = new LinkedHashMap<>();
        Map<String, TypeMirror> cells = new HashMap<>();
        String owner = s.types().describe(ref.type().mirror());
        for (var component :
                s.types().element(ref.type().mirror()).orElseThrow().getRecordComponents()) {
            String name = component.getSimpleName().toString();
            TypeMirror type = component.asType();
            if (type.getKind() != TypeKind.ARRAY
                    || !((ArrayType) type).getComponentType().getKind().isPrimitive()) {
                throw s.error("@Columns needs primitive arrays, but " + owner + "." + name + " is "
                        + s.types().describe(type));
            }
            Var column = (Var) s.pure(s.types().name(type), "$L.$L()", ref.code(), name);
            column.suggest(name + "s");
            columns.put(name, column);
            cells.put(name, ((ArrayType) type).getComponentType());
        }
        if (columns.isEmpty()) throw s.error("@Columns needs a record of primitive arrays, but " + owner + " has none");
        String first = columns.keySet().iterator().next();
        Code size = s.op(Op.LENGTH, columns.values().iterator().next());
        if (size instanceof Var variable) variable.suggest("size");
        columns.forEach((name, column) -> {
            if (name.equals(first)) return;
            s.emit(new Step.Do(s.expression(
                    TypeName.VOID,
                    Code.Effect.READS,
                    "$T.checkColumn($L, $L, $L)",
                    Lists.class,
                    Code.of(owner + "." + name),
                    s.op(Op.LENGTH, column),
                    size)));
        });
        return new Indexed(s, size, index -> {
            Map<String, Value> row = new LinkedHashMap<>();
            columns.forEach((name, column) -> {
                Value cell = new JavaValues(s)
                        .present(s.op(Op.LOAD, column, index), Objects.requireNonNull(cells.get(name)));
                if (((Value.Scalar) cell).code() instanceof Var variable) variable.suggest(name);
                row.put(name, cell);
            });
            return new Value.Struct(row);
        });
    }

    private void iterate(Value.Ref ref, TypeMirror boxed, Consumer<Value> sink) {
        JavaTypes types = s.types();
        TypeMirror type = ref.type().mirror();
        if (!types.is(type, Collection.class)) s.unrepeatable();
        TypeMirror primitive = new JavaValues(s).lookUp(PRIMITIVE_SOURCES, type);
        TypeMirror element = primitive == null ? boxed : primitive;
        String kind = primitive == null ? "" : Results.capitalised(primitive);
        TypeName iteratorType = primitive == null
                ? ParameterizedTypeName.get(
                        ClassName.get(Iterator.class), WildcardTypeName.subtypeOf(types.name(boxed)))
                : ClassName.get(PrimitiveIterator.class).nestedClass("Of" + kind);
        Code iterator = types.is(type, Iterator.class)
                ? ref.code()
                : s.create(iteratorType, "iterator", "$L.iterator()", ref.code());
        s.loopWhile(
                () -> s.java(Code.BOOLEAN, Code.Effect.WRITES, "$L.hasNext()", iterator),
                () -> sink.accept(new JavaValues(s)
                        .element(
                                s.java(types.name(element), Code.Effect.WRITES, "$L.next$L()", iterator, kind),
                                element)));
    }

    /** The elements of a {@code Json} source, through a generated reader. */
    public Seq json(Code source, ClassName readerType, JsonView element) {
        return sink -> {
            s.unrepeatable();
            Var reader = new Var(readerType, "reader", s.span(), false);
            Code opened = s.expression(readerType, Code.Effect.READS, "new $T($L)", readerType, source);
            s.emit(new Step.Using(
                    reader,
                    opened,
                    s.capture(() -> s.loopWhile(
                            () -> s.java(Code.BOOLEAN, Code.Effect.WRITES, "$L.next()", reader),
                            () -> sink.accept(new JavaValues(s)
                                    .read(element, Value.Absent.NULL_ELEMENT, (reading, type) -> {
                                        String call = switch (reading) {
                                            case NULLABLE -> "current";
                                            case PRESENT -> "hasCurrent";
                                            case REQUIRED -> "requireCurrent";
                                        };
                                        return s.expression(type, Code.Effect.READS, "$L.$L()", reader, call);
                                    }))))));
        };
    }

    /** A {@code java.util.Map}, in its own order. */
    public Table table(Value.Ref map) {
        JavaTypes types = s.types();
        List<TypeMirror> arguments = types.argumentsAs(map.type().mirror(), Map.class);
        JavaValues values = new JavaValues(s);
        TypeName key = types.name(arguments.get(0));
        TypeName value = types.name(arguments.get(1));
        return new Table() {
            @Override
            public Seq entries() {
                TypeName entryType = ParameterizedTypeName.get(ClassName.get(Map.Entry.class), key, value);
                return sink -> {
                    Code iterator = s.create(
                            ParameterizedTypeName.get(ClassName.get(Iterator.class), entryType),
                            "entries",
                            "$T.<$T, $T>entries($L)",
                            Lists.class,
                            key,
                            value,
                            map.code());
                    s.loopWhile(() -> s.java(Code.BOOLEAN, Code.Effect.WRITES, "$L.hasNext()", iterator), () -> {
                        Code entry = s.java(entryType, Code.Effect.WRITES, "$L.next()", iterator);
                        sink.accept(Value.Tuple.of(
                                values.of(s.pure(key, "$L.getKey()", entry), arguments.get(0)),
                                values.of(s.pure(value, "$L.getValue()", entry), arguments.get(1))));
                    });
                };
            }

            @Override
            public @Nullable Value lookUp(Value wanted) {
                Code code = keyFor(wanted, arguments.get(0));
                if (code == null) return null;
                Code found = s.pure(value, "$L.get($L)", map.code(), code);
                return s.choose(
                        s.isNull(found),
                        () -> s.choose(
                                s.pure(Code.BOOLEAN, "$L.containsKey($L)", map.code(), code),
                                () -> Value.Absent.NULL,
                                () -> Value.Absent.UNDEFINED),
                        () -> values.present(found, arguments.get(1)));
            }
        };
    }

    /** The map key that a value stands for, where that can be had without a search. */
    private @Nullable Code keyFor(Value wanted, TypeMirror keyType) {
        JavaTypes types = s.types();
        if (types.is(keyType, String.class)) return new Scalars(s).text(wanted);
        Code whole = wanted.scalar(Code.LONG);
        if (whole != null && types.is(keyType, Long.class)) return whole;
        if (whole != null && types.is(keyType, Integer.class)) {
            return s.pure(ClassName.OBJECT, "$T.intKey($L)", Numbers.class, whole);
        }
        return wanted instanceof Value.Ref ref
                        && types.types().isAssignable(ref.type().mirror(), keyType)
                ? new JavaValues(s).object(ref)
                : null;
    }
}
