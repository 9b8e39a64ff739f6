package dev.ramjet.internal.processor.interop;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.SourceException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Calls Java methods from a pipeline.
 *
 * @param declared the checked exceptions that may be thrown here
 */
public record JavaCalls(Staging s, List<? extends TypeMirror> declared) {
    private static final int NO_FIT = 1000;
    private static final Set<String> LOOK_UPS =
            Set.of("contains", "containsKey", "containsValue", "get", "getOrDefault");

    /**
     * A method as a member of some type.
     *
     * @param target the object, or for a static method the class's name
     */
    public record Callee(
            ExecutableElement element, List<? extends TypeMirror> parameters, TypeMirror result, Object target) {}

    /** The public instance methods of this name. */
    public List<Callee> methods(Value.Ref object, String name) {
        JavaTypes types = s.types();
        if (!(types.upperBound(object.type().mirror()) instanceof DeclaredType type)
                || type.getKind() != TypeKind.DECLARED) {
            return List.of();
        }
        List<Callee> found = new ArrayList<>();
        for (ExecutableElement method : instanceMethods(type)) {
            if (!method.getSimpleName().contentEquals(name)) continue;
            ExecutableType member = (ExecutableType) types.types().asMemberOf(consuming(type), method);
            found.add(new Callee(
                    method,
                    lookedUpAs(type, name, member.getParameterTypes()),
                    member.getReturnType(),
                    new JavaValues(s).object(object)));
        }
        return found;
    }

    /** A collection takes what it looks up as an {@code Object}, and would never find a Long among Integers. */
    private List<? extends TypeMirror> lookedUpAs(DeclaredType type, String name, List<? extends TypeMirror> given) {
        JavaTypes types = s.types();
        Class<?> kind = types.is(type, Map.class) ? Map.class : Collection.class;
        if (!LOOK_UPS.contains(name)
                || !types.is(type, kind)
                || given.isEmpty()
                || !types.isExactly(given.get(0), Object.class)) {
            return given;
        }
        List<TypeMirror> held = types.argumentsAs(type, kind);
        TypeMirror wanted = name.equals("containsValue") ? held.get(held.size() - 1) : held.get(0);
        boolean plain = types.is(wanted, Number.class) || types.is(wanted, Character.class) || types.isEnum(wanted);
        List<TypeMirror> parameters = new ArrayList<>(given);
        if (plain) parameters.set(0, wanted);
        return parameters;
    }

    /** The type without wildcards: what {@code ? super T} takes is a {@code T}. */
    private DeclaredType consuming(DeclaredType type) {
        if (type.getTypeArguments().isEmpty()) return type;
        List<TypeMirror> arguments = new ArrayList<>(s.types().arguments(type));
        for (int i = 0; i < arguments.size(); i++) {
            TypeMirror given = type.getTypeArguments().get(i);
            TypeMirror lower = given.getKind() == TypeKind.WILDCARD ? ((WildcardType) given).getSuperBound() : null;
            if (lower != null) arguments.set(i, lower);
        }
        return s.types().types().getDeclaredType((TypeElement) type.asElement(), arguments.toArray(TypeMirror[]::new));
    }

    private List<ExecutableElement> instanceMethods(DeclaredType type) {
        return ElementFilter.methodsIn(s.types().elements().getAllMembers((TypeElement) type.asElement())).stream()
                .filter(method -> method.getModifiers().contains(Modifier.PUBLIC)
                        && !method.getModifiers().contains(Modifier.STATIC))
                .sorted(Comparator.comparing(ExecutableElement::toString))
                .toList();
    }

