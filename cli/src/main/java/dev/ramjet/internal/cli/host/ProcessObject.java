package dev.ramjet.internal.cli.host;

import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Undefined;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The everyday part of Node's {@code process}. */
final class ProcessObject {
    private ProcessObject() {}

    static JsObject create(StandardStreams streams) {
        Shell shell = streams.shell();
        JsObject process = new JsObject();
        return process.with("env", JsObject.copyOf(new TreeMap<>(shell.environment())))
                .with("platform", platform())
                .with("cwd", Fn.variadic("cwd", 0, none -> shell.directory().toString()))
                .with("stdout", stream(streams::out, shell.terminals().out()))
                .with("stderr", stream(streams::err, shell.terminals().err()))
                .with("exit", Fn.of1("exit", status -> {
                    throw new ExitRequest(Coerce.isNil(status) ? exitCode(process) : Coerce.toInteger(status));
                }));
    }

    /** What the pipeline has put in {@code process.exitCode}, or 0. */
    static int exitCode(JsObject process) {
        return Coerce.toInteger(process.get("exitCode"));
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return system.startsWith("mac") ? "darwin" : system.startsWith("windows") ? "win32" : system;
    }

    private static JsObject stream(Consumer<String> target, boolean terminal) {
        return new JsObject().with("isTTY", terminal ? true : Undefined.VALUE).with("write", Fn.of1("write", text -> {
            target.accept(Coerce.toText(text));
            return true;
        }));
    }
}
