package dev.ramjet.internal.cli.host;

import dev.ramjet.internal.builtin.JsonText;
import dev.ramjet.internal.cli.write.Inspector;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Undefined;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Node's {@code console}. */
final class ConsoleObject {
    private static final int DEPTH = 2;

    private ConsoleObject() {}

    static JsObject create(StandardStreams streams) {
        boolean colour = streams.shell().wantsColour();
        JsObject console = new JsObject();
        for (String name : List.of("log", "info", "debug")) {
            console.put(name, printing(name, streams::out, colour));
        }
        for (String name : List.of("error", "warn")) {
            console.put(name, printing(name, streams::err, false));
        }
        return console.with("dir", Fn.of2("dir", (value, settings) -> {
            Object limit = settings instanceof Map<?, ?> ? Properties.get(settings, "depth") : Undefined.VALUE;
            int depth = limit == null ? Integer.MAX_VALUE : limit == Undefined.VALUE ? DEPTH : Coerce.toInteger(limit);
            streams.out(Inspector.show(value, depth, colour) + "\n");
            return Undefined.VALUE;
        }));
    }

    private static Fn printing(String name, Consumer<String> stream, boolean colour) {
        return Fn.variadic(name, 0, arguments -> {
            stream.accept(line(arguments, colour) + "\n");
            return Undefined.VALUE;
        });
    }

    /** The arguments with spaces between, after the first has used up one for each of its {@code %s} and the like. */
    private static String line(@Nullable Object[] arguments, boolean colour) {
        StringJoiner line = new StringJoiner(" ");
        int next = 0;
        if (arguments.length > 1 && arguments[0] instanceof String template) {
            StringBuilder filled = new StringBuilder();
            next++;
            for (int i = 0; i < template.length(); i++) {
                char code = template.charAt(i) == '%' && i + 1 < template.length() ? template.charAt(i + 1) : ' ';
                boolean takesArgument = next < arguments.length && "sdifjoOc".indexOf(code) >= 0;
                filled.append(takesArgument ? fill(code, arguments[next++]) : template.charAt(i));
                if (takesArgument || code == '%') i++;
            }
            line.add(filled);
        }
        for (; next < arguments.length; next++) {
            line.add(arguments[next] instanceof String text ? text : Inspector.show(arguments[next], DEPTH, colour));
        }
        return line.toString();
    }

    private static String fill(char code, @Nullable Object value) {
        return switch (code) {
            case 's' -> value instanceof String text ? text : Inspector.show(value, 0, false);
            case 'd' -> convert("Number", value);
            case 'i' -> convert("parseInt", value);
            case 'f' -> convert("parseFloat", value);
            case 'j' -> Coerce.toText(JsonText.stringify(value));
            case 'c' -> "";
            default -> Inspector.show(value, code == 'o' ? 2 * DEPTH : DEPTH, false);
        };
    }

    private static String convert(String function, @Nullable Object value) {
        return Coerce.toText(Modules.builtIn(function).call1(value));
    }
}
