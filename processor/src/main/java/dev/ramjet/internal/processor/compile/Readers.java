package dev.ramjet.internal.processor.compile;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.ramjet.Json;
import dev.ramjet.internal.processor.interop.JavaLists;
import dev.ramjet.internal.processor.json.JsonReader;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.Parameter;
import dev.ramjet.internal.processor.model.PipeMethod;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The generated readers of one method: one for each {@code Json} parameter. */
final class Readers {
    private final Map<String, ClassName> names = new HashMap<>();
    private final Map<String, JsonReader> readers = new LinkedHashMap<>();

    /** The readers are nested in the owner, and their names start with the prefix. */
    Readers(JavaTypes types, PipeMethod method, ClassName owner, String prefix) {
        for (Parameter parameter : method.parameters()) {
            if (!types.is(parameter.type(), Json.class)) continue;
            ClassName name = owner.nestedClass(readers.isEmpty() ? prefix : prefix + "$" + readers.size());
            names.put(parameter.name(), name);
            readers.put(
                    parameter.name(),
                    new JsonReader(
                            types,
                            name,
                            types.argumentsAs(parameter.type(), Json.class).get(0)));
        }
    }

    /** Null unless the parameter is a {@code Json}. */
    @Nullable
    JsonReader of(Parameter parameter) {
        return readers.get(parameter.name());
    }

    /** The elements of a {@code Json} parameter. */
    Seq elements(Staging s, Parameter parameter, Var variable) {
        ClassName name = Objects.requireNonNull(names.get(parameter.name()));
        return new JavaLists(s)
                .json(variable, name, Objects.requireNonNull(of(parameter)).element());
    }

    /** The classes, once all code that uses them has been written. */
    List<TypeSpec> write() {
        return readers.values().stream().map(JsonReader::write).toList();
    }
}
