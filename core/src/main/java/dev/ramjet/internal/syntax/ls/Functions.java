package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.syntax.ls.Lowering.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Parses functions, and makes those that placeholders stand for. */
final class Functions {
    private final Parser parser;
    private final Tokens tokens;

    Functions(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    boolean atLiteral() {
        return tokens.isArrow(tokens.at("(") ? tokens.skip(0) : 0);
    }

    /** An arrow's marks: {@code !} returns nothing, {@code ~} keeps {@code this}, a doubled shaft curries, {@code >>} is async. */
    Expr literal() {
        Token first = tokens.peek();
        String arrow = tokens.peek(first.is("(") ? tokens.skip(0) : 0).text();
        open(arrow.endsWith(">>"));
        List<Expr> steps = new ArrayList<>();
        List<Pattern> parameters = first.is("(") ? parser.patterns.parameters(steps) : List.of();
        tokens.next();
        if (tokens.at("*") && !tokens.peek().spaced()) {
            throw new SourceException(tokens.peek().span(), "generators are not supported");
        }
        Term body = parser.blocks.body();
        Code code = tokens.from(first);
        Expr function = close(code, parameters, steps, body, arrow);
        boolean curried = (arrow.contains("--") || arrow.contains("~~")) && parameters.size() > 1;
        return curried ? code.global("R", "curry", function) : function;
    }

    Term named() {
        Token first = tokens.next();
        if (tokens.at("*")) throw new SourceException(tokens.peek().span(), "generators are not supported");
        String name = tokens.peek().kind() == Token.Kind.NAME && !tokens.peek().startsLine()
                ? tokens.next().text()
                : null;
        open(false);
        List<Expr> steps = new ArrayList<>();
        List<Pattern> parameters =
                tokens.at("(") ? parser.patterns.parameters(steps) : parser.patterns.bareParameters(steps);
        Term body = parser.blocks.afterHeader();
        Expr.Lambda function = close(tokens.from(first), parameters, steps, body, "function");
        return name == null ? new Term.Value(function) : new Term.Named(name, function);
    }

    /** {@code let a = 1, b} calls its body with those values; a name alone keeps the one that it has. */
    Expr let() {
        Token first = tokens.next();
        List<Pattern> parameters = new ArrayList<>();
        List<Expr> arguments = new ArrayList<>();
        while (tokens.peek().kind() == Token.Kind.NAME && !tokens.peek().startsLine()) {
            Token name = tokens.peek();
            parameters.add(new Pattern.Bind(name.span(), name.text()));
            Expr same = parser.value(parser.operands.closed());
            arguments.add(tokens.accept("=") ? parser.control.header() : same);
            tokens.accept(",");
        }
        Scope scope = open(false);
        Term body = parser.blocks.afterHeader();
        Objects.requireNonNull(scope.outer).usesIt |= scope.usesIt;
        scope.usesIt = false;
        Code code = tokens.from(first);
        return new Expr.Call(code.span(), close(code, parameters, List.of(), body, "~>"), arguments, false);
    }

    Scope open(boolean async) {
        parser.scope = new Scope(parser.scope, async);
        return parser.scope;
    }

    /**
     * Ends the function that {@link #open} began. One that needs no {@code this} or {@code arguments} of its own becomes
     * an arrow.
     *
     * @param steps what the parameters' patterns leave to do before the body
     */
    Expr.Lambda close(Code code, List<Pattern> parameters, List<Expr> steps, Term body, String arrow) {
        Scope scope = parser.scope;
        List<Stmt> statements = new ArrayList<>();
        for (Expr step : steps) statements.add(code.run(step));
        statements.addAll(parser.lowering.statements(body, arrow.startsWith("!") ? Sink.DROP : Sink.RETURN));
        List<Pattern> all = parameters.isEmpty() && scope.usesIt ? List.of(code.bind("it")) : parameters;
        for (Pattern parameter : all) {
            for (Pattern.Bind bind : Tree.bindings(parameter)) scope.variables.remove(bind.name());
        }
        parser.scope = Objects.requireNonNull(scope.outer);
        boolean bound = arrow.contains("~");
        parser.scope.usesThis |= bound && scope.usesThis;
        boolean plain = !scope.usesArguments && (bound || !scope.usesThis) && !arrow.equals("function");
        return new Expr.Lambda(code.span(), null, all, scope.declared(code, statements), plain, scope.async);
    }

    static boolean hasPlaceholder(List<Expr> arguments) {
        for (Expr argument : arguments) {
            if (isPlaceholder(argument)) return true;
        }
        return false;
    }

    /** {@code f _, 1} is a function of the missing arguments. Those that are given are computed once. */
    Expr partial(Code code, Expr callee, List<Expr> arguments) {
        List<String> missing = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        List<Expr> passed = new ArrayList<>();
        for (Expr argument : arguments) {
            if (isPlaceholder(argument)) {
                missing.add(parser.freshName());
                passed.add(code.name(missing.get(missing.size() - 1)));
            } else if (Code.isRepeatable(argument) || argument instanceof Expr.Spread) {
                passed.add(argument);
            } else {
                names.add(parser.freshName());
                values.add(argument);
                passed.add(code.name(names.get(names.size() - 1)));
            }
        }
        Expr function = code.arrow(missing, new Expr.Call(code.span(), callee, passed, false));
        if (missing.size() > 1) function = code.global("R", "curry", function);
        return names.isEmpty() ? function : parser.lowering.binding(code, names, values, function);
    }

    private static boolean isPlaceholder(Expr argument) {
        return argument instanceof Expr.Name name && name.name().equals("_");
    }
}
