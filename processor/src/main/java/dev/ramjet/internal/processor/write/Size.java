package dev.ramjet.internal.processor.write;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.List;

/** An upper bound on the bytecode of some steps. HotSpot does not compile a method of more than 8,000 bytes. */
final class Size {
    static final int LIMIT = 7900;

    private Size() {}

    static int of(List<Step> steps) {
        return Walk.all(steps).stream().mapToInt(Size::own).sum();
    }

    /** Without the step's blocks. */
    static int own(Step step) {
        int size = step instanceof Step.Note ? 0 : step instanceof Step.Using ? 70 : step instanceof Step.For ? 30 : 6;
        for (Code code : Walk.codes(step)) {
            for (Code part : Walk.parts(code)) {
                size += part instanceof Code.Java java
                        ? 12 + 4 * java.arguments().size()
                        : part.isAtom() ? 4 : part.is(Code.BOOLEAN) ? 9 : 6;
            }
        }
        return size;
    }
}
