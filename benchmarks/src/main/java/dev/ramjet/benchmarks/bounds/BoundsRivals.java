package dev.ramjet.benchmarks.bounds;

import static dev.ramjet.R.chain;
import static dev.ramjet.R.reduce;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Point;
import dev.ramjet.geometry.Rect;
import dev.ramjet.geometry.Rects;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The bounds without Ramjet's compiler or kernels. Each takes one sine and one cosine for a rectangle. */
final class BoundsRivals {
    private BoundsRivals() {}

    /** Works from the centre and half-extents, so it never finds a vertex. */
    static Bounds hand(Rects rects) {
        double[] x = rects.x();
        double[] y = rects.y();
        double[] width = rects.width();
        double[] height = rects.height();
        double[] angle = rects.angle();
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < x.length; i++) {
            double dx = width[i] / 2;
            double dy = height[i] / 2;
            double reachX = Math.abs(dx);
            double reachY = Math.abs(dy);
            if (angle[i] != 0) {
                double radians = Math.toRadians(angle[i]);
                double sin = Math.sin(radians);
                double cos = Math.cos(radians);
                reachX = Math.abs(dx * cos) + Math.abs(dy * sin);
                reachY = Math.abs(dx * sin) + Math.abs(dy * cos);
            }
            double centreX = x[i] + dx;
            double centreY = y[i] + dy;
            if (centreX - reachX < minX) minX = centreX - reachX;
            if (centreY - reachY < minY) minY = centreY - reachY;
            if (centreX + reachX > maxX) maxX = centreX + reachX;
            if (centreY + reachY > maxY) maxY = centreY + reachY;
        }
        return new Bounds(minX, minY, maxX, maxY);
    }

    static Bounds jts(List<Rect> rects) {
        Envelope envelope = new Envelope();
        AffineTransformation turn = new AffineTransformation();
        Coordinate corner = new Coordinate();
        for (Rect r : rects) {
            turn.setToRotation(Math.toRadians(r.angle()), r.x() + r.width() / 2, r.y() + r.height() / 2);
            for (int i = 0; i < 4; i++) {
                corner.x = r.x() + (i & 1) * r.width();
                corner.y = r.y() + (i >> 1) * r.height();
                envelope.expandToInclude(turn.transform(corner, corner));
            }
        }
        return bounds(envelope);
    }

    static Bounds streams(List<Rect> rects) {
        return bounds(rects.stream()
                .<Point>mapMulti((rect, out) -> vertices(rect).forEach(out))
                .collect(Envelope::new, (box, p) -> box.expandToInclude(p.x(), p.y()), Envelope::expandToInclude));
    }

    static Bounds naive(List<Rect> rects) {
        return reduce(BoundsRivals::including, Bounds.EMPTY, chain(BoundsRivals::vertices, rects));
    }

    private static List<Point> vertices(Rect r) {
        double sin = Math.sin(Math.toRadians(r.angle()));
        double cos = Math.cos(Math.toRadians(r.angle()));
        double dx = r.width() / 2;
        double dy = r.height() / 2;
        double x = r.x() + dx;
        double y = r.y() + dy;
        return List.of(
                new Point(x - dx * cos + dy * sin, y - dx * sin - dy * cos),
                new Point(x + dx * cos + dy * sin, y + dx * sin - dy * cos),
                new Point(x + dx * cos - dy * sin, y + dx * sin + dy * cos),
                new Point(x - dx * cos - dy * sin, y - dx * sin + dy * cos));
    }

    private static Bounds including(Bounds b, Point p) {
        return new Bounds(
                Math.min(b.minX(), p.x()),
                Math.min(b.minY(), p.y()),
                Math.max(b.maxX(), p.x()),
                Math.max(b.maxY(), p.y()));
    }

    private static Bounds bounds(Envelope e) {
        return new Bounds(e.getMinX(), e.getMinY(), e.getMaxX(), e.getMaxY());
    }
}
