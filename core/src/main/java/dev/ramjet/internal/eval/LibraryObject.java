package dev.ramjet.internal.eval;

import dev.ramjet.internal.builtin.Namespace;
import dev.ramjet.internal.library.Definition;
import dev.ramjet.internal.library.Library;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Thrown;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code R} or {@code L}: the library's functions, each linked when it is first named. */
final class LibraryObject extends Namespace implements Definition.Compiler {
    static final LibraryObject RAMDA = new LibraryObject("R");
    static final LibraryObject LAND = new LibraryObject("L");

    private final String name;

    private LibraryObject(String name) {
        this.name = name;
    }

    /** The value of a bare or qualified name, or null. */
    static @Nullable Object find(String name) {
        Optional<Definition> definition = Library.find(name);
        Object value = definition.isPresent() ? definition.get().value(RAMDA) : null;
        if (value instanceof Fn function && !function.isShared()) {
            function.share();
        }
        return value;
    }

    static LibraryObject require(@Nullable Object module) {
        return switch (Coerce.toText(module)) {
            case "ramda" -> RAMDA;
            case "ramda-land", "@flybondi/ramda-land" -> LAND;
            default ->
                throw Thrown.error("cannot require " + Describe.value(module)
                        + ": Node's and npm's modules are not available; load a script or a Java class with --import");
        };
    }

    @Override
    public Fn compile(String function, String source) {
        Fn body = Fn.from(Scope.sandbox().evaluate(JavaScript.expression(new Source(function, source))));
        return body instanceof Closure closure ? closure.standingFor(function) : body;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Set<String> keySet() {
        Set<String> keys = new LinkedHashSet<>();
        for (String each : Library.names()) {
            if (each.startsWith("L.") == name.equals("L")) {
                keys.add(each.substring(each.indexOf('.') + 1));
            }
        }
        return keys;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return find(name + "." + key);
    }
}
