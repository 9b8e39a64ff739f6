package dev.ramjet.internal.processor.value;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where Java values of some types lie in a row of a {@link Buffer}. */
public record RowFormat(Staging s, List<TypeName> types) {
    public Var create(String hint) {
        s.unrepeatable();
        long numbers = types.stream().filter(TypeName::isPrimitive).count();
        return s.create(Layout.BUFFER, hint, "new $T($L, $L)", Layout.BUFFER, numbers, types.size() - numbers);
    }

    /** Adds a row of zeros, and gives its index. */
    public Code add(Code buffer) {
        Code row = s.java(Code.INT, Code.Effect.WRITES, "$L.add()", buffer);
        ((Var) row).suggest("row");
        return row;
    }

    /** Writes the values that are not null. */
    public void store(Code buffer, Code row, List<? extends @Nullable Code> values) {
        for (int i = 0; i < values.size(); i++) {
            Code value = values.get(i);
            if (value != null) s.change("$L.set$L($L, $L, $L)", buffer, kind(i), row, column(i), value);
        }
    }

    public List<Code> load(Code buffer, Code row) {
        List<Code> values = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            TypeName type = types.get(i);
            values.add(
                    type.isPrimitive()
                            ? s.java(type, Code.Effect.READS, "$L.get$L($L, $L)", buffer, kind(i), row, column(i))
                            : s.java(
                                    type, Code.Effect.READS, "$L.<$T>getObject($L, $L)", buffer, type, row, column(i)));
        }
        return values;
    }

    private String kind(int leaf) {
        String type = types.get(leaf).toString();
        return types.get(leaf).isPrimitive() ? Character.toUpperCase(type.charAt(0)) + type.substring(1) : "Object";
    }

    private long column(int leaf) {
        return types.subList(0, leaf).stream()
                .filter(type -> type.isPrimitive() == types.get(leaf).isPrimitive())
                .count();
    }
}
