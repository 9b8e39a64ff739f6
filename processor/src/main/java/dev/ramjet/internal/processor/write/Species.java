package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import javax.lang.model.element.Modifier;

/** The vector shapes of generated code. All have as many lanes as the widest vector has {@code long}s. */
enum Species {
    LONGS("Long", Long.class),
    DOUBLES("Double", Double.class),
    INTS("Int", Integer.class),
    FLOATS("Float", Float.class);

    private static final String PACKAGE = "jdk.incubator.vector";
    static final ClassName OPERATORS = ClassName.get(PACKAGE, "VectorOperators");

    private final String prefix;
    private final Class<?> box;

    Species(String prefix, Class<?> box) {
        this.prefix = prefix;
        this.box = box;
    }

    /** The species that computes values of a type. Whole numbers of every width take a {@code long} lane. */
    static Species computing(TypeName type) {
        return type.equals(Code.DOUBLE) || type.equals(TypeName.FLOAT) ? DOUBLES : LONGS;
    }

    ClassName vector() {
        return ClassName.get(PACKAGE, prefix + "Vector");
    }

    TypeName mask() {
        return ParameterizedTypeName.get(ClassName.get(PACKAGE, "VectorMask"), TypeName.get(box));
    }

    FieldSpec field() {
        ClassName species = ClassName.get(PACKAGE, "VectorSpecies");
        CodeBlock value = this == LONGS || this == DOUBLES
                ? CodeBlock.of("$T.SPECIES_PREFERRED", vector())
                : CodeBlock.of(
                        "$T.of($T.class,$W$T.forBitSize(LONGS.vectorBitSize() / 2))",
                        species,
                        TypeName.get(box).unbox(),
                        ClassName.get(PACKAGE, "VectorShape"));
        return FieldSpec.builder(
                        ParameterizedTypeName.get(species, TypeName.get(box)), name(), Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }
}
