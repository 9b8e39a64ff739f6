package dev.ramjet.internal.processor.json;

import java.util.List;
import javax.lang.model.type.TypeMirror;

/**
 * A part of a record's or class's state, which a JSON field fills.
 *
 * @param keys the field's name and its aliases; none if it is ignored
 * @param zeroWhenAbsent whether a primitive may be missing
 */
record Member(String name, TypeMirror type, List<String> keys, boolean zeroWhenAbsent) {}
