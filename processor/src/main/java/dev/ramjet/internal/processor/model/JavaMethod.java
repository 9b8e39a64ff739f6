package dev.ramjet.internal.processor.model;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** A static or default method that stages may call. A static one is called through the interface that declares it. */
public record JavaMethod(
        ExecutableElement element, String name, List<Parameter> parameters, TypeMirror returnType, boolean isStatic) {}
