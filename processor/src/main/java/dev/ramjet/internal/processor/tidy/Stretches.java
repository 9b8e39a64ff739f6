package dev.ramjet.internal.processor.tidy;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Label;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives a loop a twin without its counters, for the iterations that are sure to take the {@link UsualPath}. The twin is
 * a plain counted loop, which C2 keeps in registers and which may have a vector form.
 */
final class Stretches {
    private final Step.For loop;
    private final UsualPath path;

    private Stretches(Step.For loop, UsualPath path) {
        this.loop = loop;
        this.path = path;
    }

    static List<Step> split(List<Step> steps) {
        return block(steps, false);
    }

    private static List<Step> block(List<Step> steps, boolean inLoop) {
        List<Step> result = new ArrayList<>();
        for (Step original : steps) {
            boolean repeats = original instanceof Step.For || original instanceof Step.Loop;
            Step step = Walk.mapBlocks(original, inner -> block(inner, inLoop || repeats));
            result.addAll(step instanceof Step.For loop ? split(loop, inLoop) : List.of(step));
        }
        return result;
    }

    private static List<Step> split(Step.For loop, boolean inLoop) {
        UsualPath path = loop.from().isInteger(0) ? UsualPath.of(loop) : null;
        if (path == null) return List.of(loop);
        Stretches stretches = new Stretches(loop, path);
        if (inLoop) return stretches.wholeOrNone();
        return Walk.all(path.steps, Step.For.class).isEmpty() ? List.of(loop) : stretches.start();
    }

    /** An inner loop is often short, and then fast only with a limit that is the same each time. */
    private List<Step> wholeOrNone() {
        Code count = Folding.cast(Code.LONG, loop.to());
        Stream<Code> positive =
                loop.to().as(Op.LENGTH) == null ? Stream.of(Folding.of(Op.GREATER, count, Code.of(0L))) : Stream.of();
        Stream<Code> fits = rooms().map(room -> Folding.of(Op.AT_MOST, count, room));
        Code test = all(Stream.of(positive, premises(), fits).flatMap(each -> each));
        return List.of(new Step.If(test, twin(loop.to()), Notes.erased(List.of(loop))));
    }

    /** The twin takes as many iterations as it can, and the loop goes on from there. */
    private List<Step> start() {
        Var whole = new Var(loop.index().type(), "whole", loop.index().origin(), true);
        Code least = rooms().reduce(Folding.cast(Code.LONG, loop.to()), (a, b) -> Folding.of(Op.MIN, a, b));
        List<Step> usual = new ArrayList<>();
        usual.add(new Step.Assign(whole, Folding.cast(whole.type(), Folding.of(Op.MAX, least, Code.of(0L)))));
        usual.addAll(twin(whole));
        return List.of(
                new Step.Let(whole, Code.zero(whole.type())),
                new Step.If(all(premises()), usual, List.of()),
                new Step.For(loop.label(), loop.index(), whole, loop.to(), Notes.erased(loop.body())));
    }

    /** What {@link #rooms} relies on: that the arrays exist, and each counter is short of its bounds and nears them. */
    private Stream<Code> premises() {
        Stream<Code> present = path.invariants().stream()
                .flatMap(code -> Walk.parts(code).stream())
                .flatMap(code -> Stream.ofNullable(code.as(Op.LENGTH)))
                .map(length -> Folding.of(
                        Op.UNEQUAL, length.left(), Code.zero(length.left().type())));
        Stream<Code> moving = path.counters.values().stream()
                .map(counter -> Folding.of(
                        Op.GREATER, counter.amount(), Code.zero(counter.amount().type())));
        Stream<Code> isShort = path.bounds.keySet().stream()
                .map(bound ->
                        Folding.of(counterOf(bound).rises() ? Op.LESS : Op.GREATER, bound.counter(), bound.value()));
        return Stream.of(present, moving, isShort).flatMap(each -> each);
    }

    /** For each bound, how many iterations stay short of it. A distance that overflows only gives too few. */
    private Stream<Code> rooms() {
        Code one = Code.of(1L);
        return path.bounds.entrySet().stream().map(entry -> {
            UsualPath.Counter counter = counterOf(entry.getKey());
            Code from = Folding.cast(Code.LONG, counter.variable());
            Code to = Folding.cast(Code.LONG, entry.getKey().value());
            Code distance = counter.rises() ? Folding.of(Op.SUBTRACT, to, from) : Folding.of(Op.SUBTRACT, from, to);
            boolean afterMoving = entry.getValue();
            if (counter.amount().isInteger(1)) return afterMoving ? Folding.of(Op.SUBTRACT, distance, one) : distance;
            Code moves = Folding.of(
                    Op.DIVIDE, Folding.of(Op.SUBTRACT, distance, one), Folding.cast(Code.LONG, counter.amount()));
            return afterMoving ? moves : Folding.of(Op.ADD, moves, one);
        });
    }

    /** The first iterations. They work each counter out from the index, and it moves once, after them. */
    private List<Step> twin(Code count) {
        List<Step> body = new ArrayList<>();
        Set<Var> moved = new HashSet<>();
        for (Step step : path.steps) {
            if (step instanceof Step.Assign assign && path.counters.containsKey(assign.target())) {
                moved.add(assign.target());
            } else {
                body.addAll(Walk.rewrite(
                        List.of(step),
                        inner -> List.of(Walk.mapCodes(
                                inner, code -> Walk.substitute(code, each -> current(each, moved))))));
            }
        }
        List<Step> steps =
                new ArrayList<>(Walk.copy(List.of(new Step.For(new Label(), loop.index(), loop.from(), count, body))));
        path.counters.forEach((variable, counter) -> steps.add(new Step.Assign(variable, after(counter, count))));
        return steps;
    }

    private Code current(Var variable, Set<Var> moved) {
        UsualPath.Counter counter = path.counters.get(variable);
        if (counter == null) return variable;
        Code ahead = new Code.Literal(loop.index().type(), moved.contains(variable) ? 1L : 0L);
        return after(counter, Folding.of(Op.ADD, loop.index(), ahead));
    }

    private static Code after(UsualPath.Counter counter, Code moves) {
        Code total = Folding.of(Op.MULTIPLY, Folding.cast(counter.variable().type(), moves), counter.amount());
        return Folding.of(counter.rises() ? Op.ADD : Op.SUBTRACT, counter.variable(), total);
    }

    private UsualPath.Counter counterOf(UsualPath.Bound bound) {
        return Objects.requireNonNull(path.counters.get(bound.counter()));
    }

    private static Code all(Stream<Code> tests) {
        return tests.distinct().reduce(Code.TRUE, (a, b) -> Folding.of(Op.AND, a, b));
    }
}
