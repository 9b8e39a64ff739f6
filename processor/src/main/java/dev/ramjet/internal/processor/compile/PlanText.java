package dev.ramjet.internal.processor.compile;

import com.palantir.javapoet.ClassName;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.processor.model.PipeMethod;
import dev.ramjet.internal.processor.value.Layout;
import dev.ramjet.internal.processor.write.Quoting;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.runtime.BoundsFold;
import dev.ramjet.runtime.Keys;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Says in a method's Javadoc what each stage became. It reads that from the code, so the two cannot disagree. */
final class PlanText {
    private PlanText() {}

    static String of(PipeMethod method, List<Step> steps, boolean vectorized) {
        StringBuilder text = new StringBuilder("The plan:\n\n<ol>\n");
        for (Source stage : Environment.sources(method, "")) {
            text.append("  <li><code>").append(Quoting.javadoc(stage.text())).append("</code>: ");
            text.append(String.join(", ", traits(stage, steps))).append('\n');
        }
        text.append("</ol>\n");
        if (vectorized) text.append("\n<p>Vectorized where the JVM allows.\n");
        if (method.parallel()) text.append("\n<p>Runs on all cores.\n");
        return text.toString();
    }

    private static Set<String> traits(Source stage, List<Step> steps) {
        Set<String> traits = new LinkedHashSet<>();
        for (Var variable : Usage.of(steps).declared()) {
            if (!variable.origin().source().equals(stage) || variable.hint() == null) continue;
            if (variable.is(ClassName.get(Keys.class))) traits.add("keeps a row for each key");
            if (variable.is(ClassName.get(BoundsFold.class))) traits.add("runs the bounds kernel");
            if (variable.is(Layout.BUFFER) && "elements".equals(variable.hint())) traits.add("buffers its elements");
            if (variable.is(Layout.BUFFER) && Set.of("best", "window", "chunk").contains(variable.hint())) {
                traits.add("buffers a bounded number of elements");
            }
        }
        // The test at the head of a loop is its ordinary end.
        List<Step> heads = Walk.all(steps, Step.Loop.class).stream()
                .flatMap(loop -> loop.body().stream().limit(1))
                .toList();
        List<Step.Break> exits = new ArrayList<>(Walk.all(steps, Step.Break.class));
        exits.removeAll(Walk.all(heads, Step.Break.class));
        if (traits.isEmpty()) traits.add("fused");
        if (exits.stream().anyMatch(exit -> exit.origin().source().equals(stage))) traits.add("stops early");
        return traits;
    }
}
