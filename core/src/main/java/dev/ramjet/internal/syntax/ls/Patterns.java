package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.ls.Tokens.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Parses parameters and destructuring. What JavaScript's patterns cannot say (a default that also replaces null, items
 * after a splat, a name for the whole) is added to a list of steps, to be run after the pattern has been matched.
 */
final class Patterns {
    private final Parser parser;
    private final Tokens tokens;

    /** Only an assignment may store into properties. */
    private boolean assigning;

    Patterns(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    boolean atDestructuring() {
        if (!tokens.at("[") && !tokens.at("{")) return false;
        int after = tokens.skip(0);
        Token symbol = tokens.peek(tokens.peek(after).is(":") ? after + 2 : after);
        return symbol.is("=") || symbol.is(":=");
    }

    Expr destructuring() {
        Token first = tokens.peek();
        List<Expr> steps = new ArrayList<>();
        int after = tokens.skip(0);
        Set<String> known = tokens.peek(after).is(":=") ? Set.copyOf(parser.scope.variables) : null;
        boolean outer = assigning;
        assigning = true;
        Pattern target = target(steps);
        assigning = outer;
        tokens.next();
        if (known != null) parser.scope.variables.removeIf(name -> !known.contains(name) && !name.endsWith("$"));
        Expr value = parser.expressions.assigned();
        Code code = tokens.from(first);
        if (steps.isEmpty()) return code.assign(target, value);
        String whole = parser.freshVariable();
        steps.add(0, code.assign(target, code.assign(code.bind(whole), value)));
        steps.add(code.name(whole));
        return new Expr.Sequence(code.span(), steps);
    }

    List<Pattern> parameters(List<Expr> steps) {
        tokens.next();
        List<Pattern> parameters = new ArrayList<>();
        for (Pattern item : items(")", steps)) {
            parameters.add(item instanceof Pattern.Skip ? new Pattern.Bind(item.span(), parser.freshName()) : item);
        }
        return parameters;
    }

    /** Those of {@code function name a, b}. */
    List<Pattern> bareParameters(List<Expr> steps) {
        List<Pattern> parameters = new ArrayList<>();
        if (tokens.peek().startsLine() || tokens.at("then") || tokens.at("=>")) return parameters;
        do {
            parameters.add(item(steps));
        } while (tokens.accept(","));
        return parameters;
    }

    /** A name, a property, or a list or object to take apart. Its names are declared in the current scope. */
    Pattern target(List<Expr> steps) {
        Token first = tokens.peek();
        if (!first.is("[") && !first.is("{")) return place();
        tokens.enter();
        tokens.next();
        int firstStep = steps.size();
        Pattern pattern = first.is("{") ? fields(first, steps) : list(first, steps);
        if (!tokens.at(":")) return tokens.leave(pattern);
        tokens.next();
        Pattern.Bind whole = name();
        Code code = tokens.from(first);
        steps.add(firstStep, code.assign(pattern, code.name(whole.name())));
        return tokens.leave(whole);
    }

    Pattern.Bind name() {
        Token name = tokens.name();
        parser.scope.variables.add(name.text());
        return new Pattern.Bind(name.span(), name.text());
    }

    private Pattern item(List<Expr> steps) {
        Token first = tokens.peek();
        int step = steps.size();
        return withDefault(first, target(steps), steps, step);
    }

    private Pattern place() {
        Token next = tokens.peek(1);
        boolean property = tokens.at("@") || (!next.spaced() && (next.is(".") || next.is("[")));
        return property && assigning ? Pattern.assignable(parser.value(parser.chains.chain())) : name();
    }

    private Pattern list(Token first, List<Expr> steps) {
        List<Pattern> items = items("]", steps);
        return new Pattern.Items(tokens.from(first).span(), items);
    }

    private List<Pattern> items(String closer, List<Expr> steps) {
        Context outer = tokens.use(Context.block(tokens.context().indent()));
        int firstStep = steps.size();
        List<Pattern> items = new ArrayList<>();
        int splat = -1;
        for (; !tokens.accept(closer); parser.lists.separator(closer)) {
            Token first = tokens.peek();
            if (splat < 0 && tokens.accept("...")) {
                splat = items.size();
                items.add(
                        tokens.at(",") || tokens.at(closer)
                                ? tokens.from(first).bind(parser.freshVariable())
                                : target(steps));
            } else if (first.is(",") || tokens.accept("void")) {
                items.add(new Pattern.Skip(first.span()));
            } else {
                items.add(item(steps));
            }
        }
        tokens.use(outer);
        return splat < 0 ? items : withSplat(items, splat, steps.subList(firstStep, firstStep));
    }

    /** JavaScript's rest comes last, so the items after a splat are cut from its end afterwards. */
    private List<Pattern> withSplat(List<Pattern> items, int splat, List<Expr> steps) {
        Pattern middle = items.get(splat);
        Code code = new Code(middle.span());
        List<Pattern> result = new ArrayList<>(items.subList(0, splat));
        List<Pattern> after = List.copyOf(items.subList(splat + 1, items.size()));
        if (after.isEmpty()) {
            result.add(new Pattern.Rest(code.span(), middle));
            return result;
        }
        String rest = parser.freshVariable();
        result.add(new Pattern.Rest(code.span(), code.bind(rest)));
        Expr cut = code.number(-after.size());
        steps.add(code.assign(middle, code.method(code.name(rest), "slice", code.number(0), cut)));
        steps.add(code.assign(new Pattern.Items(code.span(), after), code.method(code.name(rest), "slice", cut)));
        return result;
    }

    private Pattern fields(Token opener, List<Expr> steps) {
        Context outer = tokens.use(Context.block(tokens.context().indent()));
        List<Pattern.Field> fields = new ArrayList<>();
        Pattern rest = null;
        for (; !tokens.accept("}"); parser.lists.separator("}")) {
            Token first = tokens.peek();
            int step = steps.size();
            if (rest == null && tokens.accept("...")) {
                rest = name();
            } else if (tokens.isKey(0)) {
                fields.add(keyed(steps));
            } else {
                Expr key = new Expr.Literal(first.span(), first.text());
                fields.add(new Pattern.Field(key, withDefault(first, name(), steps, step)));
            }
        }
        tokens.use(outer);
        return new Pattern.Fields(tokens.from(opener).span(), fields, rest);
    }

    /** {@code key: target}, where the target may itself be {@code key: target}. */
    private Pattern.Field keyed(List<Expr> steps) {
        tokens.enter();
        Token first = tokens.peek();
        int step = steps.size();
        Expr key = parser.entries.key();
        tokens.expect(":");
        Pattern target =
                tokens.isKey(0) ? new Pattern.Fields(first.span(), List.of(keyed(steps)), null) : target(steps);
        return tokens.leave(new Pattern.Field(key, withDefault(first, target, steps, step)));
    }

    /** @param step where the target's own steps begin, which must wait for the default */
    private Pattern withDefault(Token first, Pattern target, List<Expr> steps, int step) {
        BinaryOperator operator = parser.entries.defaultOperator();
        if (operator == null) return target;
        boolean outer = assigning;
        assigning = false;
        Expr fallback = parser.value();
        assigning = outer;
        Code code = tokens.from(first);
        if (target instanceof Pattern.Bind) {
            steps.add(step, new Expr.Assign(code.span(), target, operator, fallback));
            return target;
        }
        String given = parser.freshVariable();
        steps.add(step, code.assign(target, code.binary(code.name(given), operator, fallback)));
        return code.bind(given);
    }
}
