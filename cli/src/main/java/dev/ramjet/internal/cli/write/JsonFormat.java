package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.json.JsonWriter;
import dev.ramjet.internal.value.Undefined;
import org.jspecify.annotations.Nullable;

/** JSON. A result that JSON has no form for is written as JavaScript would: {@code undefined}, or a function's text. */
final class JsonFormat extends Format {
    private final Outlet out;
    private final JsonWriter writer;
    private final boolean omitsUndefined;

    /** @param omitsUndefined whether an undefined result is left out, as {@code JSON.stringify} leaves it out */
    JsonFormat(Outlet out, boolean compact, boolean omitsUndefined) {
        this.out = out;
        this.omitsUndefined = omitsUndefined;
        this.writer = new JsonWriter(out, compact ? "" : "  ");
    }

    @Override
    public void value(@Nullable Object value) {
        if (omitsUndefined && value == Undefined.VALUE) return;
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
