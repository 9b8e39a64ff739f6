package dev.ramjet.internal.eval;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Stopped;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles loops. One that makes closures gets a frame for each turn, so that each closure keeps its own variables. */
final class Loops {
    private Loops() {}

    static Code loop(Stmt.Loop loop, Block outer) {
        boolean ownFrame = makesClosures(loop);
        Block block = outer.nested(ownFrame);
        Code init = Statements.sequence(loop.init(), block);
        Expr testExpr = loop.test();
        Expr stepExpr = loop.step();
        Code test = testExpr == null ? new Code.Constant(true) : Expressions.compile(testExpr, block);
        Code step = stepExpr == null ? Code.Constant.UNDEFINED : Expressions.compile(stepExpr, block);
        Code body = Statements.nested(loop.body(), block);
        int size = block.frameSize();
        return Code.of(enclosing -> {
            @Nullable Object[] frame = ownFrame ? newFrame(enclosing, size) : enclosing;
            init.run(frame);
            for (boolean go = !loop.testFirst() || test.test(frame); go; go = test.test(frame)) {
                Object outcome = body.run(frame);
                if (ends(outcome)) {
                    return outcome == Signal.BREAK ? Signal.NEXT : outcome;
                }
                frame = ownFrame ? frame.clone() : frame;
                step.run(frame);
            }
            return Signal.NEXT;
        });
    }

    static Code forEach(Stmt.ForEach loop, Block outer) {
        boolean ownFrame = makesClosures(loop);
        Code source = Expressions.compile(loop.source(), outer);
        Block block = outer.nested(ownFrame);
        Statements.declare(loop.kind(), loop.target(), block);
        Target target = Target.compile(loop.target(), block, loop.kind() != null);
        Code body = Statements.nested(loop.body(), block);
        int size = block.frameSize();
        return Code.of(enclosing -> {
            Object subject = source.run(enclosing);
            Iterable<? extends @Nullable Object> items = loop.keys()
                    ? Properties.keysIn(subject)
                    : Accesses.iterable(subject, loop.source().span());
            // A list is walked by index, because the body may change it.
            List<?> list = items instanceof List<?> indexed ? indexed : null;
            Iterator<? extends @Nullable Object> others = items.iterator();
            for (int i = 0; list == null ? others.hasNext() : i < list.size(); i++) {
                @Nullable Object[] frame = ownFrame ? newFrame(enclosing, size) : enclosing;
                target.put(frame, list == null ? others.next() : list.get(i));
                Object outcome = body.run(frame);
                if (ends(outcome)) {
                    return outcome == Signal.BREAK ? Signal.NEXT : outcome;
                }
            }
            return Signal.NEXT;
        });
    }

    private static boolean ends(@Nullable Object outcome) {
        Stopped.check();
        return outcome != Signal.NEXT && outcome != Signal.CONTINUE;
    }

    private static boolean makesClosures(Stmt loop) {
        return Tree.any(loop, node -> node instanceof Expr.Lambda);
    }

    private static @Nullable Object[] newFrame(@Nullable Object[] enclosing, int size) {
        @Nullable Object[] frame = new Object[size];
        frame[0] = enclosing;
        return frame;
    }
}
