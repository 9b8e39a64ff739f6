package dev.ramjet.internal.plan;

import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Origin;
import dev.ramjet.internal.value.Properties;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Flow} of a pipeline: steps for as long as its functions stream, and then an ending. */
final class Fusion {
    private final List<Call> calls;
    private final List<Step> steps = new ArrayList<>();

    /** Only the functions before this position may be fused. */
    private int fusable;

    private int at;

    private Fusion(List<Call> calls, int fusable) {
        this.calls = new ArrayList<>(calls);
        this.fusable = fusable;
    }

    static Flow flow(List<Call> calls, int fusable) {
        return new Fusion(calls, fusable).flow();
    }

    private Flow flow() {
        for (; at < fusable; at++) {
            if (calls.get(at).awaitingData().equals("L.sumProp")) expandSumProp();
            Call call = calls.get(at);
            if (call.awaitingData().equals("identity")) continue;
            Step step = Steps.of(call);
            if (step == null) {
                Flow folded = fold(call);
                if (folded != null) return folded;
                steps.addAll(Steps.narrowing(call));
                break;
            }
            steps.add(step);
        }
        return new Flow(steps, new Ending.Gather(), null, calls.subList(at, calls.size()));
    }

    private void expandSumProp() {
        Call call = calls.remove(at);
        String text = "(decimals, key) => pipe(map(propOr(0, key)), sum, L.round(decimals))";
        Fn expansion = Fn.from(Scope.sandbox().evaluate(JavaScript.expression(new Source("sumProp", text))));
        List<Call> parts =
                call.with(Fn.from(expansion.call(call.arguments().toArray()))).parts();
        calls.addAll(at, parts);
        fusable += parts.size() - 1;
    }

    private @Nullable Flow fold(Call call) {
        if (isLength(call.function())) return ending(new Ending.Count(), 1);
        int given = call.arguments().size();
        if (given == 1 && call.name().equals("juxt")) {
            return fork(call.arguments().get(0), null);
        }
        if (given == 1 && call.name().equals("applySpec")) return applySpec(call);
        if (given == 2 && call.name().equals("converge") && call.arguments().get(0) instanceof Fn after) {
            return fork(
                    call.arguments().get(1),
                    Fn.of1("", results -> after.call(list(results).toArray())));
        }
        return switch (call.awaitingData()) {
            case "length" -> ending(new Ending.Count(), 1);
            case "sum", "mean" -> ending(new Ending.Total(call.name().equals("mean")), 1);
            case "product" -> ending(new Ending.Reduce(library("multiply"), 1.0, new Ending.Merging(1.0)), 1);
            case "count" -> count(call);
            case "reduce" -> reduce(call);
            case "reduceBy" -> reduceBy(call);
            case "countBy" -> group(call, new Flow(List.of(), new Ending.Count(), call, List.of()), 1);
            case "indexBy" -> group(call, flow(List.of(call.with(library("last"))), 1), 1);
            case "groupBy" -> groupThenMap(call);
            case "findIndex", "findLastIndex" -> position(call);
            case "bounds" -> ending(new Ending.Corners(call.function()), 0);
            case "sort", "sortBy", "sortWith" -> ending(Ranking.of(call, calls.subList(at + 1, fusable)), 0);
            default -> null;
        };
    }

    /** The flow whose ending replaces this many functions, from the current one on. */
    private @Nullable Flow ending(@Nullable Ending ending, int replaced) {
        if (ending == null) return null;
        return new Flow(steps, ending, calls.get(at), calls.subList(at + replaced, calls.size()));
    }

    private @Nullable Flow count(Call call) {
        Step passing = Steps.filter(call, true);
        if (passing == null) return null;
        steps.add(passing);
        return ending(new Ending.Count(), 1);
    }

