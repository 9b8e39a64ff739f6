package dev.ramjet.internal.processor.value;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.json.JsonView;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The type of a Java object.
 *
 * @param name the type of the variable that holds it
 * @param mirror the type that the user declared
 * @param slot how to read it, if a JSON reader holds it in a reusable slot and no such object exists
 */
public record RefType(
        TypeName name, TypeMirror mirror, @Nullable JsonView slot) {
    /** Mirrors have no equality of their own. */
    public boolean sameAs(RefType other) {
        return name.equals(other.name) && (slot == null || mirror.toString().equals(other.mirror.toString()));
    }
}
