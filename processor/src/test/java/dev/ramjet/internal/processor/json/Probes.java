package dev.ramjet.internal.processor.json;

import dev.ramjet.Json;
import dev.ramjet.internal.processor.Compiled;
import dev.ramjet.internal.processor.Javac;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Readers compiled by {@link ProbeProcessor} from the body of an interface. */
record Probes(Compiled compiled) {
    static Probes of(String body) {
        return new Probes(compile(body).assertClean());
    }

    static Compiled compile(String body) {
        return Javac.with(new ProbeProcessor()).compile("""
                package probe;
                import com.fasterxml.jackson.annotation.*;
                import dev.ramjet.Json;
                import dev.ramjet.geometry.*;
                import java.math.*;
                import java.time.*;
                import java.util.*;
                interface Probes {
                """ + body + "}");
    }

    /** JSON from text in which single quotes stand for double ones. */
    static <T> Json<T> json(String text) {
        return Json.of(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    void run(String probe, Json<?> json, boolean keep, Consumer<Supplier<Object>> sink) {
        compiled.call("probe.Probed", probe, json, keep, sink);
    }

    List<Object> read(String probe, Json<?> json) {
        List<Object> values = new ArrayList<>();
        run(probe, json, false, value -> values.add(value.get()));
        return values;
    }

    List<Object> read(String probe, String text) {
        return read(probe, json(text));
    }

    /** The values as Java prints them. */
    String show(String probe, String text) {
        return read(probe, text).toString();
    }

    /** The elements, kept, to be looked at after the reader has closed. */
    List<Supplier<Object>> keep(String probe, Json<?> json) {
        List<Supplier<Object>> values = new ArrayList<>();
        run(probe, json, true, values::add);
        return values;
    }
}
