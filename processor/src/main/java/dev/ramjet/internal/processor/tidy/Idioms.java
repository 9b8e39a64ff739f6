package dev.ramjet.internal.processor.tidy;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Replaces whole loops by calls to the runtime's kernels. */
public final class Idioms {
    /** The call that adds one rectangle to a bounds fold. */
    public static final String ADD_RECTANGLE = "$L.add($L, $L, $L, $L, $L)";

    private Idioms() {}

    /** A loop that only adds the rows of five columns to a bounds fold hands the columns over. */
    static List<Step> apply(Step step) {
        if (!(step instanceof Step.For loop)) return List.of(step);
        Map<Var, Code> named = new HashMap<>();
        List<Step> others = new ArrayList<>();
        for (Step inner : Notes.without(loop.body())) {
            if (inner instanceof Step.Let let && let.value().as(Op.LOAD) != null) named.put(let.target(), let.value());
            else others.add(inner);
        }
        if (others.size() != 1
                || !(others.get(0) instanceof Step.Do run)
                || !(Walk.substitute(run.code(), each -> named.getOrDefault(each, each)) instanceof Code.Java add)
                || !add.format().equals(ADD_RECTANGLE)) {
            return List.of(step);
        }
        List<Code> operands = Walk.operands(add);
        List<Object> arguments = new ArrayList<>(operands.subList(0, 1));
        for (Code operand : operands.subList(1, operands.size())) {
            Code.Operation load = operand.as(Op.LOAD);
            if (load == null || !load.right().equals(loop.index()) || !(load.left() instanceof Var)) {
                return List.of(step);
            }
            arguments.add(load.left());
        }
        arguments.addAll(List.of(loop.from(), loop.to()));
        Code all = new Code.Java(TypeName.VOID, Code.Effect.WRITES, "$L.addAll($L, $L, $L, $L, $L, $L, $L)", arguments);
        return Stream.concat(loop.body().stream().filter(Step.Note.class::isInstance), Stream.of(new Step.Do(all)))
                .toList();
    }
}
