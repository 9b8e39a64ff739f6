package dev.ramjet.internal.processor.model;

import javax.lang.model.type.TypeMirror;

/**
 * A record component, getter or public field.
 *
 * @param access what follows the dot in Java: {@code delay()}, {@code getDelay()} or {@code delay}
 * @param jsonName the name that {@code @JsonProperty} gives it, or else {@code name}
 */
public record Property(String name, TypeMirror type, String access, String jsonName) {}