    private @Nullable Flow reduce(Call call) {
        Fn reducer = call.functionAt(0);
        if (reducer == null) return null;
        Object start = call.arguments().get(1);
        Call inner = call.with(reducer);
        int given = inner.arguments().size();
        Ending.Merging merging = switch (inner.name()) {
            case "add" -> given == 0 ? new Ending.Merging(0.0) : null;
            case "multiply" -> given == 0 ? new Ending.Merging(1.0) : null;
            case "max", "min" -> given == 0 ? new Ending.Merging(start) : null;
            case "maxBy", "minBy" -> given == 1 ? new Ending.Merging(start) : null;
            default -> null;
        };
        return ending(new Ending.Reduce(reducer, start, merging), 1);
    }

    private @Nullable Flow reduceBy(Call call) {
        Fn reducer = call.functionAt(0);
        Fn key = call.functionAt(2);
        if (reducer == null || key == null) return null;
        Object start = call.arguments().get(1);
        Call perKey = call.with(Fn.from(library("reduce").call2(reducer, start)));
        Flow each = flow(List.of(perKey), 1);
        // Only a reducer that cannot stop the whole fold leaves the keys independent of each other.
        return ending(each.merges() ? new Ending.Group(key, each) : new Ending.ReduceBy(reducer, start, key), 1);
    }

    private @Nullable Flow groupThenMap(Call call) {
        if (at + 1 == fusable || !calls.get(at + 1).awaitingData().equals("map")) return null;
        Flow each = inner(calls.get(at + 1), calls.get(at + 1).arguments().get(0));
        return each == null ? null : group(call, each, 2);
    }

    private @Nullable Flow group(Call call, Flow each, int replaced) {
        Fn key = call.functionAt(0);
        return key == null ? null : ending(new Ending.Group(key, each), replaced);
    }

    private Flow position(Call call) {
        steps.add(Steps.transducer(call, Step.Kind.ORDERED, call.name().equals("findIndex") ? Steps.STOPS : ""));
        calls.set(at, call.with(library("head")));
        return new Flow(steps, new Ending.Gather(), null, calls.subList(at, calls.size()));
    }

    private @Nullable Flow applySpec(Call call) {
        if (!(call.arguments().get(0) instanceof JsObject specification)) return null;
        List<String> keys = Properties.keys(specification);
        return fork(new ArrayList<>(specification.values()), Fn.of1("", results -> {
            JsObject object = new JsObject();
            for (int i = 0; i < keys.size(); i++) {
                object.put(keys.get(i), list(results).get(i));
            }
            return object;
        }));
    }

    private @Nullable Flow fork(@Nullable Object functions, @Nullable Fn join) {
        if (!(functions instanceof List<?> list) || list.isEmpty()) return null;
        List<Flow> branches = new ArrayList<>();
        for (Object function : list) {
            Flow branch = inner(calls.get(at), function);
            if (branch == null) return null;
            branches.add(branch);
        }
        if (join != null) calls.add(at + 1, calls.get(at).with(join));
        return ending(new Ending.Fork(branches), 1);
    }

    /** The flow of a function that another one applies to a list, if that gains anything. */
    private static @Nullable Flow inner(Call outer, @Nullable Object function) {
        if (!(function instanceof Fn inner)) return null;
        List<Call> parts = outer.with(inner).parts();
        Flow flow = flow(parts, parts.size());
        return flow.streams() ? flow : null;
    }

    /** Whether it is {@code list => list.length}. */
    private static boolean isLength(Fn function) {
        return Purity.originOf(function) instanceof Origin.Written written
                && written.lambda().parameters().size() == 1
                && written.lambda().parameters().get(0) instanceof Pattern.Bind parameter
                && written.lambda().body().size() == 1
                && written.lambda().body().get(0) instanceof Stmt.Return exit
                && exit.value() instanceof Expr.Member member
                && member.target() instanceof Expr.Name target
                && target.name().equals(parameter.name())
                && member.key() instanceof Expr.Literal key
                && "length".equals(key.value());
    }

    private static List<?> list(@Nullable Object results) {
        return results instanceof List<?> list ? list : List.of();
    }

    private static Fn library(String name) {
        return Fn.from(Names.inLibrary(name));
    }
}
