package dev.ramjet;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Point;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.collection.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The part of {@link R} that does arithmetic and geometry. A result that is an {@code N} has the class of the wider operand, and throws {@link ArithmeticException} rather than overflow. */
abstract class RNumbers extends RValues {
    RNumbers() {}

    /** Their total, in the class of the wider. */
    public static <N extends Number> N add(N one, N other) {
        return Numbers.add(one, other);
    }

    /** The curried {@link #add(Number, Number)}. */
    public static <N extends Number> Function<N, N> add(N one) {
        return other -> add(one, other);
    }

    /** The first less the second. */
    public static <N extends Number> N subtract(N one, N other) {
        return Numbers.subtract(one, other);
    }

    /** The curried {@link #subtract(Number, Number)}. */
    public static <N extends Number> Function<N, N> subtract(N one) {
        return other -> subtract(one, other);
    }

    /** The first times the second. */
    public static <N extends Number> N multiply(N one, N other) {
        return Numbers.multiply(one, other);
    }

    /** The curried {@link #multiply(Number, Number)}. */
    public static <N extends Number> Function<N, N> multiply(N one) {
        return other -> multiply(one, other);
    }

    /** The first over the second, with its fraction. */
    public static <N extends Number> double divide(Number dividend, N divisor) {
        return dividend.doubleValue() / divisor.doubleValue();
    }

    /** The curried {@link #divide(Number, Number)}. */
    public static <N extends Number> Function<N, Double> divide(Number dividend) {
        return divisor -> divide(dividend, divisor);
    }

    /** The remainder, which has the sign of the dividend. */
    public static <N extends Number> N modulo(N dividend, N divisor) {
        return Numbers.remainder(dividend, divisor);
    }

    /** The curried {@link #modulo(Number, Number)}. */
    public static <N extends Number> Function<N, N> modulo(N dividend) {
        return divisor -> modulo(dividend, divisor);
    }

    /** The remainder from 0 up. The modulus must be positive. */
    public static int mathMod(long dividend, int modulus) {
        if (modulus < 1) throw new IllegalArgumentException("expected a positive modulus, but got " + modulus);
        return Math.floorMod(dividend, modulus);
    }

    /** The curried {@link #mathMod(long, int)}. */
    public static Function<Integer, Integer> mathMod(long dividend) {
        return modulus -> mathMod(dividend, modulus);
    }

    /** One more. */
    public static <N extends Number> N inc(N number) {
        return Numbers.add(number, (byte) 1);
    }

    /** The curried {@link #inc(Number)}. */
    public static <N extends Number> Function<N, N> inc() {
        return number -> inc(number);
    }

    /** One less. */
    public static <N extends Number> N dec(N number) {
        return Numbers.subtract(number, (byte) 1);
    }

    /** The curried {@link #dec(Number)}. */
    public static <N extends Number> Function<N, N> dec() {
        return number -> dec(number);
    }

    /** The number with its sign turned round. */
    public static <N extends Number> N negate(N number) {
        return Numbers.multiply(number, (byte) -1);
    }

    /** The curried {@link #negate(Number)}. */
    public static <N extends Number> Function<N, N> negate() {
        return number -> negate(number);
    }

    /** The total, added up from left to right in doubles, as Ramda does. {@code reduce(R::add, 0L)} is exact beyond 2^53. */
    public static <N extends Number> double sum(Iterable<N> numbers) {
        double total = 0;
        for (N number : numbers) {
            total += number.doubleValue();
        }
        return total;
    }

    /** The curried {@link #sum(Iterable)}. */
    public static <N extends Number> Function<List<N>, Double> sum() {
        return numbers -> sum(numbers);
    }

    /** All the numbers multiplied, in doubles. */
    public static <N extends Number> double product(Iterable<N> numbers) {
        return Folds.reduce((total, number) -> total * number.doubleValue(), 1.0, numbers);
    }

    /** The curried {@link #product(Iterable)}. */
    public static <N extends Number> Function<List<N>, Double> product() {
        return numbers -> product(numbers);
    }

    /** The total over the count; NaN for none. */
    public static <N extends Number> double mean(List<N> numbers) {
        return sum(numbers) / numbers.size();
    }

    /** The curried {@link #mean(List)}. */
    public static <N extends Number> Function<List<N>, Double> mean() {
        return numbers -> mean(numbers);
    }

    /** The middle number by size, or the mean of the middle two; NaN for none. */
    public static <N extends Number> double median(List<N> numbers) {
        return Untyped.call(Double.class, "median", numbers);
    }

    /** The curried {@link #median(List)}. */
    public static <N extends Number> Function<List<N>, Double> median() {
        return numbers -> median(numbers);
    }

    /** Rounds the number as it is written; a half goes up. */
    public static <N extends Number> double round(int decimals, N number) {
        return Numbers.round(decimals, number.doubleValue());
    }

    /** The curried {@link #round(int, Number)}. */
    public static <N extends Number> Function<N, Double> round(int decimals) {
        return number -> round(decimals, number);
    }

    /** The rounded total of one key's values, which may be numbers, their text, or missing. */
    public static <V> double sumProp(int decimals, String key, List<Map<String, V>> maps) {
        return Untyped.call(Double.class, "sumProp", decimals, key, maps);
    }

    /** The curried {@link #sumProp(int, String, List)}. */
    public static <V> Function<List<Map<String, V>>, Double> sumProp(int decimals, String key) {
        return maps -> sumProp(decimals, key, maps);
    }

    /** A rectangle's corners, after its rotation. */
    public static List<Point> vertices(Rect rectangle) {
        return new ArrayList<>(rectangle.vertices());
    }

    /** The curried {@link #vertices(Rect)}. */
    public static Function<Rect, List<Point>> vertices() {
        return rectangle -> vertices(rectangle);
    }

    /** A point after turning it clockwise about a centre. */
    public static Point rotatePoint(Point centre, double degrees, Point point) {
        return point.rotate(centre, degrees);
    }

    /** The curried {@link #rotatePoint(Point, double, Point)}. */
    public static Function<Point, Point> rotatePoint(Point centre, double degrees) {
        return point -> rotatePoint(centre, degrees, point);
    }

    /** The smallest upright box round some points. */
    public static Bounds bounds(Iterable<Point> points) {
        return Bounds.of(points);
    }

    /** The curried {@link #bounds(Iterable)}. */
    public static Function<List<Point>, Bounds> bounds() {
        return points -> bounds(points);
    }

    /** Whether bounds fit in an outline. Touching it is inside. */
    public static boolean within(Bounds outline, Bounds bounds) {
        return bounds.within(outline);
    }

    /** The curried {@link #within(Bounds, Bounds)}. */
    public static Condition<Bounds> within(Bounds outline) {
        return bounds -> within(outline, bounds);
    }
}