    /** An object of a functional interface as a function, else null. */
    public @Nullable Fn function(Value.Ref object) {
        Optional<TypeElement> type = s.types().element(object.type().mirror());
        if (type.isEmpty() || !s.types().elements().isFunctionalInterface(type.get())) return null;
        ExecutableElement only = instanceMethods((DeclaredType) type.get().asType()).stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT)
                        && !method.getSimpleName().contentEquals("equals"))
                .findFirst()
                .orElseThrow();
        int arity = only.getParameters().size();
        return Fn.of(
                arity,
                given -> call(
                        methods(object, only.getSimpleName().toString()),
                        given.subList(0, Math.min(arity, given.size()))));
    }

    /** The overload that fits the arguments best. */
    public Callee choose(List<Callee> overloads, List<Value> given) {
        if (overloads.size() == 1 && takes(overloads.get(0), given.size())) return overloads.get(0);
        return overloads.stream()
                .filter(each -> takes(each, given.size()))
                .min(Comparator.comparingInt(each -> cost(each, pack(each, given))))
                .orElseThrow(() -> s.error(
                        overloads.get(0).element().getSimpleName() + " cannot take " + given.size() + " argument(s)"));
    }

    /** Calls the overload that fits the arguments best. */
    public Value call(List<Callee> overloads, List<Value> given) {
        Callee callee = choose(overloads, given);
        check(callee);
        List<Value> values = pack(callee, given);
        List<Object> arguments = new ArrayList<>(
                List.of(callee.target(), callee.element().getSimpleName().toString()));
        for (int i = 0; i < values.size(); i++) {
            try {
                arguments.add(new Results(s)
                        .convert(values.get(i), callee.parameters().get(i)));
            } catch (SourceException mismatch) {
                throw s.error(
                        "argument " + (i + 1) + " of " + callee.element().getSimpleName() + ": " + mismatch.reason());
            }
        }
        String format = (callee.target() instanceof Code ? "$L" : "$T") + ".$L("
                + String.join(", ", Collections.nCopies(values.size(), "$L")) + ")";
        boolean nothing = callee.result().getKind() == TypeKind.VOID;
        Code call = s.expression(s.types().name(callee.result()), s.callEffect(nothing), format, arguments.toArray());
        if (!nothing) return new JavaValues(s).of(s.let(call), callee.result());
        s.emit(new Step.Do(call));
        return Value.Absent.UNDEFINED;
    }

    private static boolean takes(Callee callee, int count) {
        return callee.element().isVarArgs()
                ? count >= callee.parameters().size() - 1
                : count == callee.parameters().size();
    }

    private static List<Value> pack(Callee callee, List<Value> given) {
        if (!callee.element().isVarArgs()) return given;
        int fixed = callee.parameters().size() - 1;
        List<Value> packed = new ArrayList<>(given.subList(0, fixed));
        packed.add(new Value.Tuple(given.subList(fixed, given.size())));
        return packed;
    }

    private void check(Callee callee) {
        String name = callee.element().getSimpleName().toString();
        if (!callee.element().getTypeParameters().isEmpty()) {
            throw s.error(name + " is generic, which a stage cannot call; wrap it in a method with plain types");
        }
        for (TypeMirror thrown : callee.element().getThrownTypes()) {
            if (s.types().isChecked(thrown)
                    && declared.stream().noneMatch(each -> s.types().types().isSubtype(thrown, each))) {
                throw s.error(name + " throws " + s.types().describe(thrown)
                        + ", which this method must declare (and cannot with parallel = true)");
            }
        }
    }

    private int cost(Callee callee, List<Value> values) {
        int cost = callee.element().isVarArgs() ? 10 : 0;
        for (int i = 0; i < values.size(); i++) {
            cost += cost(values.get(i), callee.parameters().get(i));
        }
        return cost;
    }

    private int cost(Value value, TypeMirror type) {
        try {
            s.rehearse(() -> new Results(s).convert(value, type));
        } catch (SourceException mismatch) {
            return NO_FIT;
        }
        List<TypeKind> order = value.possibilities().stream().anyMatch(one -> one.scalar(Code.DOUBLE) != null)
                ? List.of(TypeKind.DOUBLE, TypeKind.DECLARED, TypeKind.FLOAT)
                : List.of(TypeKind.LONG, TypeKind.INT, TypeKind.DOUBLE, TypeKind.BOOLEAN, TypeKind.DECLARED);
        int rank = order.indexOf(type.getKind());
        return 2 * (rank < 0 ? order.size() : rank) + (s.types().isExactly(type, Object.class) ? 1 : 0);
    }
}
