package dev.ramjet.internal.cli.host;

import dev.ramjet.InputException;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.read.Inputs;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.value.Thrown;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Binds what each {@code --import} names, a Java class or a script, to a variable. */
final class Imports {
    private final Options options;
    private final Shell shell;
    private final Modules modules;
    private final ClassLoader loader;

    Imports(Options options, Shell shell, Modules modules) {
        this.options = options;
        this.shell = shell;
        this.modules = modules;
        this.loader = new URLClassLoader(classpath(options, shell), ClassLoader.getPlatformClassLoader());
    }

    private static URL[] classpath(Options options, Shell shell) {
        List<URL> urls = new ArrayList<>();
        for (String entry : String.join(File.pathSeparator, options.values(Option.CLASSPATH))
                .split(File.pathSeparator, -1)) {
            if (entry.isEmpty()) continue;
            try {
                // As for java -cp, a final * means the jars of a folder.
                for (String name : Inputs.files(entry.endsWith("*") ? entry + ".jar" : entry, shell)) {
                    urls.add(shell.resolve(name).toUri().toURL());
                }
            } catch (InputException | MalformedURLException e) {
                throw new UsageException("--classpath " + e.getMessage());
            }
        }
        return urls.toArray(new URL[0]);
    }

    Scope addTo(Scope scope) {
        Scope extended = scope;
        for (String argument : options.values(Option.IMPORT)) {
            int equals = argument.indexOf('=');
            String target = argument.substring(equals + 1);
            Optional<Class<?>> type = Modules.isPath(target) ? Optional.empty() : findClass(target);
            Object value = type.isPresent() ? JavaClass.statics(type.get()) : module(target);
            String name = equals >= 0
                    ? argument.substring(0, equals)
                    : type.isPresent() ? type.get().getSimpleName() : baseName(target);
            if (!name.matches("[\\p{L}_$][\\p{L}\\d_$]*")) {
                throw new UsageException("'" + name + "' cannot be a variable; write --import NAME=" + target);
            }
            extended = extended.with(name, value);
        }
        return extended;
    }

    /** A nested class may be written with a dot, as in Java source. */
    private Optional<Class<?>> findClass(String name) {
        try {
            return Optional.of(Class.forName(name, true, loader));
        } catch (ClassNotFoundException e) {
            int dot = name.lastIndexOf('.');
            return dot < 0 ? Optional.empty() : findClass(name.substring(0, dot) + "$" + name.substring(dot + 1));
        } catch (LinkageError e) {
            throw new UsageException("--import cannot load " + name + ": " + (e.getCause() == null ? e : e.getCause()));
        }
    }

    private @Nullable Object module(String target) {
        boolean script = Modules.isPath(target) || target.endsWith(".js") || target.endsWith(".ls");
        Optional<Path> file = script ? Modules.locate(shell.resolve(target)) : Optional.empty();
        if (file.isPresent()) return modules.require(file.get().toString(), shell.directory());
        if (Modules.isPath(target)) throw new UsageException("--import " + target + ": no such file");
        try {
            return modules.require(target, shell.directory());
        } catch (Thrown notBuiltIn) {
            throw new UsageException("--import finds no Java class " + target + ". Ramjet cannot load npm modules;"
                    + " name a class in full, such as java.net.URLEncoder, and give --classpath for your own jars");
        }
    }

    private static String baseName(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
