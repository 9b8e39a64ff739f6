package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Reduction;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.processor.write.LaneExpressions.Lanes;
import dev.ramjet.internal.processor.write.LaneExpressions.Unfit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The body of one vector loop. Conditions become masks, and reductions keep a value for each lane.
 *
 * <p>A branch that ends the loop or sets a new record is rare: where any lane takes one, the vector loop stops before
 * it has changed anything, and scalar code deals with those elements.
 */
final class LaneBody {

    private final ScalarWriter writer;
    private final Step.For loop;
    private final Usage usage;
    private final Function<Reduction, String> accumulator;
    private final boolean reassociate;
    private final List<CodeBlock> lines = new ArrayList<>();
    private final Set<Integer> exits = new HashSet<>();
    private final List<CodeBlock> updates = new ArrayList<>();
    private final Map<Var, Code> definitions = new HashMap<>();
    private final List<Code> tests = new ArrayList<>();

    final LaneExpressions lanes;
    final Set<Reduction> reductions = new LinkedHashSet<>();
    boolean stops;

    /** How often the one inner loop runs, if there is one. */
    @Nullable
    Code innerSize;

    /** Whether the loop goes on after a rare branch. */
    boolean resumes;

    /**
     * Writes the body, or throws {@link Unfit}.
     *
     * @param accumulator names the vector that a reduction is kept in
     */
    LaneBody(ScalarWriter writer, Step.For loop, Function<Reduction, String> accumulator, boolean reassociate) {
        this.writer = writer;
        this.loop = loop;
        this.usage = Usage.of(loop.body());
        this.accumulator = accumulator;
        this.reassociate = reassociate;
        this.lanes = new LaneExpressions(writer, loop.index());
        steps(loop.body(), null);
        boolean local = lanes.reaches.stream()
                .flatMap(reach -> Stream.concat(Stream.of(reach.array()), Stream.ofNullable(reach.offset())))
                .anyMatch(code -> !isInvariant(code));
        if (local || (stops && innerSize != null) || lanes.operations == 0) throw new Unfit();
        lines.addAll(updates);
    }

    /** Whether the loop only adds up sums and products of arrays of longs. */
    boolean isPlainSum() {
        Set<Op> plain = Set.of(Op.LOAD, Op.ADD, Op.SUBTRACT, Op.MULTIPLY);
        List<Code> codes = Walk.allCodes(loop.body());
        return reductions.size() == 1
                && codes.stream().anyMatch(code -> code.as(Op.LOAD) != null)
                && reductions.stream()
                        .allMatch(each -> each.op() == Op.ADD && each.variable().is(Code.LONG))
                && loop.body().stream().allMatch(step -> Walk.blocks(step).isEmpty() && !(step instanceof Step.Store))
                && codes.stream()
                        .allMatch(code ->
                                code.isAtom() || (code instanceof Code.Operation each && plain.contains(each.op())));
    }

    private boolean isInvariant(Code code) {
        Set<Var> reads = Usage.reads(code);
        return Collections.disjoint(reads, usage.declared()) && Collections.disjoint(reads, usage.assigned());
    }

