package dev.ramjet.internal.processor.loop;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a loop that pushes elements into a state machine that is asked for one at a time.
 *
 * <p>A block that can be left in its middle gets a counter that says how far it has come, and its variables move
 * outside. A loop whose body ends at the yield needs none: it simply goes on from its head.
 */
public final class Coroutine {
    private final Step.Mark yield;
    private final Span origin;
    private final List<Step> declarations = new ArrayList<>();

    /** A step that can be entered again, and what prepares it for a fresh run. */
    private record Resumable(List<Step> start, List<Step> resume) {}

    /** The producer has this mark after each element that it has put aside. */
    public Coroutine(Step.Mark yield, Span origin) {
        this.yield = yield;
        this.origin = origin;
    }

    /** Whether the producer can be turned: it cannot pause within a resource that it opens part-way. */
    public boolean accepts(List<Step> producer) {
        if (last(producer) instanceof Step.Using using && !yields(front(producer))) return accepts(using.body());
        return Walk.all(producer).stream()
                .noneMatch(step -> (step instanceof Step.Using || step instanceof Step.Pass) && yields(List.of(step)));
    }

    /**
     * Writes a consumer around the producer.
     *
     * @param consumer gets a way to write a pull, which puts the next element aside or else runs the given steps
     */
    public List<Step> drive(List<Step> producer, Function<UnaryOperator<List<Step>>, List<Step>> consumer) {
        int first = 0;
        while (first < producer.size() && !yields(producer.subList(first, first + 1))) first++;
        List<Step> result = new ArrayList<>(producer.subList(0, first));
        List<Step> rest = producer.subList(first, producer.size());
        if (rest.size() == 1 && rest.get(0) instanceof Step.Using using) {
            result.add(new Step.Using(using.target(), using.value(), drive(using.body(), consumer)));
            return result;
        }
        Resumable machine = rest.size() == 1 && !endsAtYield(rest) ? step(rest.get(0)) : block(rest);
        result.addAll(declarations);
        result.addAll(machine.start());
        result.addAll(consumer.apply(atEnd -> {
            Label got = new Label();
            List<Step> body = new ArrayList<>(
                    Walk.rewrite(Walk.copy(machine.resume()), step -> List.of(step.equals(yield) ? exit(got) : step)));
            body.addAll(atEnd);
            return List.of(new Step.Scope(got, body));
        }));
        return result;
    }

    private Resumable block(List<Step> steps) {
        if (!yields(steps)) return new Resumable(List.of(), steps);
        Var phase = state("phase", Code.INT);
        List<Step> resume = new ArrayList<>();
        List<Step> pending = new ArrayList<>();
        int phases = 0;
        for (Step step : steps) {
            if (!yields(List.of(step))) {
                pending.add(step);
                continue;
            }
            Resumable inner = endsAtYield(List.of(step)) ? null : step(step);
            List<Step> entry = new ArrayList<>(pending.stream().map(this::hoist).toList());
            pending.clear();
            entry.add(new Step.Assign(phase, Code.of(phases + 1)));
            entry.addAll(inner == null ? List.of(step) : inner.start());
            resume.add(inPhase(phase, phases++, entry));
            if (inner != null) {
                boolean isLast = !yields(steps.subList(indexOf(steps, step) + 1, steps.size()));
                resume.addAll(isLast ? inner.resume() : List.of(inPhase(phase, phases, inner.resume())));
            }
        }
        resume.addAll(pending);
        return new Resumable(List.of(new Step.Assign(phase, Code.of(0))), resume);
    }

