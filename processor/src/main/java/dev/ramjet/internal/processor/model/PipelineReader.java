package dev.ramjet.internal.processor.model;

import com.palantir.javapoet.ClassName;
import dev.ramjet.Pipe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads one {@code @Pipeline} interface into a {@link PipelineModel}. */
final class PipelineReader {
    private final TypeElement type;
    private final JavaTypes java;
    private final ClassName implName;
    private final List<PipeMethod> pipes = new ArrayList<>();
    private final Map<String, VariableElement> constants = new LinkedHashMap<>();
    private final List<JavaMethod> callables = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Awaited awaited;

    PipelineReader(TypeElement type, JavaTypes java) {
        this.type = type;
        this.java = java;
        ClassName name = ClassName.get(type);
        this.implName = ClassName.get(name.packageName(), String.join("_", name.simpleNames()) + "Impl");
        this.awaited = new Awaited(java, implName.simpleName());
    }

    PipelineModel read() {
        if (type.getKind() != ElementKind.INTERFACE) {
            fault(type, "@Pipeline belongs on an interface, and " + type.getSimpleName() + " is not one");
        } else if (!java.isAccessible(type, implName.packageName())) {
            fault(type, "a @Pipeline interface cannot be private, or inside a private class");
        } else if (type.getModifiers().contains(Modifier.SEALED)) {
            fault(type, "a @Pipeline interface cannot be sealed");
        } else {
            readMembers();
        }
        return new PipelineModel(
                type,
                implName,
                List.copyOf(pipes),
                List.copyOf(constants.values()),
                List.copyOf(callables),
                List.copyOf(faults),
                awaited.missing(),
                awaited.isIncomplete());
    }

    private void readMembers() {
        List<ExecutableElement> methods = new ArrayList<>();
        for (TypeElement owner : java.hierarchy(type)) {
            if (owner.getKind() != ElementKind.INTERFACE) continue;
            owner.getInterfaces().forEach(awaited::require);
            for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
                if (!java.isAccessible(field, implName.packageName()) || awaited.isOutput(field.asType())) continue;
                constants.put(field.getSimpleName().toString(), field);
                awaited.reach(field.asType());
            }
            ElementFilter.methodsIn(owner.getEnclosedElements()).forEach(method -> add(method, methods));
        }
        methods.forEach(this::readMethod);
    }

    /** Adds a method in place of those it overrides. Supertypes come first, so none overrides it yet. */
    private void add(ExecutableElement method, List<ExecutableElement> methods) {
        for (ExecutableElement earlier : List.copyOf(methods)) {
            if (!earlier.getSimpleName().contentEquals(method.getSimpleName())
                    || JavaTypes.ownerOf(earlier).equals(JavaTypes.ownerOf(method))
                    || !java.types().isSubsignature(signature(method), signature(earlier))) {
                continue;
            }
            boolean overrides = java.hierarchy((TypeElement) JavaTypes.ownerOf(method))
                    .contains((TypeElement) JavaTypes.ownerOf(earlier));
            if (!overrides && pipe(earlier).isPresent()) {
                if (pipe(method).isPresent() && !stages(method).equals(stages(earlier))) {
                    fault(
                            type,
                            type.getSimpleName() + " inherits different pipelines for " + method.getSimpleName()
                                    + "; declare the method here to choose one");
                }
                return;
            }
            methods.remove(earlier);
        }
        methods.add(method);
    }

    private void readMethod(ExecutableElement method) {
        String name = method.getSimpleName().toString();
        Set<Modifier> modifiers = method.getModifiers();
        Optional<AnnotationMirror> pipe = pipe(method);
        if (modifiers.contains(Modifier.ABSTRACT)) {
            if (pipe.isPresent()) {
                readPipe(method, pipe.get());
            } else if (!isObjectMethod(method)) {
                fault(method, name + " needs @Pipe, or a body as a default method");
            }
        } else if (pipe.isPresent()) {
            fault(method, name + " has both @Pipe and a body; remove one");
        } else if (!modifiers.contains(Modifier.PRIVATE)) {
            boolean isStatic = modifiers.contains(Modifier.STATIC);
            if (isStatic && !java.isAccessible(method, implName.packageName())) return;
            TypeMirror result = signature(method).getReturnType();
            // A factory that returns the generated class must not make the processor wait for its own output.
            if (awaited.isOutput(result)) return;
            awaited.reach(result);
            callables.add(new JavaMethod(method, name, parameters(method), result, isStatic));
        }
    }

    private void readPipe(ExecutableElement method, AnnotationMirror pipe) {
        String name = method.getSimpleName().toString();
        List<Parameter> parameters = parameters(method);
        TypeMirror result = signature(method).getReturnType();
        awaited.require(result);
        parameters.forEach(parameter -> awaited.require(parameter.type()));
        List<TypeMirror> thrown = List.copyOf(signature(method).getThrownTypes());
        thrown.forEach(awaited::require);
        List<String> stages = stages(method);
        List<TypeMirror> used = new ArrayList<>(signature(method).getParameterTypes());
        used.add(result);
        Optional<TypeMirror> hidden = used.stream()
                .filter(t -> !java.isAccessible(t, implName.packageName()))
                .findFirst();
        if (parameters.isEmpty()) {
            fault(method, name + " needs a parameter: the last one is the data");
        } else if (stages.isEmpty()) {
            fault(method, "@Pipe needs at least one stage");
        } else if (hidden.isPresent()) {
            fault(
                    method,
                    implName.simpleName() + " cannot see " + java.describe(hidden.get())
                            + "; make it public or package-private");
        } else {
            pipes.add(new PipeMethod(
                    method,
                    name,
                    parameters,
                    result,
                    thrown,
                    stages,
                    flag(pipe, "parallel"),
                    flag(pipe, "reassociate")));
        }
    }

    private List<Parameter> parameters(ExecutableElement method) {
        var types = signature(method).getParameterTypes();
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            awaited.reach(types.get(i));
            parameters.add(
                    new Parameter(method.getParameters().get(i).getSimpleName().toString(), types.get(i)));
        }
        return List.copyOf(parameters);
    }

    private List<String> stages(ExecutableElement method) {
        List<String> stages = pipe(method).map(Annotations::strings).orElse(List.of());
        // This is how both compilers give a constant that they cannot find.
        if (stages.contains("<error>")) awaited.missing("a constant in the stages of " + method.getSimpleName());
        return stages;
    }

    private boolean isObjectMethod(ExecutableElement method) {
        return ElementFilter.methodsIn(
                        java.types().asElement(java.of(Object.class)).getEnclosedElements())
                .stream()
                .anyMatch(own -> own.getModifiers().contains(Modifier.PUBLIC)
                        && own.getSimpleName().contentEquals(method.getSimpleName())
                        && java.types().isSubsignature(signature(method), (ExecutableType) own.asType()));
    }

    private ExecutableType signature(ExecutableElement method) {
        return (ExecutableType)
                (method.getModifiers().contains(Modifier.STATIC)
                                || JavaTypes.ownerOf(method).equals(type)
                        ? method.asType()
                        : java.types().asMemberOf((DeclaredType) type.asType(), method));
    }

    private static Optional<AnnotationMirror> pipe(ExecutableElement method) {
        return Annotations.find(method, Pipe.class.getName());
    }

    private static boolean flag(AnnotationMirror pipe, String member) {
        return Annotations.value(pipe, member)
                .filter(value -> value.getValue() instanceof Boolean set && set)
                .isPresent();
    }

    private void fault(Element element, String message) {
        faults.add(new Fault(element, message));
    }
}
