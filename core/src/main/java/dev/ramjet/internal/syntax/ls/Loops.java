package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.ls.Term.Header;
import dev.ramjet.internal.syntax.ls.Tokens.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses loops, comprehensions and ranges. */
final class Loops {
    /** {@code start to end by step}, or with {@code til} if not inclusive. Only a slice may leave out the end. */
    record Range(
            Expr start,
            @Nullable Expr end,
            boolean inclusive,
            @Nullable Expr step) {}

    private final Parser parser;
    private final Tokens tokens;

    Loops(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    boolean atRange() {
        return tokens.peek().isWord("to") || tokens.peek().isWord("til");
    }

    boolean atComprehension() {
        return tokens.at("for") || tokens.at("while") || tokens.at("until");
    }

    Range range(@Nullable Expr start) {
        Token word = tokens.next();
        Expr end = tokens.peek().closes() || tokens.peek().isWord("by") ? null : parser.value();
        Expr step = tokens.acceptWord("by") ? parser.value() : null;
        return new Range(start == null ? new Code(word.span()).number(0) : start, end, word.isWord("to"), step);
    }

    /** The list of a range's numbers, or of its characters if it runs between two. */
    Expr numbers(Code code, Range range) {
        String counter = parser.freshName();
        Expr from = characterCode(range.start());
        Expr to = characterCode(range.end());
        if (from == null || to == null) {
            return parser.value(
                    new Term.Loop(code, counting(code, counter, range), new Term.Value(code.name(counter))));
        }
        Header header = counting(code, counter, new Range(from, to, range.inclusive(), range.step()));
        return parser.value(
                new Term.Loop(code, header, new Term.Value(code.global("String", "fromCharCode", code.name(counter)))));
    }

    Term loop() {
        Token first = tokens.peek();
        Header header = header();
        Scope scope = parser.scope;
        boolean couldBreak = scope.canBreak;
        boolean couldContinue = scope.canContinue;
        scope.canBreak = true;
        scope.canContinue = true;
        Term body = first.is("loop") ? parser.blocks.body() : parser.blocks.afterHeader();
        scope.canBreak = couldBreak;
        scope.canContinue = couldContinue;
        return new Term.Loop(tokens.from(first), header, body);
    }

    /** The clauses after a comprehension's body. Several give one flat list. */
    Expr comprehension(Token first, Term body) {
        if (body instanceof Term.Value value && value.expr() instanceof Expr.Spread) {
            throw tokens.expected("',' or ']'");
        }
        Header header = clauses();
        return parser.value(new Term.Loop(tokens.from(first), header, body));
    }

    private Header clauses() {
        Header outer = header();
        if (!atComprehension()) return outer;
        tokens.enter();
        Header inner = tokens.leave(clauses());
        return body -> outer.around(inner.around(body));
    }

    private Header header() {
        Token first = tokens.next();
        Context outer = tokens.use(Context.block(tokens.context().indent()).asRanged());
        Header header = first.is("for") ? iteration(first) : repetition(first);
        Expr guard = tokens.acceptInLine("when") || tokens.acceptInLine("|") ? parser.value() : null;
        tokens.use(outer);
        if (guard == null) return header;
        Code code = new Code(guard.span());
        return body -> header.around(List.of(new Stmt.If(code.span(), guard, code.block(body), null)));
    }

    private Header repetition(Token first) {
        Expr test = first.is("loop") ? null : parser.control.test(parser.value(), first.is("until"), false);
        Expr step = test != null && tokens.accept(",") ? parser.value() : null;
        Code code = tokens.from(first);
        return body -> List.of(new Stmt.Loop(code.span(), List.of(), test, step, code.block(body), true));
    }

    /**
     * The header of a {@code for}. Its variables are declared beside the loop, so those of a comprehension stay inside it.
     */
    private Header iteration(Token first) {
        if (tokens.peek().isWord("own")
                && tokens.peek(1).spaced()
                && !tokens.peek(1).is("in")) tokens.next();
        Scope outer = parser.scope;
        Scope names = parser.functions.open(outer.async);
        List<Expr> steps = new ArrayList<>();
        Pattern one =
                atRange() || tokens.peek().isWord("from") || tokens.at(",") ? null : parser.patterns.target(steps);
        Pattern two = tokens.accept(",") ? parser.patterns.target(steps) : null;
        parser.scope = outer;
        Code code = tokens.from(first);
        List<Stmt> before = new ArrayList<>();
        for (String name : names.variables) before.add(code.declare(name, null));
        List<Stmt> each = new ArrayList<>();
        Header header;
        if (tokens.accept("in")) {
            header = overItems(code, one, two, before, each);
        } else if (tokens.accept("of")) {
            header = overKeys(code, one, two, before, each);
        } else {
            Expr start = tokens.acceptWord("from") ? parser.value() : null;
            if (!atRange() || two != null) throw tokens.expected("'in', 'of', 'to' or 'til'");
            Range range = range(start);
            if (range.end() == null) throw tokens.expected("the end of the range");
            String counter = parser.freshName();
            header = counting(code, counter, range);
            give(code, one, code.name(counter), each);
        }
        for (Expr step : steps) each.add(code.run(step));
        return body -> joined(before, header.around(joined(each, body)));
    }

    private Header overItems(
            Code code, @Nullable Pattern item, @Nullable Pattern index, List<Stmt> before, List<Stmt> each) {
        Expr source = parser.value();
        Expr step = tokens.acceptWord("by") ? parser.value() : null;
        if (item != null && index == null && step == null) {
            return body -> List.of(new Stmt.ForEach(code.span(), null, item, source, false, code.block(body)));
        }
        Expr list = kept(code, source, before);
        String counter = parser.freshName();
        give(code, index, code.name(counter), each);
        give(code, item, code.index(list, code.name(counter)), each);
        Expr last = code.binary(code.member(list, "length"), BinaryOperator.SUBTRACT, code.number(1));
        if (step == null) return counting(code, counter, new Range(code.number(0), last, true, null));
        Expr stride = kept(code, step, before);
        Expr backwards = code.binary(stride, BinaryOperator.LESS, code.number(0));
        Expr zero = code.number(0);
        return counting(
                code,
                counter,
                new Range(code.choice(backwards, last, zero), code.choice(backwards, zero, last), true, stride));
    }

    private Header overKeys(
            Code code, @Nullable Pattern key, @Nullable Pattern value, List<Stmt> before, List<Stmt> each) {
        Expr object = kept(code, parser.value(), before);
        String name = parser.freshName();
        give(code, key, code.name(name), each);
        give(code, value, code.index(object, code.name(name)), each);
        return body ->
                List.of(new Stmt.ForEach(code.span(), Stmt.Kind.VAR, code.bind(name), object, true, code.block(body)));
    }

    /** Counts over a range. Between two written numbers it counts down if need be, and otherwise as the step's sign says. */
    private Header counting(Code code, String counter, Range range) {
        List<Stmt> before = new ArrayList<>(List.of(code.declare(counter, range.start())));
        Expr written = Objects.requireNonNull(range.end());
        Expr end = kept(code, written, before);
        Double from = Code.constant(range.start());
        Double to = Code.constant(written);
        Expr step = range.step() != null
                ? kept(code, range.step(), before)
                : code.number(from != null && to != null && from > to ? -1 : 1);
        Expr i = code.name(counter);
        Expr up = code.binary(i, range.inclusive() ? BinaryOperator.LESS_OR_EQUAL : BinaryOperator.LESS, end);
        Expr down = code.binary(i, range.inclusive() ? BinaryOperator.GREATER_OR_EQUAL : BinaryOperator.GREATER, end);
        Double stride = Code.constant(step);
        if (stride != null && stride == 0) throw new SourceException(step.span(), "a range's step cannot be 0");
        Expr test = stride == null
                ? code.choice(code.binary(step, BinaryOperator.LESS, code.number(0)), down, up)
                : stride < 0 ? down : up;
        Expr advance = new Expr.Assign(code.span(), code.bind(counter), BinaryOperator.ADD, step);
        return body ->
                joined(before, List.of(new Stmt.Loop(code.span(), List.of(), test, advance, code.block(body), true)));
    }

    /** A value that is computed once, before the loop. */
    private Expr kept(Code code, Expr value, List<Stmt> before) {
        if (Code.constant(value) != null) return value;
        String name = parser.freshName();
        before.add(code.declare(name, value));
        return code.name(name);
    }

    private static void give(Code code, @Nullable Pattern target, Expr value, List<Stmt> each) {
        if (target != null) each.add(code.run(code.assign(target, value)));
    }

    private static @Nullable Expr characterCode(@Nullable Expr expr) {
        return expr instanceof Expr.Literal literal && literal.value() instanceof String text && text.length() == 1
                ? new Expr.Literal(expr.span(), (double) text.charAt(0))
                : null;
    }

    private static List<Stmt> joined(List<Stmt> first, List<Stmt> second) {
        List<Stmt> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
