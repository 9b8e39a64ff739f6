package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ramjet.internal.processor.loop.Code;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The constants of a generated class. Each has a holder of its own, and so is made only if it is used. */
final class Constants {
    private final Map<Code.Constant, TypeSpec> holders = new LinkedHashMap<>();

    String nameOf(Code.Constant constant) {
        TypeSpec holder = holders.get(constant);
        if (holder == null) {
            holder = TypeSpec.classBuilder(constant.hint() + "$" + (holders.size() + 1))
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .addField(FieldSpec.builder(constant.value().type(), "VALUE", Modifier.STATIC, Modifier.FINAL)
                            .initializer(new Expressions(new Names(), this).write(constant.value()))
                            .build())
                    .build();
            holders.put(constant, holder);
        }
        return holder.name() + ".VALUE";
    }

    List<TypeSpec> holders() {
        return List.copyOf(holders.values());
    }
}
