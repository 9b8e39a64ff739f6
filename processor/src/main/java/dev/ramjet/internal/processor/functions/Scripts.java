package dev.ramjet.internal.processor.functions;

import com.palantir.javapoet.ClassName;
import dev.ramjet.PipelineException;
import dev.ramjet.Ramjet;
import dev.ramjet.internal.processor.interop.JavaValues;
import dev.ramjet.internal.processor.interop.Results;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Script;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.type.TypeMirror;

/** Leaves a function of plain values to the evaluator at run time. Its arguments are boxed for the call. */
final class Scripts {
    /** The type that the function gives, as a method of {@link Script}. */
    enum Result {
        TEXT,
        NUMBER,
        TEST,
        TEXTS
    }

    private Scripts() {}

    static Value method(Call c, Result result, String name) {
        return call(c, result, "(self, ...rest) => self." + name + "(...rest)");
    }

    static Value call(Call c, Result result, String function) {
        Staging s = c.s();
        List<String> parameters = new ArrayList<>();
        List<Object> values = new ArrayList<>();
        List<String> written = new ArrayList<>();
        for (Value argument : c.arguments()) {
            written.add(write(c, argument, leaf -> {
                values.add(new Results(s).convert(leaf, s.types().of(Object.class)));
                parameters.add("a" + parameters.size());
                return parameters.get(parameters.size() - 1);
            }));
        }
        String source =
                "([" + String.join(", ", parameters) + "]) => (" + function + ")(" + String.join(", ", written) + ")";
        try {
            Ramjet.compile(source);
        } catch (PipelineException fault) {
            throw s.error(String.valueOf(fault.getMessage())
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replaceFirst("^stage 1\\W*", ""));
        }
        ClassName script = ClassName.get(Script.class);
        values.add(
                0,
                new Code.Constant(
                        "Script",
                        new Code.Java(script, Code.Effect.PURE, "new $T($L)", List.of(script, Code.of(source)))));
        TypeMirror type = switch (result) {
            case TEXT -> s.types().of(String.class);
            case NUMBER -> s.types().of(double.class);
            case TEST -> s.types().of(boolean.class);
            case TEXTS -> s.types().of(List.class, s.types().of(String.class));
        };
        String format = "$L." + result.name().toLowerCase(Locale.ROOT) + "("
                + String.join(", ", Collections.nCopies(parameters.size(), "$L")) + ")";
        return new JavaValues(s).present(s.pure(s.types().name(type), format, values.toArray()), type);
    }

    /** An argument as JavaScript, with a parameter for each part that comes from the data. */
    private static String write(Call c, Value value, Function<Value, String> parameter) {
        if (value instanceof Value.Regex regex) return "/" + regex.pattern() + "/" + regex.flags();
        if (value == Value.Absent.UNDEFINED) return "undefined";
        if (value instanceof Fn) throw c.s().error("a function as an argument here is dynamic only");
        return parameter.apply(plain(c, value, 0));
    }

    /** The evaluator knows maps and lists, and no records. */
    private static Value plain(Call c, Value value, int depth) {
        if (depth > 12) throw c.s().error("this is dynamic only for a type that contains itself");
        return c.s().each(value, one -> {
            if (one instanceof Value.Tuple tuple) {
                return new Value.Tuple(tuple.items().stream()
                        .map(item -> plain(c, item, depth + 1))
                        .toList());
            }
            if (c.views().isList(one)) return c.streams().map(c.views().list(one), item -> plain(c, item, depth + 1));
            if (c.views().dynamicTable(one) != null) {
                return c.library().get("map").call(Fn.of(1, given -> plain(c, given.get(0), depth + 1)), one);
            }
            if (one instanceof Value.Ref ref && c.scalars().isValueLike(ref)) {
                return new Value.Scalar(c.scalars().text(ref));
            }
            if (!c.views().hasFields(one)) return c.scalars().primitive(one);
            Map<String, Value> fields = new LinkedHashMap<>(c.views().fields(one));
            fields.replaceAll((name, field) -> plain(c, field, depth + 1));
            return new Value.Struct(fields);
        });
    }
}
