package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ramjet.runtime.Lanes;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The two nested classes that hold a generated class's vector code, and decide whether it runs. */
final class Kernels {
    private final ClassName owner;
    private final List<Kernel> kernels = new ArrayList<>();

    Kernels(ClassName owner) {
        this.owner = owner;
    }

    ClassName name() {
        return owner.nestedClass("Vectorized$");
    }

    ClassName support() {
        return owner.nestedClass("Vectors$");
    }

    void addAll(List<Kernel> more) {
        kernels.addAll(more);
    }

    List<TypeSpec> classes() {
        if (kernels.isEmpty()) return List.of();
        Set<Species> species = EnumSet.noneOf(Species.class);
        kernels.forEach(kernel -> species.addAll(kernel.body().lanes.species));
        return List.of(
                TypeSpec.classBuilder(support())
                        .addJavadoc("Decides once, on first use, whether vector code runs.\n")
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .addField(FieldSpec.builder(boolean.class, "ENABLED", Modifier.STATIC, Modifier.FINAL)
                                .initializer("$T.enabledFor($T.lookup())", Lanes.class, MethodHandles.class)
                                .build())
                        .build(),
                TypeSpec.classBuilder(name())
                        .addJavadoc("The vector forms of the loops above. Only this class needs the vector module.\n")
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .addFields(species.stream().map(Species::field).toList())
                        .addMethods(kernels.stream()
                                .flatMap(kernel -> kernel.methods().stream())
                                .toList())
                        .build());
    }
}
