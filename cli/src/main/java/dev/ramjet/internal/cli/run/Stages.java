package dev.ramjet.internal.cli.run;

import dev.ramjet.internal.cli.host.Host;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.eval.Stage;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.syntax.ls.LiveScript;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import java.util.ArrayList;
import java.util.List;

/**
 * The compiled stages of a command.
 *
 * @param options the command's, as changed by the {@code opts} that a script exports
 */
public record Stages(List<Stage> list, Options options) {
    /** Each stage calls the next, so their number is a depth of recursion. */
    private static final int MAX_STAGES = 1_000;

    /** Parses the stages that are arguments, in the syntax that the options name. */
    public static List<Expr> parse(Options options) {
        if (options.stages().size() > MAX_STAGES) {
            throw new UsageException("there are " + options.stages().size() + " stages, and the limit is " + MAX_STAGES
                    + "; put the pipeline in a script, and run it with --file");
        }
        List<Expr> parsed = new ArrayList<>();
        for (String text : options.stages()) {
            Source source = new Source("stage " + (parsed.size() + 1), text);
            parsed.add(options.has(Option.JS) ? JavaScript.expression(source) : LiveScript.expression(source));
        }
        return parsed;
    }

    /** The stages that are arguments, in a given scope. */
    public static Stages compile(Options options, Scope scope) {
        return compile(parse(options), options, scope);
    }

    private static Stages compile(List<Expr> parsed, Options options, Scope scope) {
        List<Stage> stages = new ArrayList<>();
        for (Expr expression : parsed) {
            Stage stage = Stage.compile(expression, scope);
            if (!(stage.value() instanceof Fn)) {
                throw new SourceException(
                        expression.span(), "a stage must be a function, but this is " + Describe.value(stage.value()));
            }
            stages.add(stage);
        }
        return new Stages(stages, options);
    }

    /** The function of {@code --file}, or else the arguments. */
    static Stages load(List<Expr> arguments, Options options, Host host) {
        Scope scope = host.scope(options);
        if (!options.has(Option.FILE)) return compile(arguments, options, scope);
        String name = options.value(Option.FILE).orElseThrow();
        Object exported = host.runFile(name, scope);
        if (!(exported instanceof Fn function)) {
            throw new UsageException(
                    name + " must set module.exports to a function, but exports " + Describe.value(exported));
        }
        Expr reference = new Expr.Name(Span.of(new Source(name, "module.exports")), "exported");
        Stage stage = Stage.compile(reference, scope.with("exported", function));
        return new Stages(List.of(stage), options.overriddenBy(ExportedOptions.of(function, name)));
    }
}
