package dev.ramjet.internal.processor.model;

import javax.lang.model.element.Element;

/** A mistake in a declaration, to be reported on its element. */
public record Fault(Element element, String message) {}
