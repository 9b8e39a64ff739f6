package dev.ramjet.internal.collection;

import dev.ramjet.internal.value.NumberText;
import java.math.RoundingMode;

/** Arithmetic that is more than an operator. */
public final class Numbers {
    /** No double has digits further from the point than this. */
    private static final int MAX_PLACES = 400;

    private Numbers() {}

    /** Rounds the shortest decimal that stands for the number, so that 1.005 is a half. Halves go towards +Infinity. */
    public static double round(int decimals, double number) {
        if (!Double.isFinite(number)) return number;
        RoundingMode mode = number < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
        int places = Math.max(-MAX_PLACES, Math.min(decimals, MAX_PLACES));
        return NumberText.shortest(number).setScale(places, mode).doubleValue();
    }
}
