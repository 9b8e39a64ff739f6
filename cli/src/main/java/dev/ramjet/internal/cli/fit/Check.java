package dev.ramjet.internal.cli.fit;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Point;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.value.Describe;
import java.util.List;

/**
 * What {@code fit} was asked: the outline, and what a shape's five numbers mean.
 *
 * @param topLeftPivot whether shapes turn about (x, y) rather than their centre
 * @param radians whether angles are radians rather than degrees
 */
public record Check(Bounds outline, boolean topLeftPivot, boolean radians) {
    private static final Point ORIGIN = new Point(0, 0);

    /** Reads the options. An outline that is missing, or is not four numbers, is a {@link UsageException}. */
    public static Check of(Options options) {
        String outline = options.value(Option.OUTLINE)
                .orElseThrow(() ->
                        new UsageException("fit needs --outline X,Y,WIDTH,HEIGHT, such as --outline 0,0,800,600"));
        return new Check(
                parseOutline(outline),
                options.value(Option.PIVOT).orElse("").equals("top-left"),
                options.has(Option.RADIANS));
    }

    /** The corners of a shape, given its numbers as the input has them. */
    public List<Point> vertices(Rect written) {
        Rect shape = inDegrees(written);
        if (!topLeftPivot) return shape.vertices();
        // Going by the centre would round the pivot, and could push a corner that touches the outline over it.
        return List.of(
                fromPivot(shape, 0, 0),
                fromPivot(shape, shape.width(), 0),
                fromPivot(shape, shape.width(), shape.height()),
                fromPivot(shape, 0, shape.height()));
    }

    /** The bounds of {@link #vertices}. */
    public Bounds bounds(Rect written) {
        return topLeftPivot ? Bounds.of(vertices(written)) : inDegrees(written).bounds();
    }

    private Rect inDegrees(Rect r) {
        return radians ? Rect.fromRadians(r.x(), r.y(), r.width(), r.height(), r.angle()) : r;
    }

    private static Point fromPivot(Rect shape, double right, double down) {
        Point offset = new Point(right, down).rotate(ORIGIN, shape.angle());
        return new Point(shape.x() + offset.x(), shape.y() + offset.y());
    }

    private static Bounds parseOutline(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length == 4) {
            double[] n = new double[4];
            for (int i = 0; i < 4; i++) {
                n[i] = ShapeFields.decimal(parts[i]);
            }
            if (Double.isFinite(n[0] + n[2]) && Double.isFinite(n[1] + n[3])) {
                return new Rect(n[0], n[1], n[2], n[3], 0).bounds();
            }
        }
        throw new UsageException(
                "--outline takes four numbers, X,Y,WIDTH,HEIGHT, such as 0,0,800,600, and not " + Describe.value(text));
    }
}
