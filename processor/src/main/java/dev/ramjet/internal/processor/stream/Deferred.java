package dev.ramjet.internal.processor.stream;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Label;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.processor.value.Layout;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Shape;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list whose loops are written as {@link Step.Pass}es, to be merged and given their source afterwards. */
public final class Deferred implements Seq {
    private final Staging s;
    private final Layout layout;
    private final int serial;
    private final int depth;
    private final Span span;
    private final @Nullable Seq source;

    Deferred(Staging staging, Shape shape, int serial, @Nullable Seq source) {
        this.s = staging;
        this.layout = new Layout(staging, shape);
        this.serial = serial;
        this.depth = staging.depth();
        this.span = staging.span();
        this.source = source;
    }

    /** A list whose one pass the caller is going to cut out and feed. */
    public static Deferred open(Staging s, Shape element) {
        return new Deferred(s, element, s.nextSerial(), null);
    }

    @Override
    public void push(Consumer<Value> sink) {
        List<Var> element = layout.slots("element").stream()
                .map(slot -> new Var(slot.type(), null, s.span(), false))
                .toList();
        List<Step> body = s.capture(s.depth() + 1, () -> sink.accept(complaining(layout.rebuild(element))));
        s.emit(new Step.Pass(new Label(), this, element, body));
    }

    /** An absent element's complaint is not known until there is a source, so a stand-in takes its place. */
    private Value complaining(Value element) {
        if (!(element instanceof Value.Choice choice)) return element;
        return new Value.Choice(choice.cases().stream()
                .map(one ->
                        one.value() instanceof Value.Absent ? new Value.Case(one.test(), one.value(), standIn()) : one)
                .toList());
    }

    private Code standIn() {
        return new Code.Java(TypeName.VOID, Code.Effect.PURE, "$L", List.of(this));
    }

    private static List<Step> complaint(Value element) {
        List<Value.Case> cases = element instanceof Value.Choice choice ? choice.cases() : List.of();
        return cases.stream()
                .flatMap(one -> Stream.ofNullable(one.complaint()))
                .<Step>map(Step.Do::new)
                .toList();
    }

    /** Writes a pass's body for one element. */
    public void feed(Step.Pass pass, Value element) {
        s.emit(Walk.copy(s.capture(() -> {
            List<Code> leaves = layout.filled(layout.flatten(element, false));
            for (int i = 0; i < leaves.size(); i++) {
                s.emit(new Step.Let(pass.element().get(i), leaves.get(i)));
            }
            s.emit(Walk.rewrite(
                    pass.body(), step -> step.equals(new Step.Do(standIn())) ? complaint(element) : List.of(step)));
        })));
    }

    /** Merges and writes out the passes over all lists that were made after a serial number was taken. */
    public static List<Step> resolve(List<Step> staged, int after) {
        List<Step> steps = staged;
        while (true) {
            Optional<Deferred> latest = Walk.all(steps, Step.Pass.class).stream()
                    .map(pass -> (Deferred) pass.source())
                    .filter(list -> list.source != null && list.serial > after)
                    .max(Comparator.comparingInt(list -> list.serial));
            if (latest.isEmpty()) return steps;
            Deferred list = latest.get();
            steps = Walk.rewrite(
                    list.merge(steps),
                    step -> step instanceof Step.Pass pass && pass.source() == list
                            ? list.expand(pass)
                            : List.of(step));
        }
    }

    List<Step> merge(List<Step> steps) {
        return new Passes(s, this).merge(Exits.flatten(steps));
    }

    int serial() {
        return serial;
    }

    private List<Step> expand(Step.Pass pass) {
        Seq elements = Objects.requireNonNull(source);
        List<Step> loop = s.capture(depth, () -> s.runAt(span, () -> elements.push(element -> feed(pass, element))));
        return List.of(new Step.Scope(pass.label(), loop));
    }
}
