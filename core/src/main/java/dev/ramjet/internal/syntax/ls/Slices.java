package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.UnaryOperator;
import dev.ramjet.internal.syntax.ls.Token.Kind;
import dev.ramjet.internal.syntax.ls.Tokens.Context;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses the brackets and braces that take parts of a value: {@code xs[1 to 3]}, {@code xs[*-1]}, {@code o{a, b}}. */
final class Slices {
    /** A slice between written numbers up to this long has an item for each index, even past the end of the list. */
    private static final int SPELLED_OUT = 1000;

    /**
     * What stands between brackets.
     *
     * @param key the index, if it is a plain one
     * @param from makes the result from the value that is indexed
     */
    record Selection(@Nullable Expr key, Function<Expr, Expr> from) {}

    private final Parser parser;
    private final Tokens tokens;

    /** For each open pair of brackets, the name of the indexed value once a {@code *} has asked for it, else "". */
    private final Deque<String> subjects = new ArrayDeque<>();

    Slices(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** LiveScript takes anything with a length as a list, strings too. */
    static Expr asArray(Code code, Expr list) {
        return list instanceof Expr.ArrayOf ? list : code.global("Array", "from", list);
    }

    /** The {@code *} that stands for the length of what is being indexed. */
    Expr length() {
        if (subjects.isEmpty()) throw tokens.expected("an expression");
        if (subjects.element().isEmpty()) {
            subjects.pop();
            subjects.push(parser.freshName());
        }
        Code code = new Code(tokens.next().span());
        return code.member(code.name(subjects.element()), "length");
    }

    Selection selection() {
        Token first = tokens.next();
        Context outer = tokens.use(Context.block(tokens.context().indent()).asRanged());
        subjects.push("");
        List<Expr> keys = new ArrayList<>();
        if (!parser.loops.atRange()) keys.add(parser.lists.item());
        Loops.Range range = parser.loops.atRange() ? parser.loops.range(keys.isEmpty() ? null : keys.get(0)) : null;
        if (range == null) parser.lists.moreItems(keys, "]");
        tokens.expect("]");
        tokens.use(outer);
        Code code = tokens.from(first);
        Function<Expr, Expr> from = list -> range != null
                ? slice(code, list, range)
                : isSingle(keys) ? code.index(list, keys.get(0)) : picks(code, list, keys);
        String subject = subjects.pop();
        if (!subject.isEmpty()) {
            return new Selection(
                    null,
                    list -> parser.lowering.binding(
                            code, List.of(subject), List.of(list), from.apply(code.name(subject))));
        }
        return new Selection(range == null && isSingle(keys) ? keys.get(0) : null, from);
    }

    private static boolean isSingle(List<Expr> keys) {
        return keys.size() == 1 && !(keys.get(0) instanceof Expr.Spread);
    }

    private Expr picks(Code code, Expr list, List<Expr> keys) {
        return parser.lowering.sharing(code, list, it -> {
            List<Expr> items = new ArrayList<>();
            for (Expr key : keys) {
                items.add(
                        key instanceof Expr.Spread all
                                ? new Expr.Spread(key.span(), each(code, it, all.value()))
                                : code.index(it, key));
            }
            return code.array(items);
        });
    }

    private Expr each(Code code, Expr list, Expr keys) {
        String key = parser.freshName();
        return code.method(keys, "map", code.arrow(List.of(key), code.index(list, code.name(key))));
    }

    private Expr slice(Code code, Expr list, Loops.Range range) {
        Expr end = range.end();
        Double from = Code.constant(range.start());
        Double to = end == null ? null : Code.constant(end);
        if (range.step() == null
                && from != null
                && to != null
                && from >= 0
                && to >= 0
                && Math.abs(to - from) < SPELLED_OUT) {
            List<Expr> keys = new ArrayList<>();
            int count = (int) Math.abs(to - from) + (range.inclusive() ? 1 : 0);
            for (int i = 0; i < count; i++) keys.add(code.number(from > to ? from - i : from + i));
            // LiveScript spells such a range out, so one with a single index is that index.
            return count == 1 ? code.index(list, keys.get(0)) : picks(code, list, keys);
        }
        if (range.step() != null) {
            return parser.lowering.sharing(
                    code, list, it -> each(code, it, parser.loops.numbers(code, within(code, it, range))));
        }
        Expr array = asArray(code, list);
        if (end == null) return code.method(array, "slice", range.start());
        if (!range.inclusive()) return code.method(array, "slice", range.start(), end);
        Expr after = code.binary(code.unary(UnaryOperator.PLUS, end), BinaryOperator.ADD, code.number(1));
        return code.method(array, "slice", range.start(), code.binary(after, BinaryOperator.OR, code.name("Infinity")));
    }

    /** A range with no end runs to the edge of the list. */
    private static Loops.Range within(Code code, Expr list, Loops.Range range) {
        if (range.end() != null) return range;
        Double step = range.step() == null ? null : Code.constant(range.step());
        if (step != null && step < 0) return new Loops.Range(range.start(), code.number(0), true, range.step());
        return new Loops.Range(range.start(), code.member(list, "length"), false, range.step());
    }

    /** {@code object{a, b: c}} is {@code {a: object.a, b: object.c}}. */
    Expr fields(Expr object) {
        tokens.enter();
        Token first = tokens.next();
        Context outer = tokens.use(Context.block(tokens.context().indent()));
        Expr result = parser.lowering.sharing(new Code(first.span()), object, it -> {
            List<Expr.Entry> entries = new ArrayList<>();
            for (; !tokens.accept("}"); parser.lists.separator("}")) entries.add(field(it));
            return new Expr.ObjectOf(tokens.from(first).span(), entries);
        });
        tokens.use(outer);
        return tokens.leave(result);
    }

    private Expr.Entry field(Expr object) {
        Token first = tokens.peek();
        Expr key = parser.entries.key();
        boolean renamed = tokens.accept(":");
        if (!renamed && first.kind() == Kind.SYMBOL) throw tokens.expected("':'");
        Expr value = renamed && tokens.at("{")
                ? fields(object)
                : tokens.from(first).index(object, renamed ? parser.entries.key() : key);
        return new Expr.Entry(key, parser.entries.withDefault(first, value));
    }
}
