package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ramjet.Json;
import dev.ramjet.internal.processor.model.JavaTypes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Drives the reader generator without the pipeline compiler. Each constant {@code Json<T> name__a_b} of the interface
 * {@code Probes} becomes a method of {@code Probed}, which keeps each element and hands out a supplier of its {@code
 * a.b}. The step {@code items} takes a list's last item, and {@code required} the strict accessor of the field before.
 */
@SupportedAnnotationTypes("*")
final class ProbeProcessor extends AbstractProcessor {
    private static final ClassName PROBED = ClassName.get("probe", "Probed");

    private boolean done;

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latest();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (done) return false;
        done = true;
        JavaTypes types = new JavaTypes(processingEnv);
        TypeSpec.Builder probed = TypeSpec.classBuilder(PROBED);
        var probes = types.elements().getTypeElement("probe.Probes").getEnclosedElements();
        for (VariableElement probe : ElementFilter.fieldsIn(probes)) {
            try {
                write(types, probe, probed);
            } catch (UnreadableType e) {
                processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.getMessage(), probe);
            }
        }
        try {
            JavaFile.builder("probe", probed.build()).build().writeTo(processingEnv.getFiler());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return false;
    }

    private static void write(JavaTypes types, VariableElement probe, TypeSpec.Builder probed) {
        String name = probe.getSimpleName().toString();
        ClassName readerName = PROBED.nestedClass("Reader_" + name);
        var element = types.argumentsAs(probe.asType(), Json.class).get(0);
        JsonReader reader = new JsonReader(types, readerName, element);
        List<String> steps = name.contains("__") ? List.of(name.split("__")[1].split("_")) : List.of();
        TypeName sink = ParameterizedTypeName.get(
                ClassName.get(Consumer.class), ParameterizedTypeName.get(Supplier.class, Object.class));
        MethodSpec method = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .addParameter(types.name(probe.asType()), "json")
                .addParameter(boolean.class, "keep")
                .addParameter(sink, "sink")
                .beginControlFlow("try ($1T reader = new $1T(json))", readerName)
                .beginControlFlow("while (reader.next())")
                .addStatement("var e = reader.current()")
                .addCode(reader.element() instanceof JsonView.Slot ? "if (keep) e.keep();\n" : "")
                .addStatement("sink.accept(() -> $L)", follow("e", reader.element(), steps))
                .endControlFlow()
                .endControlFlow()
                .build();
        TypeSpec written = reader.write();
        probed.addMethod(method).addType(written);
    }

    private static String follow(String value, JsonView view, List<String> steps) {
        if (steps.isEmpty()) {
            return view instanceof JsonView.Slot slot
                    ? value + " == null ? null : " + value + "." + slot.whole()
                    : value;
        }
        List<String> rest = steps.subList(1, steps.size());
        if (view instanceof JsonView.Items items) {
            return follow(value + ".require(" + value + ".size() - 1)", items.element(), rest);
        }
        JsonView.Field declared = ((JsonView.Row) view).field(steps.get(0));
        if (rest.equals(List.of("required"))) return value + "." + declared.required();
        JsonView.Field field = rest.isEmpty() ? declared : declared.content().orElse(declared);
        return follow(value + "." + field.access(), field.view(), rest);
    }
}
