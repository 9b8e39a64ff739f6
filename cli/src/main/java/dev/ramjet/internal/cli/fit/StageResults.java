package dev.ramjet.internal.cli.fit;

import dev.ramjet.InputException;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.stream.Output;
import dev.ramjet.internal.value.JsPromise;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Takes what the stages give as shapes: a list of them, or one. These have no line, so errors give the index. */
final class StageResults implements Output {
    private final ShapeFields fields;
    private final BiConsumer<Map<?, ?>, Rect> action;
    private final ShapeFields.Place place = this::error;
    private long index;

    StageResults(ShapeFields fields, BiConsumer<Map<?, ?>, Rect> action) {
        this.fields = fields;
        this.action = action;
    }

    @Override
    public void value(@Nullable Object result) {
        Object value = result instanceof JsPromise promise ? promise.await() : result;
        if (value instanceof List<?> shapes) {
            shapes.forEach(this::element);
        } else {
            element(value);
        }
    }

    @Override
    public void beginList() {}

    @Override
    public void element(@Nullable Object element) {
        fields.read(element, place, action);
        index++;
    }

    @Override
    public void endList() {}

    private InputException error(@Nullable String field, String problem) {
        return new InputException("shape " + index + " after the stages", 0, 0, field, problem);
    }
}
