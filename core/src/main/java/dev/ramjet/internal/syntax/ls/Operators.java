package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.UnaryOperator;
import dev.ramjet.internal.syntax.ls.Token.Kind;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/** How tightly LiveScript's operators bind, and what each means in JavaScript. */
final class Operators {
    static final int PIPE = 1;
    static final int BACK_PIPE = 2;
    static final int OR = 3;
    static final int AND = 4;
    static final int DEFAULT = 5;
    static final int COMPARISON = 9;
    static final int CONCATENATION = 11;
    static final int PRODUCT = 14;
    static final int POWER = 15;
    static final int COMPOSITION = 16;
    static final int INFIX_CALL = 17;

    /** A list this short is searched by comparing with each item, which builds nothing. */
    private static final int SHORT_LIST = 8;

    private final Parser parser;

    Operators(Parser parser) {
        this.parser = parser;
    }

    /** From 1 for the loosest, or 0 if the token is no operator between operands. */
    static int precedence(Token token) {
        return switch (token.kind() == Kind.SYMBOL ? token.text() : "") {
            case "|>" -> PIPE;
            case "<|" -> BACK_PIPE;
            case "or", "||", "xor" -> OR;
            case "and", "&&" -> AND;
            case "?" -> token.spaced() ? DEFAULT : 0;
            case ".|." -> 6;
            case ".^." -> 7;
            case ".&." -> 8;
            case "is", "isnt", "==", "!=", "~=", "!~=", "===", "!==", "<", "<=", ">", ">=" -> COMPARISON;
            case "in", "of", "instanceof", "not in", "not of", "not instanceof" -> 10;
            case "++" -> CONCATENATION;
            case "<?", ">?", "<<<", "<<<<", "import", ".<<.", ".>>.", ".>>>." -> 12;
            case "+", "-" -> 13;
            case "*", "/", "%", "%%" -> PRODUCT;
            case "^", "**" -> POWER;
            case ">>", "<<" -> COMPOSITION;
            case "`" -> INFIX_CALL;
            default -> 0;
        };
    }

    Expr unary(Code code, String symbol, Expr operand) {
        return switch (symbol) {
            case "not", "!" -> code.not(operand);
            case "-" -> code.unary(UnaryOperator.NEGATE, operand);
            case "+" -> code.unary(UnaryOperator.PLUS, operand);
            case "~" -> code.unary(UnaryOperator.BIT_NOT, operand);
            case "?" -> code.exists(operand);
            case "typeof" -> code.unary(UnaryOperator.TYPEOF, operand);
            case "typeof!" -> code.global("R", "type", operand);
            case "delete!" -> code.unary(UnaryOperator.DELETE, operand);
            case "delete" -> removal(code, operand);
            default -> code.call(operand);
        };
    }

    Expr binary(Code code, Expr left, String symbol, Expr right) {
        return switch (symbol) {
            case "|>" -> code.call(right, left);
            case "<|" -> code.call(left, right);
            case ">>" -> composition(code, left, right);
            case "<<" -> composition(code, right, left);
            case "." -> code.index(left, right);
            case "and" -> code.binary(left, BinaryOperator.AND, right);
            case "or" -> code.binary(left, BinaryOperator.OR, right);
            case "xor" ->
                both(
                        code,
                        left,
                        right,
                        (a, b) -> code.binary(
                                code.binary(code.not(a), BinaryOperator.NOT_EQUAL, code.not(b)),
                                BinaryOperator.AND,
                                code.binary(a, BinaryOperator.OR, b)));
            case "?" -> code.binary(left, BinaryOperator.COALESCE, right);
            case "is", "==" -> equality(code, left, right, true);
            case "isnt", "!=" -> equality(code, left, right, false);
            case "~=" -> code.binary(left, BinaryOperator.LOOSE_EQUAL, right);
            case "!~=" -> code.binary(left, BinaryOperator.LOOSE_NOT_EQUAL, right);
            case "===" -> code.global("R", "equals", left, right);
            case "!==" -> code.not(binary(code, left, "===", right));
            case "in" -> membership(code, left, right);
            case "of" -> code.binary(left, BinaryOperator.IN, right);
            case "not in", "not of", "not instanceof" -> code.not(binary(code, left, symbol.substring(4), right));
            case "++" -> code.method(left, "concat", right);
            case "<<<", "<<<<", "import" -> code.global("Object", "assign", left, right);
            case "<?", ">?" ->
                both(code, left, right, (a, b) -> code.choice(binary(code, a, symbol.substring(0, 1), b), a, b));
            case "%%" ->
                parser.lowering.sharing(
                        code,
                        right,
                        b -> code.binary(
                                code.binary(code.binary(left, BinaryOperator.REMAINDER, b), BinaryOperator.ADD, b),
                                BinaryOperator.REMAINDER,
                                b));
            case "^" -> code.binary(left, BinaryOperator.POWER, right);
            case "*" -> product(code, left, right);
            case "-", "/" ->
                isText(right) || right instanceof Expr.Regex
                        ? cut(code, left, symbol, right)
                        : asInJavaScript(code, left, symbol, right);
            default -> asInJavaScript(code, left, symbol.replace(".", ""), right);
        };
    }

