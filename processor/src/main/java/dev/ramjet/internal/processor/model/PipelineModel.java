package dev.ramjet.internal.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * A {@code @Pipeline} interface, with what it inherits.
 *
 * @param pipes the methods to implement, inherited ones first, without those that have a fault
 * @param constants the fields in scope, each to be named through the interface that declares it
 * @param faults the mistakes in the declaration itself; no class can be written while there is one
 * @param missing the types and constants that it needs and that do not exist
 * @param incomplete whether a type that its stages could reach lacks a part, which they may not need
 */
public record PipelineModel(
        TypeElement type,
        ClassName implName,
        List<PipeMethod> pipes,
        List<VariableElement> constants,
        List<JavaMethod> callables,
        List<Fault> faults,
        List<String> missing,
        boolean incomplete) {

    public static PipelineModel of(TypeElement type, JavaTypes types) {
        return new PipelineReader(type, types).read();
    }

    /** Whether to wait for what a later round may bring. */
    public boolean unresolved() {
        return incomplete || !missing.isEmpty();
    }
}
