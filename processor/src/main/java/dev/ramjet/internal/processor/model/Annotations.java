package dev.ramjet.internal.processor.model;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Finds annotations by name, so that their classes need not be on the processor's path. */
public final class Annotations {
    private static final String JACKSON = "com.fasterxml.jackson.annotation.";

    private Annotations() {}

    public static Optional<AnnotationMirror> find(Element element, String qualifiedName) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            if (mirror.getAnnotationType().asElement() instanceof TypeElement type
                    && type.getQualifiedName().contentEquals(qualifiedName)) {
                return Optional.of(mirror);
            }
        }
        return Optional.empty();
    }

    /** One of Jackson's annotations, whose package versions 2 and 3 share. */
    public static Optional<AnnotationMirror> jackson(Element element, String simpleName) {
        return find(element, JACKSON + simpleName);
    }

    /** The value that was written for a member; empty where it has its default. */
    public static Optional<AnnotationValue> value(AnnotationMirror mirror, String member) {
        return mirror.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(member))
                .<AnnotationValue>map(entry -> entry.getValue())
                .findFirst();
    }

    /** The name that {@code @JsonProperty} gives an element. */
    public static Optional<String> jsonName(Element element) {
        return jackson(element, "JsonProperty")
                .flatMap(mirror -> value(mirror, "value"))
                .map(value -> value.getValue().toString())
                .filter(name -> !name.isEmpty());
    }

    /** The other names that {@code @JsonAlias} gives an element. */
    public static List<String> jsonAliases(Element element) {
        return jackson(element, "JsonAlias").map(Annotations::strings).orElse(List.of());
    }

    public static boolean isJsonIgnored(Element element) {
        return jackson(element, "JsonIgnore")
                .filter(mirror -> value(mirror, "value")
                        .map(value -> value.getValue().equals(true))
                        .orElse(true))
                .isPresent();
    }

    /** The strings of an annotation's {@code value}. */
    static List<String> strings(AnnotationMirror mirror) {
        return value(mirror, "value").stream()
                .<Object>flatMap(value -> (value.getValue() instanceof List<?> list ? list : List.of(value)).stream())
                .map(item -> String.valueOf(((AnnotationValue) item).getValue()))
                .toList();
    }
}
