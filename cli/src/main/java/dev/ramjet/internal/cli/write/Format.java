package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.stream.Output;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An output type. A list that comes item by item is gathered first, unless the type can write it as it comes. */
abstract class Format implements Output {
    private List<@Nullable Object> gathered = new ArrayList<>();

    @Override
    public void beginList() {}

    @Override
    public void element(@Nullable Object element) {
        gathered.add(element);
    }

    @Override
    public void endList() {
        List<@Nullable Object> list = gathered;
        close();
        value(list);
    }

    void close() {
        gathered = new ArrayList<>();
    }
}
