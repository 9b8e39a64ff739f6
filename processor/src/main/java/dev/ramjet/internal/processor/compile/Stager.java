package dev.ramjet.internal.processor.compile;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.interop.JavaLists;
import dev.ramjet.internal.processor.interop.JavaValues;
import dev.ramjet.internal.processor.interop.Results;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.model.JavaTypes;
import dev.ramjet.internal.processor.model.Parameter;
import dev.ramjet.internal.processor.model.PipeMethod;
import dev.ramjet.internal.processor.model.PipelineModel;
import dev.ramjet.internal.processor.stream.Deferred;
import dev.ramjet.internal.processor.stream.Shared;
import dev.ramjet.internal.processor.stream.Site;
import dev.ramjet.internal.processor.value.Decisions;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Evaluates one {@code @Pipe} method over symbolic values, as often as it takes to learn how its lists are used. */
record Stager(JavaTypes types, PipelineModel model, PipeMethod method, Readers readers) {
    /**
     * A staged method.
     *
     * @param parameters the pipeline object, and then the method's own
     * @param open the list whose passes are still to be given a source, if one was asked for
     */
    record Staged(
            Staging s,
            List<Var> parameters,
            List<Step> steps,
            @Nullable Deferred open) {
        Var data() {
            return parameters.get(parameters.size() - 1);
        }
    }

    /** The place of what belongs to no stage. */
    Span origin() {
        return Span.of(new Source(
                method.name(),
                method.parameters().get(method.parameters().size() - 1).name()));
    }

    /**
     * Stages the method.
     *
     * @param dataType the type of the last parameter, which need not be the declared one
     * @param source the value of that parameter
     * @param open whether to leave the loop over that value to the caller
     */
    Staged stage(TypeName dataType, BiFunction<Staging, Var, Value> source, boolean open) {
        Decisions decisions = new Decisions();
        while (true) {
            int before = decisions.changes();
            Staged staged = attempt(new Staging(origin(), types, decisions), dataType, source, open);
            if (decisions.changes() == before) Shared.review(staged.steps(), decisions);
            if (decisions.changes() == before) return staged;
        }
    }

    private Staged attempt(Staging s, TypeName dataType, BiFunction<Staging, Var, Value> source, boolean open) {
        List<Var> parameters =
                new ArrayList<>(List.of(new Var(types.name(model.type().asType()), "self", origin(), false)));
        for (Parameter parameter : method.parameters()) {
            boolean isData = parameters.size() == method.parameters().size();
            Var variable = new Var(isData ? dataType : types.name(parameter.type()), null, origin(), false);
            variable.want(parameter.name());
            parameters.add(variable);
        }
        List<Deferred> deferred = new ArrayList<>();
        List<Step> steps = s.capture(() -> {
            Environment environment = new Environment(s, model, method, parameters.get(0));
            List<Value> arguments = new ArrayList<>();
            for (int i = 1; i < parameters.size() - 1; i++) {
                arguments.add(argument(s, parameters.get(i), method.parameters().get(i - 1)));
            }
            Value data = source.apply(s, parameters.get(parameters.size() - 1));
            if (open) deferred.add(Deferred.open(s, s.elementShape((Seq) data)));
            arguments.add(Shared.wrap(s, new Site(origin(), origin(), "data"), open ? deferred.get(0) : data));
            environment.run(method, arguments, result -> finish(s, environment, result));
        });
        return new Staged(s, parameters, Exits.flatten(Deferred.resolve(steps, 0)), open ? deferred.get(0) : null);
    }

    /** A parameter's value. Lists, maps and functions are taken not to be null. */
    Value argument(Staging s, Var variable, Parameter parameter) {
        TypeMirror type = parameter.type();
        JavaValues values = new JavaValues(s);
        JavaLists lists = new JavaLists(s);
        boolean isJson = readers.of(parameter) != null;
        if (isJson && method.parallel() && !parameter.name().equals(origin().text())) {
            throw s.error("with parallel = true only the data can be a Json, since every part would read "
                    + parameter.name() + " again");
        }
        if (isJson || lists.isList(type)) {
            Seq list = isJson
                    ? readers.elements(s, parameter, variable)
                    : lists.of((Value.Ref) values.present(variable, type));
            return Shared.wrap(s, new Site(s.span(), s.span(), "parameter " + parameter.name()), list);
        }
        boolean function = types.element(type)
                .filter(types.elements()::isFunctionalInterface)
                .isPresent();
        return function || types.is(type, Map.class) ? values.present(variable, type) : values.of(variable, type);
    }

    private Value finish(Staging s, Environment environment, Value result) {
        if (method.returnType().getKind() == TypeKind.VOID) {
            environment.interpreter().forEffect(() -> result);
        } else {
            s.emit(new Step.Return(new Results(s).convert(result, method.returnType())));
        }
        return result;
    }
}
