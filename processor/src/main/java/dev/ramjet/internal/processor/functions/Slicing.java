package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import java.util.function.UnaryOperator;

/** Functions that pick elements by position or by their neighbours. */
final class Slicing {
    private static final Code ZERO = Code.of(0L);

    private Slicing() {}

    static void define(Definitions d) {
        d.code("take", c -> c.sameKind(1, list -> c.streams().take(list, countOrAll(c))));
        d.code("drop", c -> c.sameKind(1, list -> c.windows().drop(list, count(c))));
        d.buffering("takeLast", 2, c -> c.sameKind(1, list -> c.windows().takeLast(list, countOrAll(c))));
        d.code("dropLast", c -> c.sameKind(1, list -> c.windows().dropLast(list, count(c))));
        d.code("slice", c -> c.sameKind(2, list -> slice(c, list)));
        d.code("takeWhile", c -> c.sameKind(1, list -> c.windows().takeWhile(list, c.test(0))));
        d.code("dropWhile", c -> c.sameKind(1, list -> c.windows().dropWhile(list, c.test(0))));
        d.source("takeLastWhile", "(test, list) => reverse(takeWhile(test, reverse(list)))");
        d.source("dropLastWhile", "(test, list) => reverse(dropWhile(test, reverse(list)))");
        d.source(
                "splitWhen",
                "(test, list) => [takeWhile(x => !test(x), $list(list)), dropWhile(x => !test(x), $list(list))]");
        d.code(
                "dropRepeatsWith",
                c -> c.windows()
                        .dropRepeats(
                                c.list(1),
                                (a, b) -> c.scalars().truthy(c.function(0).call(a, b))));
        d.code("aperture", c -> windows(c, c.windows().aperture(c.list(1), atLeast(c, 0))));
        d.code("$chunks", 2, c -> windows(c, c.windows().splitEvery(c.list(1), atLeast(c, 1))));
        d.source(
                "splitEvery",
                "(width, list) => typeof list === 'string' ? map(join(''), $chunks(width, list)) : $chunks(width, list)");
    }

    private static Code count(Call c) {
        return c.s().op(Op.MAX, c.whole(0), ZERO);
    }

    private static Code countOrAll(Call c) {
        Code count = c.whole(0);
        return c.s().op(Op.SELECT, c.s().op(Op.LESS, count, ZERO), Code.of(Long.MAX_VALUE), count);
    }

    private static Code atLeast(Call c, long least) {
        Code width = c.whole(0);
        String message = "the width must be at least " + least;
        Code tooSmall = c.s().op(Op.LESS, width, Code.of(least));
        if (tooSmall.equals(Code.TRUE)) throw c.s().error(message);
        c.s().when(tooSmall, () -> {
            throw c.s().fail(IllegalArgumentException.class, message);
        });
        return width;
    }

    private static Value windows(Call c, Seq windows) {
        return c.value(1) instanceof Value.Tuple ? c.settle(windows) : windows;
    }

    private static Seq slice(Call c, Seq list) {
        Staging s = c.s();
        Code from = c.whole(0);
        Code to = c.value(1) == Value.Absent.UNDEFINED ? Code.of(Long.MAX_VALUE) : c.whole(1);
        Long start = from.integer();
        Long end = to.integer();
        if (start != null && start >= 0 && end != null) {
            Seq front = end == Long.MAX_VALUE
                    ? list
                    : end >= 0
                            ? c.streams().take(list, to)
                            : c.windows().dropLast(list, Code.of(-Math.max(end, -Long.MAX_VALUE)));
            return start == 0 ? front : c.windows().drop(front, from);
        }
        return c.streams().lazily(() -> {
            Indexed all = c.streams().index(list);
            UnaryOperator<Code> place = index -> s.op(
                    Op.SELECT,
                    s.op(Op.LESS, index, ZERO),
                    s.op(Op.MAX, s.op(Op.ADD, all.length(), index), ZERO),
                    s.op(Op.MIN, index, all.length()));
            Code first = place.apply(from);
            return all.window(first, s.op(Op.MAX, s.op(Op.SUBTRACT, place.apply(to), first), ZERO));
        });
    }
}
