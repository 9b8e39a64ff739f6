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
 * @param unresolved whether it needs a type or a constant that does not exist, which a later round may bring
 */
public record PipelineModel(
        TypeElement type,
        ClassName implName,
        List<PipeMethod> pipes,
        List<VariableElement> constants,
        List<JavaMethod> callables,
        List<Fault> faults,
        boolean unresolved) {

    public static PipelineModel of(TypeElement type, JavaTypes types) {
        return new PipelineReader(type, types).read();
    }
}
