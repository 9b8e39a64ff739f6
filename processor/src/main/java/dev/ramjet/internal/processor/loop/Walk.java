package dev.ramjet.internal.processor.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Traverses and rebuilds the loop form. */
public final class Walk {
    private Walk() {}

    public static List<Code> operands(Code code) {
        if (code instanceof Code.Operation operation) return operation.operands();
        if (code instanceof Code.Java java) {
            return java.arguments().stream()
                    .filter(Code.class::isInstance)
                    .map(Code.class::cast)
                    .toList();
        }
        return List.of();
    }

    /** An expression and all expressions in it. */
    public static List<Code> parts(Code code) {
        List<Code> parts = new ArrayList<>(List.of(code));
        for (int i = 0; i < parts.size(); i++) parts.addAll(operands(parts.get(i)));
        return parts;
    }

    /** Rebuilds an expression with other expressions for its variables, folding what becomes constant. */
    public static Code substitute(Code code, Function<Var, Code> replacement) {
        if (code instanceof Var variable) return replacement.apply(variable);
        if (code instanceof Code.Operation operation) {
            List<Code> operands = new ArrayList<>();
            for (Code operand : operation.operands()) operands.add(substitute(operand, replacement));
            return Folding.of(operation.op(), operation.type(), operands, UnaryOperator.identity());
        }
        if (code instanceof Code.Java java) {
            List<Object> arguments = java.arguments().stream()
                    .map(each -> each instanceof Code inner ? substitute(inner, replacement) : each)
                    .toList();
            return new Code.Java(java.type(), java.effect(), java.format(), arguments);
        }
        return code;
    }

    /** The expressions of a step itself, without those of its blocks. */
    public static List<Code> codes(Step step) {
        if (step instanceof Step.Let let) return List.of(let.value());
        if (step instanceof Step.Assign assign) return List.of(assign.value());
        if (step instanceof Step.Store store) return List.of(store.array(), store.index(), store.value());
        if (step instanceof Step.Do run) return List.of(run.code());
        if (step instanceof Step.If branch) return List.of(branch.test());
        if (step instanceof Step.For loop) return List.of(loop.from(), loop.to());
        if (step instanceof Step.Using using) return List.of(using.value());
        if (step instanceof Step.Throw thrown) return List.of(thrown.exception());
        if (step instanceof Step.Return result) return List.of(result.value());
        return List.of();
    }

    public static List<List<Step>> blocks(Step step) {
        if (step instanceof Step.If branch) return List.of(branch.then(), branch.otherwise());
        if (step instanceof Step.Labelled labelled) return List.of(labelled.body());
        if (step instanceof Step.Using using) return List.of(using.body());
        return List.of();
    }

    /** The steps and all steps in them, in the order of the text. */
    public static List<Step> all(List<Step> steps) {
        List<Step> all = new ArrayList<>();
        collect(steps, all);
        return all;
    }

    private static void collect(List<Step> steps, List<Step> all) {
        for (Step step : steps) {
            all.add(step);
            for (List<Step> block : blocks(step)) collect(block, all);
        }
    }

    /** The steps of one kind, at any depth. */
    public static <T extends Step> List<T> all(List<Step> steps, Class<T> kind) {
        return all(steps).stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Every expression in the steps, at any depth. */
    public static List<Code> allCodes(List<Step> steps) {
        List<Code> codes = new ArrayList<>();
        for (Step step : all(steps)) codes(step).forEach(code -> codes.addAll(parts(code)));
        return codes;
    }

    public static Step mapCodes(Step step, UnaryOperator<Code> codes) {
        return map(step, codes, UnaryOperator.identity(), UnaryOperator.identity());
    }

    public static Step mapBlocks(Step step, UnaryOperator<List<Step>> blocks) {
        return map(step, UnaryOperator.identity(), UnaryOperator.identity(), blocks);
    }

    private static Step map(
            Step step, UnaryOperator<Code> codes, UnaryOperator<Var> vars, UnaryOperator<List<Step>> blocks) {
        if (step instanceof Step.Let s) return new Step.Let(vars.apply(s.target()), codes.apply(s.value()));
        if (step instanceof Step.Assign s) return new Step.Assign(vars.apply(s.target()), codes.apply(s.value()));
        if (step instanceof Step.Store s) {
            return new Step.Store(codes.apply(s.array()), codes.apply(s.index()), codes.apply(s.value()));
        }
        if (step instanceof Step.Do s) return new Step.Do(codes.apply(s.code()));
        if (step instanceof Step.If s) {
            return new Step.If(codes.apply(s.test()), blocks.apply(s.then()), blocks.apply(s.otherwise()));
        }
        if (step instanceof Step.For s) {
            return new Step.For(
                    s.label(),
                    vars.apply(s.index()),
                    codes.apply(s.from()),
                    codes.apply(s.to()),
                    blocks.apply(s.body()));
        }
        if (step instanceof Step.Loop s) return new Step.Loop(s.label(), blocks.apply(s.body()));
        if (step instanceof Step.Scope s) return new Step.Scope(s.label(), blocks.apply(s.body()));
        if (step instanceof Step.Pass s) {
            return new Step.Pass(
                    s.label(), s.source(), s.element().stream().map(vars).toList(), blocks.apply(s.body()));
        }
        if (step instanceof Step.Using s) {
            return new Step.Using(vars.apply(s.target()), codes.apply(s.value()), blocks.apply(s.body()));
        }
        if (step instanceof Step.Throw s) return new Step.Throw(codes.apply(s.exception()));
        if (step instanceof Step.Return s) return new Step.Return(codes.apply(s.value()));
        return step;
    }

    /** Replaces each step by others, inner steps first. */
    public static List<Step> rewrite(List<Step> steps, Function<Step, List<Step>> rule) {
        List<Step> result = new ArrayList<>();
        for (Step step : steps) result.addAll(rule.apply(mapBlocks(step, block -> rewrite(block, rule))));
        return result;
    }

    /** A copy of the steps with variables of its own for those that they declare, so that both can stand in a method. */
    public static List<Step> copy(List<Step> steps) {
        Map<Var, Var> twins = new HashMap<>();
        Usage.of(steps).declared().forEach(variable -> twins.put(variable, variable.twin()));
        UnaryOperator<Var> rename = variable -> twins.getOrDefault(variable, variable);
        return rewrite(
                steps,
                step -> List.of(map(step, code -> substitute(code, rename::apply), rename, UnaryOperator.identity())));
    }
}
