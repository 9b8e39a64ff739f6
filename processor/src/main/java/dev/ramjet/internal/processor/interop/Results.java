package dev.ramjet.internal.processor.interop;

import com.palantir.javapoet.TypeName;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.Property;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.runtime.Numbers;
import dev.ramjet.runtime.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Turns a pipeline's value into a declared Java type. Narrowing is checked. */
public record Results(Staging s) {
    /** The classes of map that a result can be, of which the first that fits is made. */
    private static final List<Class<?>> MAPS = List.of(LinkedHashMap.class, TreeMap.class, EnumMap.class);

    /** The value as the type. A mismatch is a compile error, unless only the data decides it. */
    public Code convert(Value value, TypeMirror type) {
        if (!(value instanceof Value.Choice choice)) return one(value, type);
        List<Value.Case> cases = s.possible(choice);
        Var result = s.variable("result", Code.zero(s.types().name(type)));
        assign(result, cases, type);
        return s.let(result);
    }

    private void assign(Var result, List<Value.Case> cases, TypeMirror type) {
        Value first = cases.get(0).value();
        Runnable then = () -> {
            if (first instanceof Value.Absent && type.getKind().isPrimitive()) {
                Code complaint = cases.get(0).complaint();
                if (complaint != null) s.emit(new Step.Do(complaint));
                throw s.fail(NoSuchElementException.class, "there is no value for a result of type " + type);
            }
            s.assign(result, one(first, type));
        };
        if (cases.size() == 1) then.run();
        else s.when(cases.get(0).test(), then, () -> assign(result, cases.subList(1, cases.size()), type));
    }

    private Code one(Value value, TypeMirror type) {
        JavaTypes types = s.types();
        TypeName name = types.name(type);
        Value.Ref ref = value instanceof Seq list ? list.origin() : value instanceof Value.Ref own ? own : null;
        if (ref != null
                && !type.getKind().isPrimitive()
                && types.types().isAssignable(ref.type().mirror(), type)) {
            return typed(name, new JavaValues(s).object(ref));
        }
        TypeMirror content = optionalContent(type);
        if (content != null) return optional(value, type, content);
        if (value instanceof Value.Absent && !type.getKind().isPrimitive()) return Code.zero(name);
        if (type.getKind() == TypeKind.TYPEVAR) throw mismatch(value, type);
        Views views = new Views(s);
        Code result = views.isList(value)
                ? new ListResults(s, this).convert(value, type)
                : views.hasFields(value) || views.dynamicTable(value) != null
                        ? object(value, type)
                        : scalar(value, type);
        if (result == null) throw mismatch(value, type);
        return typed(name, result);
    }

    /** A variable of exactly this type, so that Java picks the same overload and the same conversions as we did. */
    private Code typed(TypeName name, Code code) {
        return code.is(name) ? code : s.let(s.variable(null, code, name));
    }

    private SourceException mismatch(Value value, TypeMirror type) {
        return s.error(
                "the pipeline gives " + s.describe(value) + ", but " + s.types().describe(type) + " is declared");
    }

    private @Nullable TypeMirror optionalContent(TypeMirror type) {
        if (s.types().isExactly(type, Optional.class)) {
            return s.types().argumentsAs(type, Optional.class).get(0);
        }
        return new JavaValues(s).lookUp(JavaValues.OPTIONALS, type);
    }

    private Code optional(Value value, TypeMirror type, TypeMirror content) {
        TypeName name = s.types().name(type);
        TypeName raw = s.types().name(s.types().types().erasure(type));
        String witness = content.getKind().isPrimitive() ? "" : "<$T>";
        List<Object> arguments = new ArrayList<>(List.of(raw));
        if (!witness.isEmpty()) arguments.add(s.types().name(content));
        if (value instanceof Value.Absent) return s.pure(name, "$T." + witness + "empty()", arguments.toArray());
        arguments.add(one(value, content));
        return s.pure(name, "$T." + witness + "of($L)", arguments.toArray());
    }

    private @Nullable Code scalar(Value value, TypeMirror type) {
        JavaTypes types = s.types();
        Scalars scalars = new Scalars(s);
        if (value instanceof Value.Ref ref && types.isExactly(type, String.class) && scalars.isValueLike(ref)) {
            return scalars.text(ref);
        }
        if (!(scalars.primitive(value) instanceof Value.Scalar scalar)) return null;
        Code code = scalar.code();
        if (type.getKind().isPrimitive()) return primitive(code, type);
        TypeMirror unboxed = new JavaValues(s).unboxed(type);
        if (unboxed != null) {
            Code inner = primitive(code, unboxed);
            return inner == null ? null : box(inner);
        }
        if (code.is(Code.STRING) && types.isEnum(type)) {
            return s.pure(types.name(type), "$T.valueOf($L)", types.name(type), code);
        }
        if (scalar.isNumber() && types.isExactly(type, BigDecimal.class)) {
            return s.pure(types.name(type), "$T.toBigDecimal($L)", Numbers.class, code);
        }
        if (scalar.isNumber() && types.isExactly(type, BigInteger.class)) {
            return s.pure(types.name(type), "$T.toBigDecimal($L).toBigIntegerExact()", Numbers.class, code);
        }
        Class<?> own = code.is(Code.STRING)
                ? String.class
                : code.is(Code.LONG) ? Long.class : code.is(Code.DOUBLE) ? Double.class : Boolean.class;
        if (!types.types().isAssignable(types.of(own), type)) return null;
        return code.is(Code.STRING) ? code : box(code);
    }

