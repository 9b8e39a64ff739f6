package dev.ramjet.internal.cli;

import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.JsonWriter;
import dev.ramjet.internal.plan.Mode;
import dev.ramjet.internal.stream.JsonSource;
import dev.ramjet.internal.stream.Output;
import dev.ramjet.internal.stream.Query;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Copies one small JSON value to nowhere. A short run is mostly the loading and linking of classes, and this lets a second
 * core do so for reading and writing while the first is still busy with the options and the stages.
 */
final class WarmUp implements Output, Consumer<String> {
    private final JsonWriter writer = new JsonWriter(OutputStream.nullOutputStream(), "");

    private WarmUp() {}

    static void run() {
        int cores = Runtime.getRuntime().availableProcessors();
        if (cores == 1) return;
        WarmUp nowhere = new WarmUp();
        Input input = Input.of("{\"a\":[1,0.5,\"b\"]}\n".getBytes(StandardCharsets.UTF_8), "warm-up");
        JsonSource source = new JsonSource(List.of(new JsonInput(input, JsonPath.VALUES)), cores, nowhere);
        Query.plan(List.of(), Mode.EACH).run(source, nowhere);
    }

    @Override
    public void value(@Nullable Object value) {
        writer.write(value);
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
    }

    @Override
    public void accept(String warning) {
        throw new IllegalStateException(warning);
    }
}
