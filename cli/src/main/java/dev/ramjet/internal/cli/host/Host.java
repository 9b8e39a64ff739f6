package dev.ramjet.internal.cli.host;

import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.cli.write.Outlet;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the scope of a pipeline that the user typed in a shell, and so may do what that user may. */
public final class Host {
    private final Shell shell;
    private final Modules modules;
    private final Scope base;
    private @Nullable JsObject process;

    /** @param stdout where {@code console.log} writes */
    public Host(Shell shell, Outlet stdout) {
        StandardStreams streams = new StandardStreams(shell, stdout);
        Scope granted = Scope.sandbox()
                .withLazy("console", () -> ConsoleObject.create(streams))
                .withLazy("process", () -> startProcess(streams))
                // ramda-cli's spelling for LiveScript, in which `then` is a keyword.
                .withLazy("_then", () -> Modules.builtIn("then"))
                .withLazy("readFile", () -> Fn.of1("readFile", path -> FileAccess.read(shell, Coerce.toText(path))));
        this.shell = shell;
        this.modules = new Modules(shell, granted);
        this.base = granted.withLazy("require", () -> modules.requireFrom(shell.directory()));
    }

    private JsObject startProcess(StandardStreams streams) {
        process = ProcessObject.create(streams);
        return process;
    }

    /** The scope of the stages: the grants, then what the config file exports, then the imports. */
    public Scope scope(Options options) {
        Scope scope = base;
        Optional<Path> config = ConfigFile.find(shell);
        if (config.isPresent()) {
            Object exports = modules.run(config.get(), config.get().toString(), base);
            for (String name : Properties.keys(exports)) {
                scope = scope.with(name, Properties.get(exports, name));
            }
        }
        if (options.has(Option.IMPORT)) scope = new Imports(options, shell, modules).addTo(scope);
        return scope;
    }

    /** Runs the script that {@code --file} names, and gives what it exports. */
    public @Nullable Object runFile(String name, Scope scope) {
        Optional<Path> file = Modules.locate(shell.resolve(name));
        if (file.isEmpty()) throw new UsageException("--file " + name + ": no such file");
        return modules.run(file.get(), name, scope);
    }

    /** Ends the run as {@code process.exit} would, if the pipeline has set {@code process.exitCode}. */
    public void honourExitCode() {
        int status = process == null ? 0 : ProcessObject.exitCode(process);
        if (status != 0) throw new ExitRequest(status);
    }
}
