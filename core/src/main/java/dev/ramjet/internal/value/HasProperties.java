package dev.ramjet.internal.value;

/** A value that is not a map but can be given properties: a function, an error, a regex's match. */
public interface HasProperties {
    /** Those properties, to read or change. */
    JsObject properties();
}
