package dev.ramjet.internal.processor.json;

import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.processor.model.Annotations;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.Property;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * What a record or class is made of, and how generated code builds one without reflection: through a constructor whose
 * parameters name members, and then through setters and fields. A getter with no member behind it is computed.
 */
final class Construction {
    private final JavaTypes types;
    private final DeclaredType type;
    private final TypeElement element;
    private final String packageName;
    private final List<Element> declarations = new ArrayList<>();
    private final Map<String, Member> members = new LinkedHashMap<>();

    Construction(JavaTypes types, DeclaredType type, String packageName) {
        this.types = types;
        this.type = types.withoutWildcards(type);
        this.element = (TypeElement) type.asElement();
        this.packageName = packageName;
        for (TypeElement owner : types.hierarchy(element)) {
            for (Element declaration : owner.getEnclosedElements()) {
                if (!declaration.getModifiers().contains(Modifier.STATIC)) declarations.add(declaration);
            }
        }
        List<Property> properties = types.properties(type);
        if (types.isRecord(type)) {
            properties.stream().limit(element.getRecordComponents().size()).forEach(this::add);
        } else {
            properties.stream().filter(this::isState).forEach(this::add);
            addUnreadable();
        }
    }

    List<Member> members() {
        return List.copyOf(members.values());
    }

    Optional<Member> member(String name) {
        return Optional.ofNullable(members.get(name));
    }

    /**
     * The members to pass to the constructor. Each of the others is {@linkplain #assignment assigned} or ignored.
     *
     * @throws UnreadableType if there is no such constructor
     */
    List<Member> arguments() {
        if (types.isRecord(type)) return members();
        String shown = types.describe(type);
        String problem = "the pipeline needs a whole " + shown + ", which cannot be built from JSON: ";
        if (element.getKind() != ElementKind.CLASS || element.getModifiers().contains(Modifier.ABSTRACT)) {
            throw new UnreadableType(problem + "it is abstract; use a record or a concrete class");
        }
        if (element.getNestingKind() != NestingKind.TOP_LEVEL
                && !element.getModifiers().contains(Modifier.STATIC)) {
            throw new UnreadableType(problem + "it is an inner class; make it static");
        }
        return constructors()
                .sorted(Comparator.comparing((ExecutableElement c) -> !isCreator(c))
                        .thenComparing(c -> c.getParameters().size()))
                .flatMap(constructor -> arguments(constructor).stream())
                .filter(arguments -> members.values().stream()
                        .allMatch(member -> arguments.contains(member)
                                || member.keys().isEmpty()
                                || assignment(member).isPresent()))
                .findFirst()
                .orElseThrow(() -> new UnreadableType(problem + "give it a constructor whose parameters are named "
                        + String.join(", ", members.keySet()) + ", or one without parameters and setters for those"));
    }

    /** What follows the dot to assign a member, with {@code $L} for the value. */
    Optional<String> assignment(Member member) {
        return setters(member.name())
                .filter(setter ->
                        isUsable(setter) && types.types().isAssignable(member.type(), parameterType(setter, 0)))
                .findFirst()
                .map(setter -> escaped(setter) + "($L)")
                .or(() -> fields(member.name())
                        .filter(field -> types.isAccessible(field, packageName)
                                && !field.getModifiers().contains(Modifier.FINAL)
                                && types.types()
                                        .isAssignable(
                                                member.type(), types.types().asMemberOf(type, field)))
                        .findFirst()
                        .map(field -> escaped(field) + " = $L"));
    }

    private boolean isState(Property property) {
        String name = property.name();
        return fields(name).findAny().isPresent()
                || setters(name).findAny().isPresent()
                || parameters(name).findAny().isPresent()
                || (element.getModifiers().contains(Modifier.ABSTRACT)
                        && getters(property)
                                .allMatch(getter -> getter.getModifiers().contains(Modifier.ABSTRACT)));
    }

