package dev.ramjet.internal.processor.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the properties of one type. Where several members give one name, a component wins, then a getter. */
final class PropertyFinder {
    private final JavaTypes java;
    private final DeclaredType type;
    private final TypeElement element;
    private final Map<String, VariableElement> fields = new LinkedHashMap<>();
    private final List<ExecutableElement> methods = new ArrayList<>();

    PropertyFinder(JavaTypes java, DeclaredType type) {
        this.java = java;
        this.type = java.withoutWildcards(type);
        this.element = (TypeElement) type.asElement();
        for (TypeElement owner : java.hierarchy(element)) {
            if (java.isExactly(owner.asType(), Object.class) || java.isExactly(owner.asType(), Enum.class)) continue;
            for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
                if (!field.getModifiers().contains(Modifier.STATIC)) fields.put(nameOf(field), field);
            }
            methods.addAll(ElementFilter.methodsIn(owner.getEnclosedElements()));
        }
    }

    List<Property> find() {
        Map<String, Property> found = new LinkedHashMap<>();
        for (RecordComponentElement component : element.getRecordComponents()) {
            String name = nameOf(component);
            found.put(name, property(name, resultOf(component.getAccessor()), name + "()"));
        }
        Map<String, Property> getters = new LinkedHashMap<>();
        for (ExecutableElement method : methods) {
            if (!isAccessor(method)) continue;
            propertyName(method)
                    .ifPresent(name -> getters.put(name, property(name, resultOf(method), nameOf(method) + "()")));
        }
        fields.forEach((name, field) -> {
            if (getters.containsKey(name)) {
                found.putIfAbsent(name, getters.get(name));
            } else if (field.getModifiers().contains(Modifier.PUBLIC)) {
                found.putIfAbsent(name, property(name, java.types().asMemberOf(type, field), name));
            }
        });
        getters.forEach(found::putIfAbsent);
        return List.copyOf(found.values());
    }

    private boolean isAccessor(ExecutableElement method) {
        return method.getModifiers().contains(Modifier.PUBLIC)
                && !method.getModifiers().contains(Modifier.STATIC)
                && method.getParameters().isEmpty()
                && method.getTypeParameters().isEmpty()
                && method.getReturnType().getKind() != TypeKind.VOID
                && method.getThrownTypes().stream().noneMatch(java::isChecked);
    }

    private Optional<String> propertyName(ExecutableElement method) {
        String name = nameOf(method);
        if (fields.containsKey(name)) return Optional.of(name);
        TypeMirror result = method.getReturnType();
        boolean flag = result.getKind() == TypeKind.BOOLEAN || java.isExactly(result, Boolean.class);
        return afterPrefix(name, "get").or(() -> flag ? afterPrefix(name, "is") : Optional.empty());
    }

    /** The JavaBeans rule, except that a field settles whether {@code getXValue} reads {@code xValue}. */
    private Optional<String> afterPrefix(String method, String prefix) {
        if (!method.startsWith(prefix) || method.length() == prefix.length()) return Optional.empty();
        String rest = method.substring(prefix.length());
        if (fields.containsKey(rest)) return Optional.of(rest);
        if (Character.isLowerCase(rest.charAt(0))) return Optional.empty();
        String lowered = Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
        boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
        return Optional.of(acronym && !fields.containsKey(lowered) ? rest : lowered);
    }

    private Property property(String name, TypeMirror propertyType, String access) {
        List<Element> members = new ArrayList<>();
        if (fields.containsKey(name)) members.add(fields.get(name));
        for (ExecutableElement method : methods) {
            boolean related = method.getParameters().isEmpty()
                    ? access.equals(nameOf(method) + "()")
                    : afterPrefix(nameOf(method), "set").filter(name::equals).isPresent();
            if (related) members.add(method);
        }
        String jsonName = members.stream()
                .flatMap(member -> Annotations.jsonName(member).stream())
                .findFirst()
                .orElse(name);
        return new Property(name, propertyType, access, jsonName);
    }

    private TypeMirror resultOf(ExecutableElement method) {
        return ((ExecutableType) java.types().asMemberOf(type, method)).getReturnType();
    }

    private static String nameOf(Element member) {
        return member.getSimpleName().toString();
    }
}
