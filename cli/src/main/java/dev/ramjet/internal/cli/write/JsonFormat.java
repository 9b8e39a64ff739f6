package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.json.JsonWriter;
import org.jspecify.annotations.Nullable;

/** JSON. A result that JSON has no form for is written as JavaScript would: {@code undefined}, or a function's text. */
final class JsonFormat extends Format {
    private final Outlet out;
    private final JsonWriter writer;

    JsonFormat(Outlet out, boolean compact) {
        this.out = out;
        this.writer = new JsonWriter(out, compact ? "" : "  ");
    }

    @Override
    public void value(@Nullable Object value) {
        if (!writer.write(value)) out.text(RawFormat.text(value));
        out.write('\n');
    }

    @Override
    public void beginList() {
        writer.beginList();
    }

    @Override
    public void element(@Nullable Object element) {
        writer.element(element);
    }

    @Override
    public void endList() {
        writer.endList();
        out.write('\n');
    }
}
