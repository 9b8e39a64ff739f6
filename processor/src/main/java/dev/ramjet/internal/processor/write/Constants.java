package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.FieldSpec;
import dev.ramjet.internal.processor.loop.Code;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The static final fields of a generated class, one for each distinct value. */
public final class Constants {
    private final Map<Code.Constant, FieldSpec> fields = new LinkedHashMap<>();

    String nameOf(Code.Constant constant) {
        FieldSpec field = fields.get(constant);
        if (field == null) {
            String name = constant.hint() + "$" + (fields.size() + 1);
            field = FieldSpec.builder(constant.value().type(), name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer(new Expressions(new Names(), this).write(constant.value()))
                    .build();
            fields.put(constant, field);
        }
        return field.name();
    }

    public List<FieldSpec> fields() {
        return List.copyOf(fields.values());
    }
}
