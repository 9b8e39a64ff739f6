package dev.ramjet.internal.eval;

import dev.ramjet.internal.eval.Block.Role;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Tree;
import org.jspecify.annotations.Nullable;

/** A compiled function expression. Running it makes a {@link Closure} over the current frame. */
final class FunctionCode extends Code {
    final Expr.Lambda lambda;
    final String name;

    /** Where the function is written, in which its free names are found. */
    final Block outer;

    final int length;
    final int frameSize;
    final Code body;

    /** The slots of {@code this}, {@code arguments} and the function's own name, or 0 where it has no use for one. */
    final int thisSlot;

    final int argumentsSlot;
    final int selfSlot;

    /** How to bind the arguments, or null where the parameters are plain names, in the slots from 1. */
    final @Nullable Target parameters;

    FunctionCode(Expr.Lambda lambda, String givenName, Block outer) {
        String ownName = lambda.name();
        this.lambda = lambda;
        this.name = ownName == null ? givenName : ownName;
        this.outer = outer;
        Block block = outer.nested(true);
        int required = 0;
        boolean plain = true;
        boolean optional = false;
        for (Pattern parameter : lambda.parameters()) {
            optional |= parameter instanceof Pattern.Default || parameter instanceof Pattern.Rest;
            required += optional ? 0 : 1;
            plain &= parameter instanceof Pattern.Bind;
            for (Pattern.Bind bind : Tree.bindings(parameter)) {
                block.declare(bind.name(), Role.PLAIN);
            }
        }
        this.length = required;
        this.thisSlot = lambda.arrow() ? 0 : declareIfUsed("this", lambda, block);
        this.argumentsSlot = lambda.arrow() ? 0 : declareIfUsed("arguments", lambda, block);
        this.selfSlot = ownName == null ? 0 : declareIfUsed(ownName, lambda, block);
        this.parameters =
                plain ? null : Target.items(new Pattern.Items(lambda.span(), lambda.parameters()), block, true);
        this.body = Statements.functionBody(lambda.body(), block);
        this.frameSize = block.frameSize();
    }

    @Override
    Object run(@Nullable Object[] frame) {
        return new Closure(this, frame, null);
    }

    /** Whether a call needs only to copy its arguments into a frame. */
    boolean isSimple() {
        return parameters == null && thisSlot + argumentsSlot + selfSlot == 0 && !lambda.async();
    }

    private static int declareIfUsed(String name, Expr.Lambda lambda, Block block) {
        boolean used = Tree.any(
                lambda, node -> node instanceof Expr.Name each && each.name().equals(name));
        return used && block.own(name) == null ? block.declare(name, Role.PLAIN) : 0;
    }
}
