package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import java.util.List;

/**
 * A Java method in the loop form.
 *
 * @param parameters the first is the pipeline object
 */
public record Routine(String name, TypeName result, List<Var> parameters, List<Step> body) {}
