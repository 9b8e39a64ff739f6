package dev.ramjet.internal.processor.stream;

import dev.ramjet.internal.processor.value.Cell;
import dev.ramjet.internal.processor.value.Shape;
import dev.ramjet.internal.processor.value.Shapes;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A cell for a fold's state, whose shape is found by staging the fold again until no step widens it. */
public final class Accumulator {
    private static final int MOST_ATTEMPTS = 16;

    private final Staging s;
    private final Cell cell;

    /** Abandons an attempt. */
    private static final class Outgrown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Accumulator owner;
        final transient Shape shape;

        Outgrown(Accumulator owner, Shape shape) {
            super(null, null, false, false);
            this.owner = owner;
            this.shape = shape;
        }
    }

    private Accumulator(Staging staging, Cell cell) {
        this.s = staging;
        this.cell = cell;
    }

    /** Declares the state, writes the loop that sets it, and returns the cell. */
    public static Cell run(Staging s, String hint, Value initial, Consumer<Accumulator> loop) {
        Shape shape = Shape.NOTHING;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Shape tried = shape;
            List<Accumulator> made = new ArrayList<>();
            try {
                s.emit(s.capture(() -> {
                    made.add(new Accumulator(s, Cell.of(s, hint, tried, initial)));
                    loop.accept(made.get(0));
                }));
                return made.get(0).cell;
            } catch (Outgrown outgrown) {
                if (!made.contains(outgrown.owner)) throw outgrown;
                shape = outgrown.shape;
            }
        }
        throw s.error("the accumulator has no fixed type: it gains fields or depth with every element");
    }

    public Value get() {
        return cell.get();
    }

    public void set(Value value) {
        Shape shape = cell.layout().shape();
        Shape wider = Shapes.join(shape, Shapes.of(s, value));
        if (!wider.equals(shape)) throw new Outgrown(this, wider);
        cell.set(value);
    }
}
