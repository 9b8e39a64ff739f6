package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Stmt;
import java.util.Set;

/** Parses operators and assignments. */
final class Expressions {
    private static final Set<String> PREFIXES = Token.set("not ! - + ~ typeof typeof! delete delete! do await ++ --");
    private static final Set<String> ASSIGNMENTS = Token.set("= := += -= *= /= %= %%= **= ^= ++= <?= >?= ?= ||= &&=");
    private static final Set<String> CLOSE_BARE_CALL = Token.set("|> <| and or xor");

    private final Parser parser;
    private final Tokens tokens;

    Expressions(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Any expression, with the {@code if} or {@code unless} that may trail it. */
    Term guarded() {
        Token first = tokens.peek();
        int usesOfThat = parser.usesOfThat;
        return guards(first, usesOfThat, pipeline());
    }

    Term pipeline() {
        return binary(0);
    }

    /** An expression without logic or pipes. */
    Expr operand() {
        return parser.value(binary(Operators.DEFAULT));
    }

    private Term guards(Token first, int usesOfThat, Term body) {
        if (tokens.peek().startsLine() || !(tokens.at("if") || tokens.at("unless")) || tokens.hasBody()) return body;
        tokens.enter();
        boolean negated = tokens.next().is("unless");
        boolean usesThat = parser.usesOfThat > usesOfThat;
        Expr test = parser.control.test(parser.value(), negated, usesThat);
        return tokens.leave(guards(first, usesOfThat, new Term.If(tokens.from(first), test, body, null)));
    }

    /** Operands joined by operators that bind tighter than {@code floor}. */
    private Term binary(int floor) {
        tokens.recursion.enterExpression(tokens.peek().span());
        Token first = tokens.peek();
        Term left = unary();
        for (int level = level(); level > floor; level = level()) {
            Expr value = parser.value(left);
            if (level == Operators.COMPARISON) {
                left = new Term.Value(comparisons(first, value));
            } else if (level == Operators.INFIX_CALL) {
                Expr function = infixFunction();
                Expr right = parser.value(binary(level));
                left = new Term.Value(tokens.from(first).call(function, value, right));
            } else {
                String symbol = tokens.next().text();
                Term right = binary(rightFloor(level));
                left = combine(tokens.from(first), value, symbol.equals(".") ? "<<" : symbol, right);
            }
        }
        tokens.recursion.leaveExpression();
        return left;
    }

    /** The function in {@code a `f` b}. */
    Expr infixFunction() {
        Token first = tokens.next();
        Expr function = new Code(tokens.peek().span()).name(tokens.name().text());
        while (tokens.accept(".")) {
            function = tokens.from(first).member(function, tokens.name().text());
        }
        tokens.expect("`");
        return function;
    }

    /** The right of {@code ?} takes in all the logic that follows it, and that of {@code <|} pipes too. */
    private static int rightFloor(int level) {
        if (level == Operators.DEFAULT) return Operators.BACK_PIPE;
        if (level == Operators.BACK_PIPE) return 0;
        boolean fromRight = level == Operators.POWER || level == Operators.CONCATENATION;
        return fromRight ? level - 1 : level;
    }

    /** The precedence of the operator that goes on from here, or 0. One before a closing bracket makes a section. */
    private int level() {
        Token token = tokens.peek();
        if (!tokens.continues() || tokens.peek(1).closes() || tokens.atSign()) return 0;
        if (tokens.context().bare() && token.isIn(CLOSE_BARE_CALL)) return 0;
        if (token.startsLine() && token.is("|>") && tokens.context().inline()) return 0;
        if (token.startsLine() && (token.is("+") || token.is("-"))) return 0;
        if (token.is(".")) return token.spaced() && tokens.peek(1).spaced() ? Operators.COMPOSITION : 0;
        if (token.is("?") && tokens.peek(1).is(".")) return 0;
        return Operators.precedence(token);
    }

    private Term combine(Code code, Expr left, String symbol, Term right) {
        if (right instanceof Term.Jump jump && !(jump.statement() instanceof Stmt.Throw)) {
            if (symbol.equals("and") || symbol.equals("&&")) return new Term.If(code, left, right, null);
            if (symbol.equals("or") || symbol.equals("||")) return new Term.If(code, code.not(left), right, null);
            if (symbol.equals("?")) return new Term.If(code, code.not(code.exists(left)), right, null);
        }
        return new Term.Value(parser.operators.binary(code, left, symbol, parser.value(right)));
    }

    /** {@code a < b < c} is {@code a < b && b < c}. */
    private Expr comparisons(Token first, Expr start) {
        Expr all = null;
        Expr left = start;
        do {
            String symbol = tokens.next().text();
            Expr right = parser.value(binary(Operators.COMPARISON));
            Code code = tokens.from(first);
            Expr again = right;
            if (level() == Operators.COMPARISON && !Code.isRepeatable(right)) {
                String kept = parser.freshVariable();
                right = code.assign(code.bind(kept), right);
                again = code.name(kept);
            }
            Expr test = parser.operators.binary(code, left, symbol, right);
            all = all == null ? test : code.binary(all, BinaryOperator.AND, test);
            left = again;
        } while (level() == Operators.COMPARISON);
        return all;
    }

    private Term unary() {
        Token first = tokens.peek();
        if (parser.patterns.atDestructuring()) return new Term.Value(parser.patterns.destructuring());
        if (!first.isIn(PREFIXES)) return assignment(first, parser.chains.chain());
        tokens.next();
        if (first.is("do") && tokens.atIndented()) return new Term.Value(parser.lists.indentedValue());
        if (first.is("await")) {
            if (!parser.scope.async) throw new SourceException(first.span(), "'await' is only valid in a ->> function");
            parser.scope.awaits = true;
        }
        Expr operand = parser.value(binary(Operators.PRODUCT));
        Code code = tokens.from(first);
        if (first.is("++") || first.is("--")) return update(code, operand, first, true);
        if (first.is("await")) return new Term.Value(new Expr.Await(code.span(), operand));
        return new Term.Value(parser.operators.unary(code, first.text(), operand));
    }

    private static Term update(Code code, Expr target, Token symbol, boolean prefix) {
        Pattern.assignable(target);
        return new Term.Value(new Expr.Update(code.span(), target, symbol.is("++") ? 1 : -1, prefix));
    }

    private Term assignment(Token first, Term left) {
        Token symbol = tokens.peek();
        if ((symbol.is("++") || symbol.is("--")) && !symbol.spaced()) {
            tokens.next();
            return update(tokens.from(first), parser.value(left), symbol, false);
        }
        if (!symbol.isIn(ASSIGNMENTS) || symbol.startsLine()) return left;
        Expr current = parser.value(left);
        Pattern target = Pattern.assignable(current);
        tokens.next();
        Expr value = assigned();
        Code code = tokens.from(first);
        String operator = symbol.text().substring(0, symbol.text().length() - 1);
        BinaryOperator logic = switch (operator) {
            case "?" -> BinaryOperator.COALESCE;
            case "||" -> BinaryOperator.OR;
            case "&&" -> BinaryOperator.AND;
            default -> null;
        };
        boolean declares = operator.isEmpty() || logic != null;
        if (declares && target instanceof Pattern.Bind bind) parser.scope.variables.add(bind.name());
        if (declares || operator.equals(":")) return new Term.Value(new Expr.Assign(code.span(), target, logic, value));
        if (!(current instanceof Expr.Member member)) return new Term.Value(compound(code, current, operator, value));
        return new Term.Value(parser.operators.both(
                code,
                member.target(),
                member.key(),
                (owner, key) -> compound(code, code.index(owner, key), operator, value)));
    }

    private Expr compound(Code code, Expr current, String operator, Expr value) {
        return code.assign(Pattern.assignable(current), parser.operators.binary(code, current, operator, value));
    }

    /** What follows {@code =}: an expression, or an indented list. */
    Expr assigned() {
        return tokens.atIndented() ? parser.lists.indentedValue() : parser.value();
    }
}
