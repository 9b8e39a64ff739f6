package dev.ramjet.internal.processor.loop;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What some steps do with variables and labels, in the order of the text.
 *
 * @param assigned the variables that get a new value
 * @param changed the variables whose objects are changed
 * @param escapes the breaks to labels outside the steps
 */
public record Usage(Set<Var> declared, Set<Var> read, Set<Var> assigned, Set<Var> changed, List<Step.Break> escapes) {
    public static Usage of(Step step) {
        return of(List.of(step));
    }

    public static Usage of(List<Step> steps) {
        Usage usage = new Usage(
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new ArrayList<>());
        usage.add(steps, new HashSet<>());
        return usage;
    }

    public static Set<Var> reads(Code code) {
        return of(new Step.Do(code)).read;
    }

    /** The strongest effect of any part of an expression. */
    public static Code.Effect effect(Code code) {
        Code.Effect effect = code instanceof Code.Java java ? java.effect() : Code.Effect.PURE;
        for (Code operand : Walk.operands(code)) {
            Code.Effect inner = effect(operand);
            if (inner.compareTo(effect) > 0) effect = inner;
        }
        return effect;
    }

    /** Whether an expression must run even if nothing uses its value. */
    public static boolean acts(Code code) {
        return effect(code).compareTo(Code.Effect.WRITES) >= 0;
    }

    /** Whether an expression is cheap and cannot throw, so that it may run where its value is not wanted. */
    public static boolean harmless(Code code) {
        if (!(code instanceof Code.Operation operation)) return code.isAtom();
        boolean divides = operation.op() == Op.DIVIDE || operation.op() == Op.REMAINDER;
        boolean risky = operation.op() == Op.LOAD
                || operation.op() == Op.LENGTH
                || (divides && !operation.is(Code.DOUBLE) && operation.right().integer() == null);
        return !risky && operation.operands().stream().allMatch(Usage::harmless);
    }

    /** The variables that are assigned or changed. */
    public Set<Var> written() {
        Set<Var> written = new LinkedHashSet<>(assigned);
        written.addAll(changed);
        return written;
    }

    /** The variables from outside that the steps mention. */
    public Set<Var> free() {
        Set<Var> free = new LinkedHashSet<>(read);
        free.addAll(assigned);
        free.removeAll(declared);
        return free;
    }

    private void add(List<Step> steps, Set<Label> inside) {
        for (Step step : steps) {
            if (step instanceof Step.Let let) declared.add(let.target());
            if (step instanceof Step.Using using) declared.add(using.target());
            if (step instanceof Step.For loop) declared.add(loop.index());
            if (step instanceof Step.Pass pass) declared.addAll(pass.element());
            if (step instanceof Step.Assign assign) assigned.add(assign.target());
            if (step instanceof Step.Store store && store.array() instanceof Var array) changed.add(array);
            if (step instanceof Step.Labelled labelled) inside.add(labelled.label());
            if (step instanceof Step.Break exit && !inside.contains(exit.label())) escapes.add(exit);
            Walk.codes(step).forEach(this::add);
            for (List<Step> block : Walk.blocks(step)) add(block, inside);
        }
    }

    private void add(Code code) {
        if (code instanceof Var variable) read.add(variable);
        List<Code> operands = Walk.operands(code);
        if (code instanceof Code.Java java
                && java.effect() == Code.Effect.WRITES
                && operands.get(0) instanceof Var receiver) {
            changed.add(receiver);
        }
        operands.forEach(this::add);
    }
}
