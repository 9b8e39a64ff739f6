package dev.ramjet.internal.processor.model;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** An abstract {@code @Pipe} method. It has at least one stage and one parameter, the last of which is the data. */
public record PipeMethod(
        ExecutableElement element,
        String name,
        List<Parameter> parameters,
        TypeMirror returnType,
        List<TypeMirror> thrown,
        List<String> stages,
        boolean parallel,
        boolean reassociate) {}
