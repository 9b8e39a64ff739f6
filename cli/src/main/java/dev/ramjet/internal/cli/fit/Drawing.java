package dev.ramjet.internal.cli.fit;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Point;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.value.NumberText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The picture of {@code --svg}, in the shapes' own coordinates. Colour is never the only sign: offenders also bear
 * their index, and the verdict is written out. No text from the input appears in it.
 */
final class Drawing {
    private static final int PIXELS = 900;

    /** Renderers compute in single precision, so a shape that reaches further would blank the whole picture. */
    private static final Bounds DRAWABLE = new Bounds(-1e30, -1e30, 1e30, 1e30);

    private final Check check;
    private final List<Rect> shapes;
    private final List<Integer> offenders = new ArrayList<>();
    private final Bounds view;

    /** The length, in the shapes' units, of one pixel. */
    private final double pixel;

    Drawing(Check check, List<Rect> shapes) {
        this.check = check;
        this.shapes = shapes;
        Bounds all = check.outline();
        for (int i = 0; i < shapes.size(); i++) {
            Bounds bounds = check.bounds(shapes.get(i));
            if (bounds.within(DRAWABLE)) all = all.union(bounds);
            if (!bounds.within(check.outline())) offenders.add(i);
        }
        double side = Math.max(all.maxX() - all.minX(), all.maxY() - all.minY());
        this.pixel = (side > 1e-30 ? Math.min(side, 1e31) : 1) / PIXELS;
        // A narrow design still leaves room for the caption.
        double right = Math.max(all.maxX(), all.minX() + 400 * pixel);
        this.view = new Bounds(
                all.minX() - 24 * pixel, all.minY() - 56 * pixel, right + 24 * pixel, all.maxY() + 24 * pixel);
    }

    void writeTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        double width = view.maxX() - view.minX();
        double height = view.maxY() - view.minY();
        String colour = offenders.isEmpty() ? "blue" : "red";
        out.write("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + Math.round(width / pixel) + "\" height=\""
                + Math.round(height / pixel) + "\" viewBox=\"" + number(view.minX()) + " " + number(view.minY()) + " "
                + number(width) + " " + number(height) + "\" role=\"img\" font-family=\"sans-serif\">\n");
        out.write("<title>" + caption() + "</title>\n");
        out.write("<rect" + box(view) + " fill=\"white\"/>\n");
        out.write("<g fill=\"slategray\" fill-opacity=\"0.2\" stroke=\"slategray\"" + stroke(1) + ">\n");
        for (int i = 0; i < shapes.size(); i++) {
            if (check.bounds(shapes.get(i)).within(check.outline())) out.write(polygon(i, "inside"));
        }
        out.write("</g>\n<rect class=\"outline\"" + box(check.outline()) + " fill=\"none\" stroke=\"" + colour + "\""
                + stroke(3) + "/>\n");
        if (!offenders.isEmpty()) writeOffenders(out);
        out.write(text(view.minX() + 24 * pixel, view.minY() + 34 * pixel, " font-size=\"18\"", caption()));
        out.write("</svg>\n");
        out.flush();
    }

    private void writeOffenders(Writer out) throws IOException {
        out.write("<g fill=\"red\" fill-opacity=\"0.25\" stroke=\"darkred\"" + stroke(2) + ">\n");
        for (int index : offenders) {
            if (check.bounds(shapes.get(index)).within(DRAWABLE)) out.write(polygon(index, "outside"));
        }
        out.write("</g>\n<g fill=\"darkred\" font-size=\"14\" font-weight=\"bold\" text-anchor=\"middle\">\n");
        for (int index : offenders) {
            Bounds b = check.bounds(shapes.get(index));
            if (b.within(DRAWABLE)) {
                out.write(text((b.minX() + b.maxX()) / 2, (b.minY() + b.maxY()) / 2, " y=\"5\"", "" + index));
            }
        }
        out.write("</g>\n");
    }

    private String caption() {
        if (shapes.isEmpty()) return "No shapes";
        if (offenders.isEmpty()) return shapes.size() == 1 ? "The shape fits" : "All " + shapes.size() + " shapes fit";
        long hidden = offenders.stream()
                .filter(index -> !check.bounds(shapes.get(index)).within(DRAWABLE))
                .count();
        return offenders.size() + " of " + shapes.size() + (shapes.size() == 1 ? " shape" : " shapes")
                + (offenders.size() == 1 ? " is outside" : " are outside")
                + (hidden == 0 ? "" : ", " + hidden + " too far to draw");
    }

    private String polygon(int index, String kind) {
        List<String> points = new ArrayList<>();
        for (Point vertex : check.vertices(shapes.get(index))) {
            points.add(number(vertex.x()) + "," + number(vertex.y()));
        }
        return "<polygon class=\"" + kind + "\" points=\"" + String.join(" ", points) + "\"><title>Shape " + index
                + "</title></polygon>\n";
    }

    /** Text is scaled rather than sized, since browsers clamp very small and very large fonts. */
    private String text(double x, double y, String attributes, String words) {
        return "<text transform=\"translate(" + number(x) + " " + number(y) + ") scale(" + number(pixel) + ")\""
                + attributes + ">" + words + "</text>\n";
    }

    private String box(Bounds b) {
        return " x=\"" + number(b.minX()) + "\" y=\"" + number(b.minY()) + "\" width=\"" + number(b.maxX() - b.minX())
                + "\" height=\"" + number(b.maxY() - b.minY()) + "\"";
    }

    private String stroke(int pixels) {
        return " stroke-width=\"" + number(pixels * pixel) + "\"";
    }

    /** Rounds to a hundredth of a pixel or finer. */
    private String number(double value) {
        if (!Double.isFinite(value)) return "0";
        int decimals = Math.max(0, 2 - (int) Math.floor(Math.log10(pixel)));
        return NumberText.of(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue());
    }
}
