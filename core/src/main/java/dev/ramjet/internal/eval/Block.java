package dev.ramjet.internal.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a function or a block, while it is compiled. Blocks share their function's frame, except that a loop
 * which makes closures has a frame for each turn.
 */
final class Block {
    /** How a variable behaves. Those that are checked hold {@link Signal#UNSET} until they are declared. */
    enum Role {
        PLAIN,
        CHECKED,
        CONSTANT,
        /** Assigned without being declared, as sloppy JavaScript allows. */
        IMPLICIT
    }

    /** A variable as seen from some block: {@code depth} frames out, at {@code index}. */
    record Slot(int depth, int index, Role role) {
        @SuppressWarnings("NullAway") // Compiling proved that there are so many enclosing frames.
        @Nullable
        Object[] frameOf(@Nullable Object[] innermost) {
            @Nullable Object[] frame = innermost;
            for (int i = 0; i < depth; i++) {
                frame = (@Nullable Object[]) frame[0];
            }
            return frame;
        }
    }

    private final Unit unit;
    private final @Nullable Block parent;
    private final Block frameOwner;
    private final Map<String, Slot> variables = new HashMap<>();
    private int frameSize = 1;

    /** The outermost block. */
    Block(Unit unit) {
        this(unit, null, true);
    }

    private Block(Unit unit, @Nullable Block parent, boolean ownFrame) {
        this.unit = unit;
        this.parent = parent;
        this.frameOwner = ownFrame || parent == null ? this : parent.frameOwner;
    }

    Block nested(boolean ownFrame) {
        return new Block(unit, this, ownFrame);
    }

    Unit unit() {
        return unit;
    }

    /** The length of this block's frame, which is final once all inside the frame's owner is compiled. */
    int frameSize() {
        return frameOwner.frameSize;
    }

    /** Adds a variable, and returns its index. */
    int declare(String name, Role role) {
        int index = frameOwner.frameSize++;
        variables.put(name, new Slot(0, index, role));
        return index;
    }

    /** The variable that this very block declares by that name. */
    @Nullable
    Slot own(String name) {
        return variables.get(name);
    }

    @Nullable
    Slot resolve(String name) {
        int depth = 0;
        for (Block block = this; block != null; block = block.parent) {
            Slot slot = block.variables.get(name);
            if (slot != null) {
                return new Slot(depth, slot.index(), slot.role());
            }
            depth += block.frameOwner == block ? 1 : 0;
        }
        return null;
    }

    /** Every name that is in scope here. */
    Set<String> names() {
        Set<String> names = parent == null ? unit.scope().names() : parent.names();
        names.addAll(variables.keySet());
        return names;
    }
}