    private Code box(Code primitive) {
        return s.pure(primitive.type().box(), "$T.valueOf($L)", primitive.type().box(), primitive);
    }

    private @Nullable Code primitive(Code code, TypeMirror type) {
        TypeName name = s.types().name(type);
        if (code.is(name)) return code;
        boolean number = code.is(Code.LONG) || code.is(Code.DOUBLE);
        return switch (type.getKind()) {
            case BOOLEAN -> null;
            case CHAR -> code.is(Code.STRING) ? s.pure(name, "$T.toChar($L)", Text.class, code) : null;
            case DOUBLE -> number ? s.cast(name, code) : null;
            default -> {
                if (!number) yield null;
                Long whole = code.integer();
                if (type.getKind() == TypeKind.INT && whole != null && whole == whole.intValue()) {
                    yield Code.of(whole.intValue());
                }
                yield s.pure(name, "$T.to$L($L)", Numbers.class, capitalised(type), code);
            }
        };
    }

    static String capitalised(TypeMirror primitive) {
        String name = primitive.getKind().name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    private @Nullable Code object(Value value, TypeMirror type) {
        JavaTypes types = s.types();
        Views views = new Views(s);
        if (types.isRecord(type) && !types.isColumns(type)) {
            if (!views.hasFields(value)) {
                throw s.error(
                        "the keys of this object come from the data, so declare a Map and not " + types.describe(type));
            }
            Map<String, Value> fields = views.fields(value);
            return record(type, component -> field(fields, component, type));
        }
        boolean any = types.isExactly(type, Object.class);
        Class<?> kind = any
                ? LinkedHashMap.class
                : MAPS.stream()
                        .filter(each -> types.types()
                                .isAssignable(types.of(each), types.types().erasure(type)))
                        .findFirst()
                        .orElse(null);
        if (kind == null || (!any && !types.is(type, Map.class))) return null;
        List<TypeMirror> arguments = any ? List.of(types.of(String.class), type) : types.argumentsAs(type, Map.class);
        TypeName mapType = types.name(types.of(kind, arguments.get(0), arguments.get(1)));
        Var map = kind == EnumMap.class
                ? s.create(mapType, "result", "new $T($T.class)", mapType, types.name(arguments.get(0)))
                : s.create(mapType, "result", "new $T()", mapType);
        s.mergeBy(List.of(map), later -> s.change("$L.putAll($L)", map, later.apply(map)));
        Consumer<Value> put = entry -> {
            List<Value> pair = ((Value.Tuple) entry).items();
            s.change("$L.put($L, $L)", map, key(pair.get(0), arguments.get(0)), convert(pair.get(1), arguments.get(1)));
        };
        if (views.hasFields(value)) views.pairs(value).items().forEach(put);
        else views.table(value).entries().push(put);
        return map;
    }

    /** A key is text, unless the map's keys have the type that it was made from. */
    Code key(Value key, TypeMirror type) {
        JavaTypes types = s.types();
        if (types.types().isAssignable(types.of(String.class), type)) {
            return convert(new Value.Scalar(new Scalars(s).text(key)), type);
        }
        return convert(
                s.each(key, one -> {
                    Code text = one.scalar(Code.STRING);
                    if (text == null || !types.is(type, Number.class)) return one;
                    return new Value.Scalar(s.pure(Code.DOUBLE, "$T.toNumber($L)", Text.class, text));
                }),
                type);
    }

    /** The value for a record's component. One that is missing is an error, but for a rectangle's angle. */
    Value field(Map<String, Value> fields, String name, TypeMirror record) {
        Value value = fields.get(name);
        if (value != null) return value;
        if (name.equals("angle") && s.types().is(record, Rect.class)) return Value.of(0);
        throw s.error(s.types().describe(record) + " needs '" + name + "', but the pipeline gives {"
                + String.join(", ", fields.keySet()) + "}");
    }

    /** A record's components, as members of its type. */
    List<Property> components(TypeMirror record) {
        int count =
                s.types().element(record).orElseThrow().getRecordComponents().size();
        return s.types().properties(record).subList(0, count);
    }

    Code record(TypeMirror type, Function<String, Value> values) {
        return construct(type, component -> {
            Value value = values.apply(component.name());
            try {
                return convert(value, component.type());
            } catch (SourceException mismatch) {
                throw new SourceException(
                        mismatch.span(),
                        "in " + s.types().describe(type) + "." + component.name() + ": " + mismatch.reason());
            }
        });
    }

    Code construct(TypeMirror type, Function<Property, Code> components) {
        TypeName name = s.types().name(s.types().withoutWildcards((DeclaredType) type));
        List<Object> arguments = new ArrayList<>(List.of(name));
        components(type).forEach(component -> arguments.add(components.apply(component)));
        String format = "new $T(" + String.join(",$W", Collections.nCopies(arguments.size() - 1, "$L")) + ")";
        return s.java(name, Code.Effect.READS, format, arguments.toArray());
    }
}
