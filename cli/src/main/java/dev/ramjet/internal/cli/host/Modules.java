package dev.ramjet.internal.cli.host;

import dev.ramjet.InputException;
import dev.ramjet.internal.builtin.JsonText;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.syntax.ls.LiveScript;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Thrown;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Script files, as CommonJS modules: each runs once, and can require others by path. */
final class Modules {
    private final Shell shell;
    private final Scope granted;
    private final Map<Path, @Nullable Object> loaded = new HashMap<>();
    private final Set<Path> loading = new HashSet<>();

    Modules(Shell shell, Scope granted) {
        this.shell = shell;
        this.granted = granted;
    }

    /** The file that a path means, with or without its extension. */
    static Optional<Path> locate(Path path) {
        for (String ending : List.of("", ".js", ".ls", ".json", "/index.js")) {
            Path file = Path.of(path + ending);
            if (Files.exists(file) && !Files.isDirectory(file)) return Optional.of(file.normalize());
        }
        return Optional.empty();
    }

    static boolean isPath(String name) {
        return name.startsWith("./") || name.startsWith("../") || name.startsWith("/");
    }

    /** A function that every pipeline has. */
    static Fn builtIn(String name) {
        return Fn.from(Scope.sandbox().evaluate(new Expr.Name(Span.of(new Source(name, name)), name)));
    }

    /** The {@code require} of code that lives in a folder. */
    Fn requireFrom(Path folder) {
        return Fn.of1("require", name -> require(Coerce.toText(name), folder));
    }

    @Nullable
    Object require(String name, Path folder) {
        Optional<JsObject> node = NodeModules.find(name, shell);
        if (node.isPresent()) return node.get();
        if (!isPath(name)) return builtIn("require").call1(name);
        Path file = locate(folder.resolve(name))
                .orElseThrow(() -> Thrown.error("cannot require " + name + ": no such file in " + folder));
        if (!loaded.containsKey(file)) {
            if (!loading.add(file)) throw Thrown.error("cannot require " + name + ": the scripts require each other");
            try {
                loaded.put(file, run(file, name, granted));
            } finally {
                loading.remove(file);
            }
        }
        return loaded.get(file);
    }

    /** Runs a file, and gives what it exports. */
    @Nullable
    Object run(Path file, String name, Scope scope) {
        String text;
        try {
            text = FileAccess.text(Input.of(file, name), shell).replace("\r\n", "\n");
        } catch (InputException e) {
            throw new UsageException("cannot read " + e.getMessage());
        }
        if (file.toString().endsWith(".json")) return JsonText.parse(text);
        Source source = new Source(name, text);
        Path folder = file.resolveSibling(".").normalize();
        return scope.with("require", requireFrom(folder))
                .with("__filename", file.toString())
                .with("__dirname", folder.toString())
                .runModule(file.toString().endsWith(".ls") ? LiveScript.script(source) : JavaScript.script(source));
    }
}