    private static Expr asInJavaScript(Code code, Expr left, String symbol, Expr right) {
        return code.binary(left, Objects.requireNonNull(BinaryOperator.of(symbol), symbol), right);
    }

    private static boolean isText(Expr expr) {
        return expr instanceof Expr.Template
                || (expr instanceof Expr.Literal literal && literal.value() instanceof String);
    }

    /** Subtracting text removes it, and dividing by text splits at it. */
    private static Expr cut(Code code, Expr whole, String symbol, Expr part) {
        Expr text = isText(whole) ? whole : code.method(whole, "toString");
        return symbol.equals("/")
                ? code.method(text, "split", part)
                : code.method(text, "replace", part, code.literal(""));
    }

    /** Multiplying by text joins with it, and multiplying a written text or list repeats it. */
    private static Expr product(Code code, Expr left, Expr right) {
        if (isText(right)) return code.method(Slices.asArray(code, left), "join", right);
        if (!isText(left) && !(left instanceof Expr.ArrayOf)) return code.binary(left, BinaryOperator.MULTIPLY, right);
        Expr count =
                code.global("Math", "max", code.number(0), code.binary(right, BinaryOperator.BIT_OR, code.number(0)));
        if (isText(left)) return code.method(left, "repeat", count);
        return code.global("R", "unnest", code.global("R", "repeat", left, count));
    }

    private static Expr equality(Code code, Expr left, Expr right, boolean equal) {
        if (!(left instanceof Expr.Regex) && !(right instanceof Expr.Regex)) {
            return code.binary(left, equal ? BinaryOperator.EQUAL : BinaryOperator.NOT_EQUAL, right);
        }
        Expr regex = left instanceof Expr.Regex ? left : right;
        Expr text = left instanceof Expr.Regex ? right : left;
        return equal ? code.method(regex, "exec", text) : code.not(code.method(regex, "test", text));
    }

    private static Expr membership(Code code, Expr item, Expr list) {
        Expr search = code.method(Slices.asArray(code, list), "includes", item);
        if (!(list instanceof Expr.ArrayOf array) || array.items().size() > SHORT_LIST || !Code.isRepeatable(item)) {
            return search;
        }
        Expr any = null;
        for (Expr each : array.items()) {
            if (each instanceof Expr.Spread) return search;
            Expr test = equality(code, item, each, true);
            any = any == null ? test : code.binary(any, BinaryOperator.OR, test);
        }
        return any == null ? search : any;
    }

    /**
     * Composes through {@code R.pipe}, which plans can fuse. That takes its length from the first function, whereas
     * LiveScript's has none, so a first function with optional parameters, such as {@code JSON.parse}, is wrapped: else
     * {@code juxt} and {@code applySpec} would wait for them.
     */
    private static Expr composition(Code code, Expr first, Expr second) {
        boolean optional = (first instanceof Expr.Lambda lambda
                        && lambda.parameters().size() > 1)
                || (first instanceof Expr.Name name && name.name().equals("parseInt"))
                || (first instanceof Expr.Member member
                        && member.target() instanceof Expr.Name owner
                        && Set.of("JSON", "Math", "Number", "Date", "Object").contains(owner.name()));
        return code.global("R", "pipe", optional ? code.forwarding(first) : first, second);
    }

    /** LiveScript's {@code delete} gives the value that it removed. */
    private Expr removal(Code code, Expr operand) {
        if (!(operand instanceof Expr.Member member)) {
            throw new SourceException(code.span(), "only a property can be deleted");
        }
        return both(code, member.target(), member.key(), (target, key) -> {
            String old = parser.freshName();
            Expr property = code.index(target, key);
            Expr result =
                    new Expr.Sequence(code.span(), List.of(code.unary(UnaryOperator.DELETE, property), code.name(old)));
            return parser.lowering.binding(code, List.of(old), List.of(property), result);
        });
    }

    Expr both(Code code, Expr left, Expr right, BiFunction<Expr, Expr, Expr> use) {
        return parser.lowering.sharing(code, left, a -> parser.lowering.sharing(code, right, b -> use.apply(a, b)));
    }
}
