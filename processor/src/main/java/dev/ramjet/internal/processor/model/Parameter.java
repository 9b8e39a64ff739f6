package dev.ramjet.internal.processor.model;

import javax.lang.model.type.TypeMirror;

/** A method's parameter, typed as in a member of the pipeline interface. */
public record Parameter(String name, TypeMirror type) {}
