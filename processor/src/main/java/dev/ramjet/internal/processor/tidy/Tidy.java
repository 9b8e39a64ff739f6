package dev.ramjet.internal.processor.tidy;

import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.List;

/** Applies the rewrites of this package until none changes anything. */
public final class Tidy {
    private static final int MOST_ROUNDS = 30;

    private Tidy() {}

    /** Tidies a method's whole body. */
    public static List<Step> method(List<Step> steps) {
        List<Step> plain = settle(Notes.thin(steps));
        List<Step> split = Stretches.split(plain);
        return split.equals(plain) ? plain : settle(split);
    }

    private static List<Step> settle(List<Step> steps) {
        List<Step> current = steps;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Step> next = Copies.propagate(Exits.flatten(current));
            next = DeadCode.remove(next);
            next = Branches.simplify(Temporaries.inline(next));
            next = Walk.rewrite(next, Idioms::apply);
            if (next.equals(current)) break;
            current = next;
        }
        return Exits.flatten(current);
    }

    /** Tidies a loop's body, keeping what it does to variables from outside. */
    public static List<Step> part(List<Step> steps) {
        return settle(Notes.thin(Notes.erased(steps)));
    }
}
