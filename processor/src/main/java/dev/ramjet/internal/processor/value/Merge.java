package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Var;
import java.util.function.Function;

/** Writes code that takes the state of a loop over a later part of the input into the state of this one. */
public interface Merge {
    /** Reads each variable of the later state through the function. */
    void write(Function<Var, Code> later);
}
