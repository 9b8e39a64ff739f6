package dev.ramjet.internal.processor.stream;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.value.Cell;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Rows;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stages that look at an element's position or neighbours. Counts are {@code long} and not negative. */
public record Windows(Staging s, Streams streams) {
    private static final int MOST_SHIFTED = 8;

    public Windows(Staging s) {
        this(s, new Streams(s));
    }

    public Seq drop(Seq list, Code count) {
        if (list.isIndexed()) {
            return streams.lazily(() -> {
                Indexed all = list.indexed();
                Code start = s.cast(all.size().type(), s.least(all.size(), count));
                return all.window(start, s.op(Op.SUBTRACT, all.size(), start));
            });
        }
        return sink -> {
            Var skip = s.variable("skip", count);
            list.push(x ->
                    s.when(s.op(Op.GREATER, skip, Code.of(0L)), () -> s.increment(skip, -1), () -> sink.accept(x)));
        };
    }

    public Seq takeWhile(Seq list, Function<Value, Code> test) {
        return sink -> streams.guard(list, (element, stop) -> {
            s.when(s.not(test.apply(element)), stop);
            sink.accept(element);
        });
    }

    public Seq dropWhile(Seq list, Function<Value, Code> test) {
        return sink -> {
            Var dropping = s.variable("dropping", Code.TRUE);
            list.push(element -> {
                s.when(dropping, () -> s.assign(dropping, test.apply(element)));
                s.when(s.not(dropping), () -> sink.accept(element));
            });
        };
    }

    /** Drops each element that is the same as the last one kept. */
    public Seq dropRepeats(Seq list, BiFunction<Value, Value, Code> same) {
        return sink -> {
            Var started = s.variable("started", Code.FALSE);
            Cell previous = Cell.empty(s, "previous", s.elementShape(list));
            list.push(element -> {
                Value repeat = s.choose(
                        started, () -> new Value.Scalar(same.apply(previous.get(), element)), () -> Value.of(false));
                s.when(s.not(((Value.Scalar) repeat).code()), () -> {
                    s.assign(started, Code.TRUE);
                    previous.set(element);
                    sink.accept(element);
                });
            });
        };
    }

    /** Each run of so many neighbours. */
    public Seq aperture(Seq list, Code width) {
        Long known = width.integer();
        if (known != null && known >= 1 && known <= MOST_SHIFTED) return tuples(list, known.intValue());
        if (list.isIndexed()) {
            return streams.lazily(() -> {
                Indexed all = list.indexed();
                return new Indexed(s, windows(all, width), start -> all.window(start, width));
            });
        }
        return sink -> {
            Ring ring = new Ring(list, width);
            Runnable give = () -> sink.accept(ring.contents());
            // There is one more empty window than there are elements.
            if (known == null || known == 0) s.when(s.op(Op.EQUAL, width, Code.of(0L)), give);
            list.push(element -> {
                ring.add(element);
                s.when(ring.isFull(), give);
            });
        };
    }

    private Code windows(Indexed all, Code width) {
        Code count = s.op(Op.ADD, s.op(Op.SUBTRACT, all.length(), width), Code.of(1L));
        return s.cast(all.size().type(), s.op(Op.MAX, count, Code.of(0L)));
    }

    private Seq tuples(Seq list, int width) {
        if (list.isIndexed()) {
            return streams.lazily(() -> {
                Indexed all = list.indexed();
                return new Indexed(
                        s,
                        windows(all, Code.of((long) width)),
                        start -> new Value.Tuple(IntStream.range(0, width)
                                .mapToObj(i -> all.at(s.op(Op.ADD, start, s.cast(start.type(), Code.of(i)))))
                                .toList()));
            });
        }
        return sink -> {
            Var missing = s.variable("missing", Code.of(width - 1));
            List<Cell> cells = Stream.generate(() -> Cell.empty(s, "earlier", s.elementShape(list)))
                    .limit(width - 1L)
                    .toList();
            list.push(element -> {
                s.when(
                        s.op(Op.GREATER, missing, Code.of(0)),
                        () -> s.increment(missing, -1),
                        () -> sink.accept(
                                new Value.Tuple(Stream.concat(cells.stream().map(Cell::get), Stream.of(element))
                                        .toList())));
                for (int i = 1; i < cells.size(); i++) cells.get(i - 1).copy(cells.get(i));
                if (!cells.isEmpty()) cells.get(cells.size() - 1).set(element);
            });
        };
    }

