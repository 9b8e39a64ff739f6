package dev.ramjet.internal.processor.compile;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.stream.Split;
import dev.ramjet.internal.processor.tidy.Tidy;
import dev.ramjet.internal.processor.value.Layout;
import dev.ramjet.internal.processor.value.RowFormat;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.write.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The three routines that run a pipeline in parts: the loop over one part, the merge of two states, and the finish.
 *
 * <p>Each begins with the code before the loop, so that it needs only the method's parameters. A state is a buffer of
 * one row: whether the loop stopped early, and then the loop's variables. Arrays that the loop fills are not state: all
 * parts share them.
 */
final class Parts {
    private final Staging s;
    private final Split split;
    private final List<Var> state;
    private final List<Var> shared;
    private final RowFormat format;
    private final boolean reassociate;

    Parts(Split split, boolean reassociate) {
        this.s = split.s();
        this.split = split;
        this.reassociate = reassociate;
        this.shared = split.state().stream()
                .filter(each -> each.type() instanceof ArrayTypeName && s.mergeOf(each) == null)
                .toList();
        this.state =
                split.state().stream().filter(each -> !shared.contains(each)).toList();
        this.format = new RowFormat(
                s,
                Stream.concat(Stream.of(Code.BOOLEAN), state.stream().map(Var::type))
                        .toList());
    }

    List<Var> shared() {
        return shared;
    }

    /** Whether the result is nothing but a list that the loop adds to. */
    boolean elementwise() {
        List<Step> finish = Tidy.part(split.finish());
        return state.size() == 1
                && state.get(0).type() instanceof ParameterizedTypeName list
                && list.rawType().equals(ClassName.get(ArrayList.class))
                && finish.stream()
                        .allMatch(step -> step instanceof Step.Return
                                || (step instanceof Step.Let let && let.value().isAtom()));
    }

    /** The loop is given the label to leave by and its body, and is written by the caller. */
    Routine part(String name, List<Var> parameters, Consumer<List<Step>> loop) {
        return routine(name, Layout.BUFFER, parameters, () -> {
            Var stopped = s.variable("stopped", Code.FALSE);
            loop.accept(Exits.redirect(
                    split.loop().body(),
                    split.loop().label(),
                    exit -> List.of(new Step.Assign(stopped, Code.TRUE), exit)));
            Var buffer = format.create("state");
            save(buffer, format.add(buffer), stopped);
        });
    }

    Routine merge(String name, List<Var> parameters) {
        Var earlier = parameter(Layout.BUFFER, "earlier");
        Var later = parameter(Layout.BUFFER, "later");
        return routine(name, Layout.BUFFER, with(parameters, earlier, later), () -> {
            List<Code> initial =
                    state.stream().map(each -> s.let(s.variable(null, each))).toList();
            restore(earlier);
            List<Code> theirs = format.load(later, Code.of(0));
            split.merge(
                    state,
                    each -> initial.get(state.indexOf(each)),
                    each -> theirs.get(1 + state.indexOf(each)),
                    reassociate);
            save(earlier, Code.of(0), theirs.get(0));
        });
    }

    Routine finish(String name, TypeName result, List<Var> parameters) {
        Var total = parameter(Layout.BUFFER, "state");
        return routine(name, result, with(parameters, total), () -> {
            restore(total);
            s.emit(split.finish());
        });
    }

    Var parameter(TypeName type, String name) {
        return new Var(type, name, s.span(), false);
    }

    static List<Var> with(List<Var> parameters, Var... more) {
        return Stream.concat(parameters.stream(), Stream.of(more)).toList();
    }

    private Routine routine(String name, TypeName result, List<Var> parameters, Runnable rest) {
        List<Step> steps = new ArrayList<>(split.start());
        steps.removeIf(step -> step instanceof Step.Let let && shared.contains(let.target()));
        steps.addAll(s.capture(rest));
        return new Routine(name, result, parameters, Tidy.method(steps));
    }

    private void restore(Code buffer) {
        List<Code> values = format.load(buffer, Code.of(0));
        for (int i = 0; i < state.size(); i++) s.assign(state.get(i), values.get(i + 1));
    }

    private void save(Code buffer, Code row, Code stopped) {
        format.store(
                buffer, row, Stream.concat(Stream.of(stopped), state.stream()).toList());
        s.emit(new Step.Return(buffer));
    }
}
