package dev.ramjet.internal.processor.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Lombok adds methods to a class in place. They show only in a later round, which Lombok itself brings about. */
final class Lombok {
    private Lombok() {}

    /** Whether a class asks for a getter that it does not have yet. */
    static boolean isPending(TypeElement type) {
        boolean all = has(type, "Data") || has(type, "Value") || wantsGetter(type);
        boolean none = has(type, "Getter") && !wantsGetter(type);
        List<String> methods = ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> method.getParameters().isEmpty())
                .map(Lombok::lowerCaseName)
                .toList();
        return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
                .filter(field -> has(field, "Getter") ? wantsGetter(field) : all && !none)
                .map(Lombok::lowerCaseName)
                .filter(field -> !field.startsWith("$"))
                .anyMatch(field -> methods.stream().noneMatch(method -> reads(method, field)));
    }

    /** By its end alone, because Lombok can be told to drop a prefix from the names of fields. */
    private static boolean reads(String method, String field) {
        return Stream.of("get", "is", "")
                .anyMatch(prefix -> method.startsWith(prefix)
                        && method.length() > prefix.length()
                        && field.endsWith(method.substring(prefix.length())));
    }

    private static boolean wantsGetter(Element element) {
        return Annotations.find(element, "lombok.Getter")
                .filter(getter -> Annotations.value(getter, "value")
                        .filter(level -> level.getValue().toString().equals("NONE"))
                        .isEmpty())
                .isPresent();
    }

    private static boolean has(Element element, String annotation) {
        return Annotations.find(element, "lombok." + annotation).isPresent();
    }

    private static String lowerCaseName(Element element) {
        return element.getSimpleName().toString().toLowerCase(Locale.ROOT);
    }
}
