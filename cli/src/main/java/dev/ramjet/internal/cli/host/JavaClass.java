package dev.ramjet.internal.cli.host;

import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Java class as an object of its public static methods and constants. */
final class JavaClass {
    /** Ignoring an argument, or gathering several, is worse than any conversion. */
    private static final int COST_OF_IGNORING = 10_000;

    private static final int COST_OF_GATHERING = 1_000;

    private JavaClass() {}

    static JsObject statics(Class<?> type) {
        JsObject members = new JsObject();
        Map<String, List<Method>> overloads = new TreeMap<>();
        try {
            for (Field field : type.getFields()) {
                if (Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    members.put(field.getName(), JavaResults.toValue(field.get(null)));
                }
            }
            for (Method method : type.getMethods()) {
                if (Modifier.isStatic(method.getModifiers()) && method.trySetAccessible()) {
                    overloads
                            .computeIfAbsent(method.getName(), name -> new ArrayList<>())
                            .add(method);
                }
            }
        } catch (IllegalAccessException | LinkageError e) {
            throw new UsageException("--import cannot load " + type.getName() + ": " + e);
        }
        overloads.forEach((name, methods) -> members.put(name, function(type.getSimpleName() + "." + name, methods)));
        if (members.isEmpty()) throw new UsageException(type.getName() + " has no public static methods to import");
        return members;
    }

    private static Fn function(String name, List<Method> methods) {
        // Reflection's order varies, and a tie between overloads must always end the same way.
        methods.sort(Comparator.comparingInt(Method::getParameterCount).thenComparing(Method::toString));
        return Fn.variadic(name, methods.get(0).getParameterCount(), arguments -> {
            Method best = null;
            long lowest = JavaArguments.IMPOSSIBLE;
            for (Method method : methods) {
                long cost = cost(method, arguments);
                if (cost < lowest) {
                    best = method;
                    lowest = cost;
                }
            }
            if (best == null) throw mismatch(methods, arguments).in(name);
            return invoke(name, best, arguments);
        });
    }

    private static long cost(Method method, @Nullable Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        @Nullable Object[] given = fitted(method, arguments);
        if (given.length < types.length) return JavaArguments.IMPOSSIBLE;
        long cost = (long) (given.length - types.length) * COST_OF_IGNORING
                + (gathers(method, arguments) ? COST_OF_GATHERING : 0);
        for (int i = 0; i < types.length; i++) {
            cost += JavaArguments.cost(given[i], method.getGenericParameterTypes()[i]);
        }
        return cost;
    }

    private static boolean gathers(Method method, @Nullable Object[] arguments) {
        int last = method.getParameterCount() - 1;
        boolean givenAsList = arguments.length == last + 1 && last >= 0 && arguments[last] instanceof List<?>;
        return method.isVarArgs() && arguments.length >= last && !givenAsList;
    }

    /** The arguments, with those for a variable-length parameter gathered in a list. */
    private static @Nullable Object[] fitted(Method method, @Nullable Object[] arguments) {
        if (!gathers(method, arguments)) return arguments;
        int last = method.getParameterCount() - 1;
        @Nullable Object[] fitted = Arrays.copyOf(arguments, last + 1);
        fitted[last] = Arrays.asList(arguments).subList(last, arguments.length);
        return fitted;
    }

    private static @Nullable Object invoke(String name, Method method, @Nullable Object[] arguments) {
        @Nullable Object[] converted = Arrays.copyOf(fitted(method, arguments), method.getParameterCount());
        for (int i = 0; i < converted.length; i++) {
            converted[i] = JavaArguments.convert(converted[i], method.getGenericParameterTypes()[i]);
        }
        try {
            Object result = method.invoke(null, converted);
            return method.getReturnType() == void.class ? Undefined.VALUE : JavaResults.toValue(result);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof VirtualMachineError exhausted) throw exhausted;
            throw Thrown.error(String.valueOf(e.getCause())).in(name);
        } catch (IllegalAccessException e) {
            throw Thrown.error(e.toString()).in(name);
        }
    }

    private static Thrown mismatch(List<Method> methods, @Nullable Object[] arguments) {
        String signatures = methods.stream()
                .map(method -> Arrays.stream(method.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(" or "));
        String given = Arrays.stream(arguments).map(Describe::value).collect(Collectors.joining(", ", "(", ")"));
        return Thrown.typeError("expected " + signatures + ", but got " + given);
    }
}
