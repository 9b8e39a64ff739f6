package dev.ramjet.internal.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.ramjet.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * Answers questions about Java types.
 *
 * <p>It asks a mirror for its kind, never its class: one class of javac's implements several of the interfaces. It
 * keeps nothing, since mirrors do not outlive a round.
 */
public final class JavaTypes {
    private final Types types;
    private final Elements elements;

    public JavaTypes(ProcessingEnvironment environment) {
        this.types = environment.getTypeUtils();
        this.elements = environment.getElementUtils();
    }

    public Types types() {
        return types;
    }

    public Elements elements() {
        return elements;
    }

    /** A record's components in order, then the public getters and fields, inherited ones first. */
    public List<Property> properties(TypeMirror type) {
        TypeMirror bound = upperBound(type);
        return bound.getKind() == TypeKind.DECLARED ? new PropertyFinder(this, (DeclaredType) bound).find() : List.of();
    }

    /** The arguments that a type gives a supertype: upper bounds for wildcards and raw types, none if unrelated. */
    public List<TypeMirror> argumentsAs(TypeMirror type, Class<?> supertype) {
        return as(type, supertype).map(this::arguments).orElse(List.of());
    }

    /** A type's own arguments: upper bounds for wildcards and raw types. */
    public List<TypeMirror> arguments(DeclaredType type) {
        var parameters = ((TypeElement) type.asElement()).getTypeParameters();
        var given = type.getTypeArguments();
        List<TypeMirror> arguments = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            TypeMirror declared = types.erasure(parameters.get(i).asType());
            if (given.isEmpty()) {
                arguments.add(declared);
            } else if (given.get(i).getKind() == TypeKind.WILDCARD) {
                TypeMirror bound = ((WildcardType) given.get(i)).getExtendsBound();
                arguments.add(bound == null ? declared : bound);
            } else {
                arguments.add(given.get(i));
            }
        }
        return arguments;
    }

    /** Whether the erasure of a type is the class or a subtype of it. A primitive type is only itself. */
    public boolean is(TypeMirror type, Class<?> supertype) {
        if (supertype.isPrimitive()) return type.getKind() == primitiveKind(supertype);
        if (supertype.isArray()) {
            return type.getKind() == TypeKind.ARRAY
                    && is(((ArrayType) type).getComponentType(), supertype.getComponentType());
        }
        if (supertype == Object.class) return !type.getKind().isPrimitive() && type.getKind() != TypeKind.VOID;
        return as(type, supertype).isPresent();
    }

    /** Whether the erasure of a type is this very class. */
    public boolean isExactly(TypeMirror type, Class<?> expected) {
        return type.getKind() == TypeKind.DECLARED
                && ((TypeElement) types.asElement(type)).getQualifiedName().contentEquals(expected.getCanonicalName());
    }

    public boolean isRecord(TypeMirror type) {
        return element(type).filter(e -> e.getKind() == ElementKind.RECORD).isPresent();
    }

    public boolean isEnum(TypeMirror type) {
        return element(type).filter(e -> e.getKind() == ElementKind.ENUM).isPresent();
    }

    public boolean isColumns(TypeMirror type) {
        return element(type)
                .flatMap(e -> Annotations.find(e, Columns.class.getName()))
                .isPresent();
    }

    /** Whether a throwable type must be caught or declared. */
    public boolean isChecked(TypeMirror thrown) {
        return !is(thrown, RuntimeException.class) && !is(thrown, Error.class);
    }

    /** The class or interface of a type, or of its bound. */
    public Optional<TypeElement> element(TypeMirror type) {
        TypeMirror bound = upperBound(type);
        return bound.getKind() == TypeKind.DECLARED
                ? Optional.of((TypeElement) types.asElement(bound))
                : Optional.empty();
    }

    /** The mirror of a class, primitive type or array type. Primitive arguments are boxed. */
    public TypeMirror of(Class<?> type, TypeMirror... arguments) {
        if (type == void.class) return types.getNoType(TypeKind.VOID);
        if (type.isPrimitive()) return types.getPrimitiveType(primitiveKind(type));
        if (type.isArray()) return types.getArrayType(of(type.getComponentType(), arguments));
        TypeElement element = elements.getTypeElement(type.getCanonicalName());
        if (element == null) throw new IllegalStateException(type.getName() + " is not on the class path");
        if (arguments.length == 0) return types.erasure(element.asType());
        TypeMirror[] boxed = new TypeMirror[arguments.length];
        for (int i = 0; i < boxed.length; i++) boxed[i] = boxed(arguments[i]);
        return types.getDeclaredType(element, boxed);
    }

    /** The box of a primitive type; any other type as it is. */
    public TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
                : type;
    }

    /** How generated code writes a type, without its type annotations. */
    public TypeName name(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> ArrayTypeName.of(name(((ArrayType) type).getComponentType()));
            case DECLARED -> declaredName((DeclaredType) type);
            case WILDCARD -> wildcardName((WildcardType) type);
            case INTERSECTION -> name(upperBound(type));
            case NULL -> ClassName.OBJECT;
            default -> TypeName.get(type).withoutAnnotations();
        };
    }

    /** A type as a message shows it: with simple names. */
    public String describe(TypeMirror type) {
        return name(type).toString().replaceAll("\\b(?:[a-z_][\\w$]*\\.)+", "");
    }

    /** Whether code in a package can name every class in a type. */
    public boolean isAccessible(TypeMirror type, String packageName) {
        return !mentions(
                type, part -> part.getKind() == TypeKind.DECLARED && !isAccessible(types.asElement(part), packageName));
    }

    /** Whether code in a package can use a class or member, without inheriting it. */
    public boolean isAccessible(Element element, String packageName) {
        boolean samePackage = elements.getPackageOf(element).getQualifiedName().contentEquals(packageName);
        for (Element e = element; e.getKind() != ElementKind.PACKAGE; e = ownerOf(e)) {
            var modifiers = e.getModifiers();
            if (samePackage ? modifiers.contains(Modifier.PRIVATE) : !modifiers.contains(Modifier.PUBLIC)) return false;
        }
        return true;
    }

    /** The element that declares a member or class. */
    public static Element ownerOf(Element member) {
        return Objects.requireNonNull(member.getEnclosingElement());
    }

    /** Whether a type, or one of its arguments, bounds or components, passes a test. */
    public boolean mentions(TypeMirror type, Predicate<TypeMirror> test) {
        if (test.test(type)) return true;
        return switch (type.getKind()) {
            case ARRAY -> mentions(((ArrayType) type).getComponentType(), test);
            case DECLARED -> ((DeclaredType) type).getTypeArguments().stream().anyMatch(a -> mentions(a, test));
            case WILDCARD -> {
                WildcardType wildcard = (WildcardType) type;
                TypeMirror bound =
                        wildcard.getExtendsBound() != null ? wildcard.getExtendsBound() : wildcard.getSuperBound();
                yield bound != null && mentions(bound, test);
            }
            default -> false;
        };
    }

    /** What is known of a value whose type is a variable or a wildcard; any other type as it is. */
    public TypeMirror upperBound(TypeMirror type) {
        return switch (type.getKind()) {
            case TYPEVAR -> upperBound(((TypeVariable) type).getUpperBound());
            case INTERSECTION ->
                upperBound(((IntersectionType) type).getBounds().get(0));
            case WILDCARD -> {
                TypeMirror bound = ((WildcardType) type).getExtendsBound();
                yield bound == null ? of(Object.class) : upperBound(bound);
            }
            default -> type;
        };
    }

    /** A type with each wildcard argument replaced by its upper bound, so that its members have types one can write. */
    public DeclaredType withoutWildcards(DeclaredType type) {
        if (type.getTypeArguments().stream().noneMatch(a -> a.getKind() == TypeKind.WILDCARD)) return type;
        return types.getDeclaredType(
                (TypeElement) type.asElement(), arguments(type).toArray(TypeMirror[]::new));
    }

    /** A class and all its supertypes, each once, a supertype before its subtypes. */
    public List<TypeElement> hierarchy(TypeElement type) {
        List<TypeElement> found = new ArrayList<>();
        addHierarchy(type, found);
        return found;
    }

    private void addHierarchy(TypeElement type, List<TypeElement> found) {
        if (found.contains(type)) return;
        element(type.getSuperclass()).ifPresent(parent -> addHierarchy(parent, found));
        for (TypeMirror parent : type.getInterfaces()) element(parent).ifPresent(e -> addHierarchy(e, found));
        found.add(type);
    }

    private Optional<DeclaredType> as(TypeMirror type, Class<?> supertype) {
        List<? extends TypeMirror> parents;
        switch (type.getKind()) {
            case DECLARED -> {
                if (isExactly(type, supertype)) return Optional.of((DeclaredType) type);
                parents = types.directSupertypes(withoutWildcards((DeclaredType) type));
            }
            case TYPEVAR -> parents = List.of(((TypeVariable) type).getUpperBound());
            case INTERSECTION -> parents = ((IntersectionType) type).getBounds();
            case WILDCARD -> parents = List.of(upperBound(type));
            default -> parents = List.of();
        }
        return parents.stream().flatMap(p -> as(p, supertype).stream()).findFirst();
    }

    private TypeName declaredName(DeclaredType type) {
        ClassName raw = ClassName.get((TypeElement) type.asElement());
        List<TypeName> arguments =
                type.getTypeArguments().stream().map(this::name).toList();
        if (type.getEnclosingType().getKind() == TypeKind.DECLARED
                && !type.asElement().getModifiers().contains(Modifier.STATIC)
                && name(type.getEnclosingType()) instanceof ParameterizedTypeName outer) {
            return outer.nestedClass(raw.simpleName(), arguments);
        }
        return arguments.isEmpty() ? raw : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
    }

    private TypeName wildcardName(WildcardType type) {
        if (type.getSuperBound() != null) return WildcardTypeName.supertypeOf(name(type.getSuperBound()));
        return WildcardTypeName.subtypeOf(
                type.getExtendsBound() == null ? ClassName.OBJECT : name(type.getExtendsBound()));
    }

    private static TypeKind primitiveKind(Class<?> type) {
        return TypeKind.valueOf(type.getName().toUpperCase(Locale.ROOT));
    }
}
