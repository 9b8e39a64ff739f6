package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Folding;
import dev.ramjet.internal.processor.loop.Label;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes steps as Java statements. */
class ScalarWriter {
    private static final Set<Op> COMPOUND =
            EnumSet.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.BIT_AND, Op.BIT_OR, Op.BIT_XOR);

    final Names names;
    final Expressions expressions;
    final CodeBlock.Builder out = CodeBlock.builder();

    /** The variables that are fields, and so are not declared. */
    private final Set<Var> fields;

    private @Nullable Label innermost;
    int size;

    ScalarWriter(Names names, Constants constants, Set<Var> fields) {
        this.names = names;
        this.expressions = new Expressions(names, constants);
        this.fields = fields;
    }

    void steps(List<Step> steps) {
        steps.forEach(this::step);
    }

    void block(List<Step> steps) {
        names.enter();
        out.indent();
        steps(steps);
        out.unindent();
        names.leave();
    }

    void line(String format, Object... arguments) {
        out.add("$L\n", CodeBlock.of(format, arguments));
    }

    void step(Step step) {
        size += Size.own(step);
        if (step instanceof Step.Let let) {
            CodeBlock value = expressions.assigned(let.value());
            Names.hintFor(let.value()).ifPresent(let.target()::suggest);
            line("$L = $L;", declaration(let.target()), value);
        } else if (step instanceof Step.Assign assign) {
            assignment(assign);
        } else if (step instanceof Step.Store store) {
            line(
                    "$L[$L] = $L;",
                    expressions.write(store.array()),
                    expressions.write(store.index()),
                    expressions.assigned(store.value()));
        } else if (step instanceof Step.Do run) {
            line("$L;", expressions.write(run.code()));
        } else if (step instanceof Step.If branch) {
            branch("if", branch);
        } else if (step instanceof Step.Labelled labelled) {
            labelled(labelled);
        } else if (step instanceof Step.Using using) {
            using(using);
        } else if (step instanceof Step.Break exit) {
            line(exit.label() == innermost ? "break;" : "break " + names.of(exit.label()) + ";");
        } else if (step instanceof Step.Throw thrown) {
            line("throw $L;", expressions.write(thrown.exception()));
        } else if (step instanceof Step.Return result) {
            line("return $L;", expressions.assigned(result.value()));
        } else if (step instanceof Step.Note note) {
            line("// $L", Quoting.comment(note.stage().text()));
        }
    }

    CodeBlock declaration(Var variable) {
        return fields.contains(variable)
                ? CodeBlock.of("$L", names.of(variable))
                : CodeBlock.of("$T $L", variable.type(), names.declare(variable));
    }

    private void assignment(Step.Assign assign) {
        String name = names.of(assign.target());
        if (assign.value() instanceof Code.Operation operation
                && COMPOUND.contains(operation.op())
                && operation.left().equals(assign.target())) {
            String symbol = operation.op().symbol();
            boolean steps =
                    operation.right().isInteger(1) && (operation.op() == Op.ADD || operation.op() == Op.SUBTRACT);
            if (steps) line("$L$L$L;", name, symbol, symbol);
            else line("$L $L= $L;", name, symbol, expressions.assigned(operation.right()));
        } else {
            line("$L = $L;", name, expressions.assigned(assign.value()));
        }
    }

    private void branch(String keyword, Step.If branch) {
        line("$L ($L) {", keyword, expressions.write(branch.test()));
        block(branch.then());
        if (branch.otherwise().size() == 1 && branch.otherwise().get(0) instanceof Step.If next) {
            size += Size.own(next);
            branch("} else if", next);
            return;
        }
        if (!branch.otherwise().isEmpty()) {
            line("} else {");
            block(branch.otherwise());
        }
        line("}");
    }

    private void using(Step.Using using) {
        names.enter();
        CodeBlock value = expressions.write(using.value());
        if (fields.contains(using.target())) {
            String local = names.fresh("opened");
            line("try ($T $L = $L) {", using.target().type(), local, value);
            line("$>$L = $L;$<", names.of(using.target()), local);
        } else {
            line("try ($L = $L) {", declaration(using.target()), value);
        }
        block(using.body());
        line("}");
        names.leave();
    }

    void labelled(Step.Labelled labelled) {
        List<Step> body = labelled.body();
        names.enter();
        if (labelled instanceof Step.For loop) {
            CodeBlock from = expressions.assigned(loop.from());
            CodeBlock to = expressions.write(loop.to(), Op.SHIFT_LEFT.precedence());
            CodeBlock start = CodeBlock.of("$L = $L", declaration(loop.index()), from);
            String index = names.of(loop.index());
            enclose(labelled, CodeBlock.of("for ($L; $L < $L; $L++) ", start, index, to, index), body);
        } else if (labelled instanceof Step.Scope) {
            enclose(labelled, CodeBlock.of(""), body);
        } else if (!body.isEmpty()
                && body.get(0) instanceof Step.If guard
                && guard.otherwise().isEmpty()
                && guard.then().size() == 1
                && guard.then().get(0) instanceof Step.Break exit
                && exit.label() == labelled.label()) {
            size += Size.own(guard);
            enclose(
                    labelled,
                    CodeBlock.of("while ($L) ", expressions.write(Folding.of(Op.NOT, guard.test()))),
                    body.subList(1, body.size()));
        } else {
            enclose(labelled, CodeBlock.of("while (true) "), body);
        }
        names.leave();
    }

    /** Writes a loop or scope, with a label if a plain {@code break} will not do. */
    void enclose(Step.Labelled labelled, CodeBlock head, List<Step> body) {
        boolean isLoop = !(labelled instanceof Step.Scope);
        if (!isLoop || needsLabel(labelled)) {
            out.add("$L: ", names.declare(labelled.label(), isLoop ? "outer" : "block"));
        }
        line("$L{", head);
        Label outer = innermost;
        if (isLoop) innermost = labelled.label();
        block(body);
        innermost = outer;
        line("}");
    }

    private static boolean needsLabel(Step.Labelled loop) {
        return Walk.all(loop.body(), Step.Labelled.class).stream()
                .anyMatch(inner -> !(inner instanceof Step.Scope) && Exits.leaves(inner.body(), loop.label()));
    }
}