    private Resumable step(Step step) {
        if (step instanceof Step.If branch) {
            Var taken = state("taken", Code.BOOLEAN);
            Resumable then = block(branch.then());
            Resumable otherwise = block(branch.otherwise());
            return new Resumable(
                    join(List.of(new Step.Assign(taken, branch.test())), join(then.start(), otherwise.start())),
                    List.of(new Step.If(taken, then.resume(), otherwise.resume())));
        }
        if (step instanceof Step.Loop outer
                && last(outer.body()) instanceof Step.For inner
                && endsAtYield(inner.body())
                && !yields(front(outer.body()))
                && !Exits.isLeft(inner)) {
            return rotated(outer, inner);
        }
        if (step instanceof Step.For loop) {
            Var next = state("next", loop.index().type());
            Resumable inner = step(stepped(loop, next, loop.to()));
            return new Resumable(join(List.of(new Step.Assign(next, loop.from())), inner.start()), inner.resume());
        }
        Step.Labelled labelled = (Step.Labelled) step;
        if (step instanceof Step.Loop && endsAtYield(labelled.body())) return new Resumable(List.of(), List.of(step));
        Resumable body = block(labelled.body());
        Step resumed = step instanceof Step.Loop
                ? new Step.Loop(labelled.label(), join(body.resume(), body.start()))
                : new Step.Scope(labelled.label(), body.resume());
        return new Resumable(body.start(), List.of(resumed));
    }

    /** A counted loop whose count is kept outside it. */
    private Step.Loop stepped(Step.For loop, Var next, Code limit) {
        List<Step> head = List.of(
                new Step.If(Folding.of(Op.AT_LEAST, next, limit), List.of(exit(loop.label())), List.of()),
                new Step.Let(loop.index(), next),
                new Step.Assign(next, Folding.of(Op.ADD, next, new Code.Literal(next.type(), 1L))));
        return new Step.Loop(loop.label(), join(head, loop.body()));
    }

    /** Two nested loops need no phase either: the inner one goes first, and begins as one that has run out. */
    private Resumable rotated(Step.Loop outer, Step.For inner) {
        Var next = state("next", inner.index().type());
        Var limit = state("limit", inner.index().type());
        List<Step> body = new ArrayList<>(List.of(stepped(inner, next, limit)));
        front(outer.body()).forEach(step -> body.add(hoist(step)));
        body.addAll(List.of(new Step.Assign(next, inner.from()), new Step.Assign(limit, inner.to())));
        return new Resumable(List.of(new Step.Assign(limit, next)), List.of(new Step.Loop(outer.label(), body)));
    }

    /** Whether nothing is left to do in the steps once they have yielded. */
    private boolean endsAtYield(List<Step> steps) {
        if (!yields(steps)) return true;
        Step last = last(steps);
        if (yields(front(steps))) return false;
        return yield.equals(last)
                || (last instanceof Step.If branch && endsAtYield(branch.then()) && endsAtYield(branch.otherwise()));
    }

    private boolean yields(List<Step> steps) {
        return Walk.all(steps).contains(yield);
    }

    private Step hoist(Step step) {
        if (!(step instanceof Step.Let let)) return step;
        declarations.add(new Step.Let(let.target(), Code.zero(let.target().type())));
        return new Step.Assign(let.target(), let.value());
    }

    private Var state(String hint, TypeName type) {
        Var variable = new Var(type, hint, origin, true);
        declarations.add(new Step.Let(variable, Code.zero(type)));
        return variable;
    }

    private Step exit(Label label) {
        return new Step.Break(label, origin, false);
    }

    private static Step inPhase(Var phase, int number, List<Step> steps) {
        return new Step.If(Folding.of(Op.EQUAL, phase, Code.of(number)), steps, List.of());
    }

    /** By identity: two yields are equal steps. */
    private static int indexOf(List<Step> steps, Step step) {
        return IntStream.range(0, steps.size())
                .filter(i -> steps.get(i) == step)
                .findFirst()
                .orElseThrow();
    }

    private static @Nullable Step last(List<Step> steps) {
        return steps.isEmpty() ? null : steps.get(steps.size() - 1);
    }

    private static List<Step> front(List<Step> steps) {
        return steps.subList(0, steps.size() - 1);
    }

    private static List<Step> join(List<Step> first, List<Step> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
