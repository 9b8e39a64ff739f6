package dev.ramjet.internal.processor;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What one compilation gave: diagnostics, generated sources and classes. */
public final class Compiled {
    private final List<Diagnostic<? extends JavaFileObject>> diagnostics;
    private final Map<String, String> generated;
    private final Map<String, byte[]> classes;
    private final ClassLoader loader;

    Compiled(
            List<Diagnostic<? extends JavaFileObject>> diagnostics,
            Map<String, String> generated,
            Map<String, byte[]> classes) {
        this.diagnostics = diagnostics;
        this.generated = generated;
        this.classes = classes;
        this.loader = newLoader();
    }

    public List<Diagnostic<? extends JavaFileObject>> diagnostics() {
        return diagnostics;
    }

    /** The messages of the errors. */
    public List<String> errors() {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    /** Fails on any error or warning, except the one that javac always gives for the vector module. */
    public Compiled assertClean() {
        List<String> problems = diagnostics.stream()
                .filter(diagnostic -> !"compiler.warn.incubating.modules".equals(diagnostic.getCode()))
                .map(Object::toString)
                .toList();
        if (!problems.isEmpty()) throw new AssertionError(String.join("\n", problems));
        return this;
    }

    /** The generated sources, by qualified name. */
    public Map<String, String> generated() {
        return generated;
    }

    /** The size in bytes of the longest method. */
    public int longestMethod() {
        return classes.values().stream()
                .mapToInt(ClassFile::longestMethod)
                .max()
                .orElseThrow();
    }

    public ClassLoader loader() {
        return loader;
    }

    /** A loader that defines the classes afresh, so that their static state starts again. */
    public ClassLoader newLoader() {
        return new ClassLoader(Compiled.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = classes.get(name);
                if (code == null) throw new ClassNotFoundException(name);
                return defineClass(name, code, 0, code.length);
            }
        };
    }

    /** Calls a method by name, on a new instance unless it is static, and throws what it throws. */
    public Object call(String className, String methodName, Object... arguments) {
        try {
            Class<?> type = loader.loadClass(className);
            Method method = Arrays.stream(type.getDeclaredMethods())
                    .filter(m -> m.getName().equals(methodName) && m.getParameterCount() == arguments.length)
                    .findFirst()
                    .orElseThrow(() -> new NoSuchMethodException(className + "." + methodName));
            method.setAccessible(true);
            if (Modifier.isStatic(method.getModifiers())) return method.invoke(null, arguments);
            var constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return method.invoke(constructor.newInstance(), arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException unchecked) throw unchecked;
            if (e.getCause() instanceof Error error) throw error;
            throw new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(diagnostics.toString(), e);
        }
    }
}
