package dev.ramjet.internal.syntax;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Collectors;

/** Describes a tree without its spans, independently of the printer, so that two trees can be compared. */
public final class Shape {
    private Shape() {}

    public static String of(Object node) {
        if (node instanceof List<?> items) {
            return items.stream().map(Shape::of).collect(Collectors.joining(" ", "[", "]"));
        }
        if (node instanceof Expr.Name name) return name.name();
        if (node instanceof Expr.Literal literal) return of(literal.value());
        if (node instanceof String text) return "'" + text + "'";
        if (!(node instanceof Record)) return String.valueOf(node);
        StringBuilder out = new StringBuilder("(").append(node.getClass().getSimpleName());
        for (RecordComponent component : node.getClass().getRecordComponents()) {
            try {
                if (component.getType() != Span.class) {
                    out.append(' ').append(of(component.getAccessor().invoke(node)));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return out.append(')').toString();
    }
}
