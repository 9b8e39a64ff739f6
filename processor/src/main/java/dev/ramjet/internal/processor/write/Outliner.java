package dev.ramjet.internal.processor.write;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Label;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a routine that is too long for the JIT compiler into several methods of one class, whose fields are its
 * variables. A method that is left by a break returns the break's number.
 */
final class Outliner {
    private static final int PART = Size.LIMIT / 3;

    private final Span origin;
    private final List<Routine> parts = new ArrayList<>();

    Outliner(Span origin) {
        this.origin = origin;
    }

    /** The methods that were cut out. */
    List<Routine> parts() {
        return parts;
    }

    List<Step> shrink(List<Step> block) {
        if (Size.of(block) <= PART) return block;
        List<Step> steps =
                block.stream().map(step -> Walk.mapBlocks(step, this::shrink)).toList();
        while (Size.of(steps) > PART && steps.size() > 1) {
            List<Step> calls = new ArrayList<>();
            List<Step> part = new ArrayList<>();
            for (Step step : steps) {
                if (step instanceof Step.Return || Size.of(part) + Size.of(List.of(step)) > PART) {
                    calls.addAll(cut(part));
                }
                (step instanceof Step.Return ? calls : part).add(step);
            }
            calls.addAll(cut(part));
            if (Size.of(calls) >= Size.of(steps)) break;
            steps = calls;
        }
        return Size.of(steps) > PART && steps.size() == 1 && !(steps.get(0) instanceof Step.Return)
                ? cut(new ArrayList<>(steps))
                : steps;
    }

    /** Moves the steps to a method, and returns those that call it. */
    private List<Step> cut(List<Step> part) {
        if (part.isEmpty()) return List.of();
        Map<Label, Step.Break> exits = new LinkedHashMap<>();
        Usage.of(part).escapes().forEach(exit -> exits.putIfAbsent(exit.label(), exit));
        String name = "part" + (parts.size() + 1);
        Code call = new Code.Java(Code.INT, Code.Effect.VISIBLE, "$L()", List.of(name));
        Var outcome = new Var(Code.INT, "exit", origin, false);
        List<Step> calling =
                new ArrayList<>(List.of(exits.isEmpty() ? new Step.Do(call) : new Step.Let(outcome, call)));
        List<Step> body = new ArrayList<>(part);
        if (Exits.completes(body)) body.add(new Step.Return(Code.of(0)));
        for (Step.Break exit : exits.values()) {
            Code number = Code.of(calling.size());
            body = Exits.redirect(body, exit.label(), each -> List.of(new Step.Return(number)));
            calling.add(new Step.If(Folding.of(Op.EQUAL, outcome, number), List.of(exit), List.of()));
        }
        parts.add(new Routine(name, Code.INT, List.of(), body));
        part.clear();
        return calling;
    }
}
