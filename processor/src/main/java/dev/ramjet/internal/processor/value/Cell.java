package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Java variables that hold one value at a time. */
public record Cell(Layout layout, List<Var> variables) {
    /** A cell that must be set before it is read. */
    public static Cell empty(Staging s, String hint, Shape shape) {
        return declare(new Layout(s, shape), hint, List.of());
    }

    /** A cell for values of the shape, and for its first. */
    public static Cell of(Staging s, String hint, Shape shape, Value initial) {
        Layout layout = new Layout(s, Shapes.join(Shapes.of(s, initial), shape));
        return declare(layout, hint, layout.flatten(initial, true));
    }

    private static Cell declare(Layout layout, String hint, List<@Nullable Code> leaves) {
        List<Layout.Slot> slots = layout.slots(hint);
        List<Code> values = layout.filled(leaves);
        List<Var> variables = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            variables.add(layout.s().variable(slots.get(i).hint(), values.get(i)));
        }
        return new Cell(layout, variables);
    }

    public Value get() {
        return layout.rebuild(variables);
    }

    /** The value that this cell holds in another state of the same loop. */
    public Value in(Function<Var, Code> state) {
        return layout.rebuild(variables.stream().map(state).toList());
    }

    public void set(Value value) {
        assign(layout.flatten(value, true));
    }

    /** Sets a value that is used up before its source moves on. */
    public void lend(Value value) {
        assign(layout.flatten(value, false));
    }

    /** Takes over whatever a cell of the same shape holds. */
    public void copy(Cell other) {
        assign(new ArrayList<>(other.variables));
    }

    private void assign(List<@Nullable Code> leaves) {
        for (int i = 0; i < leaves.size(); i++) {
            Code leaf = leaves.get(i);
            if (leaf != null) layout.s().assign(variables.get(i), leaf);
        }
    }
}
