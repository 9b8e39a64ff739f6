package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/**
 * The two fields that hold one value: the value, unboxed or in a slot, and whether it is present. The suffixes of their
 * names keep them from hiding a package or a type.
 */
record Cell(Slots slots, TypeMirror type, String name) {
    String value() {
        return name + "Value";
    }

    String present() {
        return name + "Present";
    }

    List<FieldSpec> fields() {
        return List.of(
                FieldSpec.builder(slots.storedAs(type), value(), Modifier.PRIVATE)
                        .build(),
                FieldSpec.builder(boolean.class, present(), Modifier.PRIVATE).build());
    }

    /** The statement that reads the current value, which is not null. A slot must exist already. */
    CodeBlock read() {
        if (slots.view(type) instanceof JsonView.Slot slot) {
            slots.need(slot);
            return CodeBlock.of("$N.read(in)", value());
        }
        return CodeBlock.of("$N = $L", value(), slots.values().read(type));
    }

    MethodSpec nullable(String method) {
        return MethodSpec.methodBuilder(method)
                .returns(slots.heldAs(type))
                .addStatement(
                        "return $N ? $L : $L",
                        present(),
                        boxed(),
                        slots.values().absent(type))
                .build();
    }

    MethodSpec isPresent(String method) {
        return MethodSpec.methodBuilder(method)
                .returns(boolean.class)
                .addStatement("return $N", present())
                .build();
    }

    MethodSpec required(String method, CodeBlock error) {
        return MethodSpec.methodBuilder(method)
                .returns(slots.storedAs(type))
                .addStatement("if (!$N) throw $L", present(), error)
                .addStatement("return $N", value())
                .build();
    }

    private CodeBlock boxed() {
        TypeName stored = slots.storedAs(type);
        return stored.isPrimitive()
                ? CodeBlock.of("$T.valueOf($N)", stored.box(), value())
                : CodeBlock.of("$N", value());
    }
}
