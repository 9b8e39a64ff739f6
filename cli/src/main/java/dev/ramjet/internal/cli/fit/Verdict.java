package dev.ramjet.internal.cli.fit;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.value.JsObject;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The answer for the shapes so far. It takes each as the input has it, and keeps only the offenders' indexes. */
public final class Verdict implements Consumer<Rect> {
    private final Check check;
    private Bounds bounds = Bounds.EMPTY;
    private long count;
    private long[] outside = new long[16];
    private int offenders;

    public Verdict(Check check) {
        this.check = check;
    }

    @Override
    public void accept(Rect written) {
        Bounds shape = check.bounds(written);
        bounds = bounds.union(shape);
        if (!shape.within(check.outline())) {
            if (offenders == outside.length) outside = Arrays.copyOf(outside, 2 * offenders);
            outside[offenders++] = count;
        }
        count++;
    }

    public boolean fits() {
        return offenders == 0;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** What the command prints: {@code fits}, {@code count}, {@code bounds} and {@code outside}. */
    public JsObject toValue() {
        JsObject value = new JsObject();
        value.put("fits", fits());
        value.put("count", count);
        value.put("bounds", boundsValue());
        value.put("outside", outside());
        return value;
    }

    private @Nullable JsObject boundsValue() {
        if (count == 0) return null;
        JsObject value = new JsObject();
        value.put("minX", bounds.minX());
        value.put("minY", bounds.minY());
        value.put("maxX", bounds.maxX());
        value.put("maxY", bounds.maxY());
        return value;
    }

    /** A view, since millions of boxed indexes would take several times the room. */
    private List<Long> outside() {
        long[] indexes = outside;
        int size = offenders;
        return new AbstractList<>() {
            @Override
            public Long get(int index) {
                return indexes[index];
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
