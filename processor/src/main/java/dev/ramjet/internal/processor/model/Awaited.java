package dev.ramjet.internal.processor.model;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Collects what an interface refers to that does not exist yet. */
final class Awaited {
    private final JavaTypes java;
    private final String output;
    private final Set<TypeElement> visited = new HashSet<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private boolean incomplete;

    /** The output, the simple name of the class to be generated, is never waited for. */
    Awaited(JavaTypes java, String output) {
        this.java = java;
        this.output = output;
    }

    /** What the class cannot be written without. */
    List<String> missing() {
        return List.copyOf(missing);
    }

    /** Whether a type that the stages could reach lacks something. They may well not need it. */
    boolean isIncomplete() {
        return incomplete;
    }

    void missing(String what) {
        missing.add(what);
    }

    /** Notes a type that the class must name. */
    void require(TypeMirror type) {
        java.mentions(type, part -> {
            if (part.getKind() == TypeKind.ERROR && !isOutput(part)) missing("the type " + nameOf(part));
            return false;
        });
        reach(type);
    }

    /** Notes a type that the stages could use. */
    void reach(TypeMirror type) {
        if (java.mentions(type, this::isIncomplete)) incomplete = true;
    }

    boolean isOutput(TypeMirror type) {
        return type.getKind() == TypeKind.ERROR && nameOf(type).equals(output);
    }

    private boolean isIncomplete(TypeMirror part) {
        if (part.getKind() == TypeKind.ERROR) return !isOutput(part);
        if (part.getKind() != TypeKind.DECLARED) return false;
        TypeElement element = (TypeElement) java.types().asElement(part);
        if (!visited.add(element) || element.getQualifiedName().toString().startsWith("java.")) return false;
        reach(element.getSuperclass());
        element.getInterfaces().forEach(this::reach);
        java.properties(element.asType()).forEach(property -> reach(property.type()));
        return Lombok.isPending(element);
    }

    private static String nameOf(TypeMirror unresolved) {
        return ((DeclaredType) unresolved).asElement().getSimpleName().toString();
    }
}
