package dev.ramjet.internal.cli.host;

import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** As much of Node's {@code fs} and {@code path} as a script needs to load a file beside it. */
final class NodeModules {
    private NodeModules() {}

    static Optional<JsObject> find(String name, Shell shell) {
        return switch (name) {
            case "fs", "node:fs" -> Optional.of(fs(shell));
            case "path", "node:path" -> Optional.of(path(shell));
            default -> Optional.empty();
        };
    }

    private static JsObject fs(Shell shell) {
        JsObject fs = new JsObject();
        define(fs, "readFileSync", path -> FileAccess.read(shell, path));
        define(fs, "existsSync", path -> Files.exists(shell.resolve(path)));
        return fs;
    }

    private static JsObject path(Shell shell) {
        JsObject module = new JsObject()
                .with("join", Fn.variadic("join", 0, NodeModules::join))
                .with("resolve", Fn.variadic("resolve", 0, parts -> resolve(shell, parts)))
                .with("basename", Fn.of2("basename", (path, ending) -> {
                    String name = lastName(Coerce.toText(path));
                    boolean cut = ending instanceof String text && name.endsWith(text);
                    return cut
                            ? name.substring(
                                    0, name.length() - Coerce.toText(ending).length())
                            : name;
                }));
        define(module, "dirname", path -> {
            Path parent = Path.of(path).getParent();
            return parent != null ? parent.toString() : path.startsWith("/") ? "/" : ".";
        });
        define(module, "extname", path -> {
            String name = lastName(path);
            return name.lastIndexOf('.') > 0 ? name.substring(name.lastIndexOf('.')) : "";
        });
        return module;
    }

    private static String join(@Nullable Object[] parts) {
        String[] names = Arrays.stream(parts).map(Coerce::toText).toArray(String[]::new);
        String joined = Path.of("", names).normalize().toString();
        return joined.isEmpty() ? "." : joined;
    }

    private static String resolve(Shell shell, @Nullable Object[] parts) {
        Path path = shell.directory();
        for (Object part : parts) {
            path = path.resolve(Coerce.toText(part));
        }
        return path.normalize().toString();
    }

    private static String lastName(String path) {
        Path name = Path.of(path).getFileName();
        return name == null ? "" : name.toString();
    }

    private static void define(JsObject module, String name, Function<String, Object> body) {
        module.put(name, Fn.of1(name, path -> body.apply(Coerce.toText(path))));
    }
}
