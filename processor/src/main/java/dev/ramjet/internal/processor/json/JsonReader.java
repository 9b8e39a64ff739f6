package dev.ramjet.internal.processor.json;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.ramjet.Json;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.runtime.JsonTokens;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/**
 * Writes the reader of one {@code Json<T>} source. Stage the loop over {@link #element()} first, which settles the
 * fields that are needed, and then {@link #write()} the class, to be used so:
 *
 * <pre>{@code
 * try (Reader reader = new Reader(json)) {
 *     while (reader.next()) {
 *         FlightSlot flight = reader.current();
 *     }
 * }
 * }</pre>
 *
 * <p>{@code current()} is null for a JSON null, which {@code hasCurrent()} tells. {@code requireCurrent()} throws an
 * InputException instead, and gives a number unboxed.
 */
public final class JsonReader {
    private final Slots slots;
    private final JsonView element;

    /**
     * @param readerName a nested class, whose name is the caller's to keep from clashing
     * @throws UnreadableType if no JSON could be read as the element type
     */
    public JsonReader(JavaTypes types, ClassName readerName, TypeMirror element) {
        this.slots = new Slots(types, readerName);
        this.element = slots.view(element);
        slots.checkReadable(this.element.type());
    }

    public JsonView element() {
        return element;
    }

    /** The argument that {@code JsonChunks.reduce} needs of this name: whether an element may be an array. */
    public boolean listElements() {
        return element instanceof JsonView.Items || slots.values().acceptsArray(element.type());
    }

    /**
     * The private static class, with a class inside it for each kind of slot.
     *
     * @throws UnreadableType if a needed field cannot be read, or a needed object cannot be built
     */
    public TypeSpec write() {
        Cell cell = new Cell(slots, element.type(), "current");
        TypeName source =
                ParameterizedTypeName.get(ClassName.get(Json.class), WildcardTypeName.subtypeOf(Object.class));
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(source, "json")
                .addStatement("in = $T.open(json, $L)", JsonTokens.class, listElements());
        MethodSpec.Builder next = MethodSpec.methodBuilder("next").returns(boolean.class);
        if (element instanceof JsonView.Slot slot) {
            CodeBlock fresh = CodeBlock.of("$N = in.elementSlot(new $T())", cell.value(), slot.slot());
            constructor.addStatement(fresh);
            next.addStatement("if ($N.isKept()) $L", cell.value(), fresh);
        }
        next.addStatement("return in.next(this)");
        MethodSpec accept = MethodSpec.methodBuilder("accept")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameter(JsonTokens.class, "in")
                .addStatement("$N = !in.isNull()", cell.present())
                .addStatement("if ($N) $L", cell.present(), cell.read())
                .build();
        TypeSpec.Builder reader = TypeSpec.classBuilder(slots.readerName().simpleName())
                .addJavadoc("Reads the fields that the pipeline needs, and skips the rest.\n")
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "{$S, $S, $S, $S}", "serial", "rawtypes", "deprecation", "unused")
                        .build())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addSuperinterface(AutoCloseable.class)
                .addSuperinterface(ParameterizedTypeName.get(Consumer.class, JsonTokens.class))
                .addField(FieldSpec.builder(JsonTokens.class, "in", Modifier.PRIVATE, Modifier.FINAL)
                        .build())
                .addFields(cell.fields())
                .addMethod(constructor.build())
                .addMethod(next.build())
                .addMethod(accept)
                .addMethod(cell.nullable("current"))
                .addMethod(cell.isPresent("hasCurrent"))
                .addMethod(cell.required("requireCurrent", CodeBlock.of("in.expected($S)", "a value")))
                .addMethod(MethodSpec.methodBuilder("close")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .addStatement("in.close()")
                        .build());
        slots.writeInto(reader);
        return reader.build();
    }
}