    /** The body, with this code where a lane is rare. */
    List<CodeBlock> lines(CodeBlock stop) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> exits.contains(i) ? stop : lines.get(i))
                .toList();
    }

    private void steps(List<Step> steps, @Nullable Lanes mask) {
        for (Step step : steps) {
            if (step instanceof Step.Let let) {
                let(let);
            } else if (step instanceof Step.Assign assign) {
                assign(assign, mask);
            } else if (step instanceof Step.If branch) {
                branch(branch, mask);
            } else if (step instanceof Step.Scope scope) {
                steps(scope.body(), mask);
            } else if (step instanceof Step.For inner) {
                inner(inner, mask);
            } else if (step instanceof Step.Store store && mask == null) {
                store(store);
            } else if (step instanceof Step.Note note) {
                line("// $L", Quoting.comment(note.stage().text()));
            } else {
                throw new Unfit();
            }
        }
    }

    private void line(String format, Object... arguments) {
        lines.addAll(lanes.pending);
        lanes.pending.clear();
        lines.add(CodeBlock.of(format, arguments));
    }

    /** What changes the state waits until it is known that no lane is rare. */
    private void update(String format, Object... arguments) {
        line(format, arguments);
        updates.add(lines.remove(lines.size() - 1));
    }

    private void let(Step.Let let) {
        Var target = let.target();
        boolean assigned = usage.assigned().contains(target);
        if (!assigned && lanes.follow(target, let.value())) return;
        if (!assigned && !lanes.varies(let.value())) {
            CodeBlock value = lanes.uniform(let.value());
            definitions.put(target, let.value());
            line("$L = $L;", writer.declaration(target), value);
            return;
        }
        Lanes value = lanes.write(let.value());
        boolean mask = target.is(Code.BOOLEAN);
        String name = writer.names.declare(target);
        line("$T $L = $L;", mask ? value.species().mask() : value.species().vector(), name, value.code());
        lanes.bind(target, new Lanes(value.species(), CodeBlock.of("$L", name)));
    }

    private void assign(Step.Assign assign, @Nullable Lanes mask) {
        Var target = assign.target();
        Lanes local = lanes.variable(target);
        if (local != null) {
            Lanes value = lanes.write(assign.value());
            if (mask != null) value = lanes.blend(local, value, mask, target.is(Code.BOOLEAN));
            line("$L = $L;", local.code(), lanes.mask(value, local.species()));
            return;
        }
        Reduction reduction = Reduction.of(target, loop.body());
        Reduction.Update update = Reduction.update(assign);
        if (reduction == null || update == null || (reduction.rounds() && !reassociate) || target.is(Code.INT)) {
            throw new Unfit();
        }
        if (!target.type().isPrimitive()) throw new Unfit();
        reductions.add(reduction);
        Lanes own = new Lanes(Species.computing(target.type()), CodeBlock.of("$L", accumulator.apply(reduction)));
        if (target.is(Code.BOOLEAN)) {
            flag(own, update, mask);
            return;
        }
        Code operand = update.operand();
        // The operand may read a variable that changes before the update is made.
        boolean fragile = !Collections.disjoint(Usage.reads(operand), usage.assigned());
        Lanes next = lanes.apply(
                update.op(),
                own,
                fragile ? lanes.hold(lanes.write(operand), false, "term").code() : lanes.operand(operand));
        update("$L = $L;", own.code(), (mask == null ? next : lanes.blend(own, next, mask, false)).code());
    }

    private void flag(Lanes seen, Reduction.Update update, @Nullable Lanes mask) {
        Code decides = update.op() == Op.OR ? update.operand() : Folding.of(Op.NOT, update.operand());
        Lanes where = decides.equals(Code.TRUE) ? mask : and(mask, lanes.write(decides));
        Lanes ones = lanes.write(Code.of(1L));
        update("$L = $L;", seen.code(), (where == null ? ones : lanes.blend(seen, ones, where, false)).code());
    }

    private void store(Step.Store store) {
        if (!store.value().is(Code.LONG) && !store.value().is(Code.DOUBLE)) throw new Unfit();
        if (usage.declared().contains(store.array())) throw new Unfit();
        update(
                "$L.intoArray($L, $L);",
                lanes.write(store.value()).code(),
                lanes.uniform(store.array()),
                lanes.position(store.index()));
    }

    private Lanes and(@Nullable Lanes outer, Lanes test) {
        return lanes.hold(
                outer == null
                        ? test
                        : lanes.make(outer.species(), "$L.and($L)", outer.code(), lanes.mask(test, outer.species())),
                true,
                "mask");
    }

    private void branch(Step.If branch, @Nullable Lanes mask) {
        tests.add(branch.test());
        // The vector loop would stop at every element.
        if (mask == null && isRare(branch.then()) && isRare(branch.otherwise())) throw new Unfit();
        Lanes written = lanes.write(branch.test());
        Lanes test = branch.otherwise().isEmpty() ? written : lanes.hold(written, true, "test");
        Lanes taken = and(mask, test);
        side(branch.then(), taken);
        if (!branch.otherwise().isEmpty()) {
            side(branch.otherwise(), and(mask, lanes.make(test.species(), "$L.not()", test.code())));
        }
        tests.remove(tests.size() - 1);
        lanes.guarded |= stops;
    }

    private void side(List<Step> steps, Lanes mask) {
        if (!isRare(steps)) {
            lanes.guarded(() -> {
                steps(steps, mask);
                return mask;
            });
            return;
        }
        stops = true;
        resumes |= Exits.completes(steps)
                || Usage.of(steps).escapes().stream()
                        .anyMatch(exit -> !usage.escapes().contains(exit));
        line("if ($L.anyTrue()) {$>", mask.code());
        exits.add(lines.size());
        line("");
        line("$<}");
    }

    private boolean isRare(List<Step> steps) {
        return !Exits.completes(steps) || setsRecord(steps);
    }

    /** Whether the steps raise the bar of the test that leads to them, or end a search that shares its loop. */
    private boolean setsRecord(List<Step> steps) {
        Set<Var> changed = Usage.of(steps).assigned();
        changed.removeAll(usage.declared());
        boolean latches = steps.stream()
                .anyMatch(step -> step instanceof Step.Assign assign
                        && assign.value().equals(Code.TRUE)
                        && tests.contains(Folding.of(Op.NOT, assign.target())));
        if (latches) return true;
        Code test = tests.get(tests.size() - 1);
        boolean orders =
                Walk.parts(test).stream().anyMatch(part -> part.as(Op.LESS) != null || part.as(Op.GREATER) != null);
        return orders && !Collections.disjoint(changed, Usage.reads(test));
    }

    /** A loop that is the same for every lane stays a scalar loop around vector code. */
    private void inner(Step.For inner, @Nullable Lanes mask) {
        Code size = inner.to() instanceof Var named ? definitions.getOrDefault(named, named) : inner.to();
        if (innerSize != null || !inner.from().isInteger(0) || !isInvariant(size) || lanes.varies(size)) {
            throw new Unfit();
        }
        innerSize = size;
        CodeBlock from = lanes.uniform(inner.from());
        CodeBlock to = lanes.guarded(() -> lanes.uniform(size));
        lines.addAll(updates);
        updates.clear();
        CodeBlock declaration = writer.declaration(inner.index());
        String index = writer.names.of(inner.index());
        line("for ($L = $L; $L < $L; $L++) {$>", declaration, from, index, to, index);
        // Reading the array that the inner loop counts over is safe under any mask.
        Code.Operation length = size.as(Op.LENGTH);
        if (length != null) lanes.safe.add(Folding.of(Op.LOAD, length.left(), inner.index()));
        steps(inner.body(), mask);
        lines.addAll(updates);
        updates.clear();
        line("$<}");
    }
}
