package dev.ramjet.internal.processor.model;

import dev.ramjet.Columns;
import dev.ramjet.Pipe;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds annotations in places where they would silently do nothing. */
public final class Placement {
    private Placement() {}

    /** {@code @Pipe} in an interface without {@code @Pipeline} is no fault: another interface may inherit it. */
    public static List<Fault> faults(RoundEnvironment round, JavaTypes types) {
        List<Fault> faults = new ArrayList<>();
        for (Element method : round.getElementsAnnotatedWith(Pipe.class)) {
            if (JavaTypes.ownerOf(method).getKind() != ElementKind.INTERFACE) {
                faults.add(new Fault(method, "@Pipe belongs on a method of an interface"));
            }
        }
        for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(Columns.class))) {
            if (type.getRecordComponents().isEmpty()) {
                faults.add(new Fault(type, "@Columns belongs on a record of one or more primitive arrays"));
            }
            for (RecordComponentElement column : type.getRecordComponents()) {
                if (!isPrimitiveArray(column.asType())) {
                    faults.add(new Fault(
                            type,
                            "a column must be a primitive array, and " + column.getSimpleName() + " is "
                                    + types.describe(column.asType())));
                }
            }
        }
        return faults;
    }

    private static boolean isPrimitiveArray(TypeMirror type) {
        return type.getKind() == TypeKind.ARRAY
                && ((ArrayType) type).getComponentType().getKind().isPrimitive();
    }
}