    private void add(Property property) {
        String name = property.name();
        List<Element> related = Stream.of(parameters(name), fields(name), getters(property), setters(name))
                .<Element>flatMap(declared -> declared)
                .toList();
        add(name, property.type(), related);
    }

    /** State without a getter is no property, but the object is not whole without it. */
    private void addUnreadable() {
        for (VariableElement field : ElementFilter.fieldsIn(declarations)) {
            String name = field.getSimpleName().toString();
            List<Element> related =
                    Stream.<Element>concat(parameters(name), setters(name)).toList();
            if (members.containsKey(name) || related.isEmpty()) continue;
            add(
                    name,
                    types.types().asMemberOf(type, field),
                    Stream.concat(related.stream(), Stream.of(field)).toList());
        }
    }

    private void add(String name, TypeMirror memberType, List<Element> related) {
        boolean ignored = related.stream().anyMatch(Annotations::isJsonIgnored);
        String key = related.stream()
                .flatMap(declaration -> Annotations.jsonName(declaration).stream())
                .findFirst()
                .orElse(name);
        Stream<String> aliases = related.stream().flatMap(declaration -> Annotations.jsonAliases(declaration).stream());
        List<String> keys = ignored
                ? List.of()
                : Stream.concat(Stream.of(key), aliases).distinct().toList();
        boolean angle = types.isExactly(type, Rect.class) && name.equals("angle");
        members.put(name, new Member(name, memberType, keys, ignored || angle));
    }

    private Optional<List<Member>> arguments(ExecutableElement constructor) {
        List<Member> arguments = new ArrayList<>();
        for (VariableElement parameter : constructor.getParameters()) {
            TypeMirror wanted = parameterType(constructor, arguments.size());
            Optional<String> key = Annotations.jsonName(parameter);
            Optional<Member> match = member(parameter.getSimpleName().toString())
                    .or(() -> members.values().stream()
                            .filter(member ->
                                    key.filter(member.keys()::contains).isPresent())
                            .findFirst())
                    .filter(member -> types.types().isAssignable(member.type(), wanted));
            if (match.isEmpty()) return Optional.empty();
            arguments.add(match.get());
        }
        return Optional.of(arguments);
    }

    private Stream<ExecutableElement> constructors() {
        return ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
                .filter(this::isUsable);
    }

    private Stream<? extends VariableElement> parameters(String name) {
        return constructors()
                .flatMap(constructor -> constructor.getParameters().stream())
                .filter(parameter -> parameter.getSimpleName().contentEquals(name));
    }

    private Stream<VariableElement> fields(String name) {
        return ElementFilter.fieldsIn(declarations).stream()
                .filter(field -> field.getSimpleName().contentEquals(name));
    }

    private Stream<ExecutableElement> getters(Property property) {
        return ElementFilter.methodsIn(declarations).stream()
                .filter(method ->
                        method.getParameters().isEmpty() && property.access().equals(method.getSimpleName() + "()"));
    }

    private Stream<ExecutableElement> setters(String name) {
        return ElementFilter.methodsIn(declarations).stream()
                .filter(method -> method.getParameters().size() == 1
                        && method.getSimpleName().contentEquals("set" + Names.capitalized(name))
                        && types.isAccessible(method, packageName));
    }

    private boolean isUsable(ExecutableElement method) {
        return types.isAccessible(method, packageName)
                && method.getThrownTypes().stream().noneMatch(types::isChecked);
    }

    private TypeMirror parameterType(ExecutableElement method, int index) {
        return ((ExecutableType) types.types().asMemberOf(type, method))
                .getParameterTypes()
                .get(index);
    }

    private static boolean isCreator(ExecutableElement constructor) {
        return Annotations.jackson(constructor, "JsonCreator").isPresent();
    }

    private static String escaped(Element member) {
        return member.getSimpleName().toString().replace("$", "$$");
    }
}