    /** Consecutive chunks of a positive width; the last may be shorter. */
    public Seq splitEvery(Seq list, Code width) {
        if (list.isIndexed()) {
            return streams.lazily(() -> {
                Indexed all = list.indexed();
                Code step = s.op(Op.MIN, width, s.op(Op.MAX, all.length(), Code.of(1L)));
                Code chunks = s.op(Op.DIVIDE, s.op(Op.ADD, all.length(), s.op(Op.SUBTRACT, step, Code.of(1L))), step);
                return new Indexed(s, s.cast(all.size().type(), chunks), chunk -> {
                    Code start = s.op(Op.MULTIPLY, s.cast(Code.LONG, chunk), step);
                    return all.window(start, s.op(Op.MIN, step, s.op(Op.SUBTRACT, all.length(), start)));
                });
            });
        }
        return sink -> s.copying(2, () -> {
            Rows chunk = Rows.empty(s, "chunk", s.elementShape(list));
            list.push(element -> {
                chunk.add(element);
                s.when(s.op(Op.EQUAL, s.cast(Code.LONG, chunk.size()), width), () -> {
                    sink.accept(chunk.indexed());
                    chunk.truncate(Code.of(0));
                });
            });
            s.when(s.op(Op.GREATER, chunk.size(), Code.of(0)), () -> sink.accept(chunk.indexed()));
        });
    }

    /** The last so many elements. No more than that are held. */
    public Seq takeLast(Seq list, Code count) {
        return streams.lazily(() -> {
            if (list.isIndexed()) {
                Indexed all = list.indexed();
                Code size = s.cast(all.size().type(), s.least(all.size(), count));
                return all.window(s.op(Op.SUBTRACT, all.size(), size), size);
            }
            Ring ring = new Ring(list, count);
            list.push(ring::add);
            return ring.contents();
        });
    }

    /** All but the last so many elements. No more than that are held. */
    public Seq dropLast(Seq list, Code count) {
        if (!list.isIndexed()) {
            Code width = s.op(Op.ADD, s.op(Op.MIN, count, Code.of(Long.MAX_VALUE - 1)), Code.of(1L));
            return streams.map(
                    aperture(list, width),
                    window -> window instanceof Value.Tuple tuple
                            ? tuple.items().get(0)
                            : ((Seq) window).indexed().at(Code.of(0)));
        }
        return streams.lazily(() -> {
            Indexed all = list.indexed();
            return all.first(s.op(Op.MAX, s.op(Op.SUBTRACT, all.length(), count), Code.of(0L)));
        });
    }

    public Seq reverse(Seq list) {
        return streams.lazily(() -> {
            Indexed all = streams.index(list);
            Code last = s.op(Op.SUBTRACT, all.size(), s.cast(all.size().type(), Code.of(1)));
            return new Indexed(s, all.size(), index -> all.at(s.op(Op.SUBTRACT, last, index)));
        });
    }

    /** The latest elements, in a buffer that grows to its capacity and is then overwritten in a circle. */
    private final class Ring {
        private final Rows rows;
        private final Code capacity;
        private final Var oldest;

        Ring(Seq list, Code capacity) {
            this.rows = Rows.empty(s, "window", s.elementShape(list));
            this.capacity = capacity;
            this.oldest = s.variable("oldest", Code.of(0));
        }

        Code isFull() {
            return s.op(Op.EQUAL, s.cast(Code.LONG, rows.size()), capacity);
        }

        void add(Value element) {
            s.when(
                    s.not(isFull()),
                    () -> rows.add(element),
                    () -> s.when(s.op(Op.GREATER, capacity, Code.of(0L)), () -> {
                        rows.set(s.let(oldest), element);
                        s.assign(oldest, wrap(s.op(Op.ADD, oldest, Code.of(1)), rows.size()));
                    }));
        }

        Indexed contents() {
            Code start = s.let(oldest);
            Code size = rows.size();
            return new Indexed(s, size, index -> rows.get(wrap(s.op(Op.ADD, start, index), size)));
        }

        private Code wrap(Code index, Code size) {
            return s.op(Op.SELECT, s.op(Op.LESS, index, size), index, s.op(Op.SUBTRACT, index, size));
        }
    }
}
