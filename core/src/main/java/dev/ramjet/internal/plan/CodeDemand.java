package dev.ramjet.internal.plan;

import static dev.ramjet.internal.json.Selection.ALL;
import static dev.ramjet.internal.json.Selection.NONE;
import static dev.ramjet.internal.json.Selection.SURFACE;
import static dev.ramjet.internal.json.Selection.each;

import dev.ramjet.internal.json.Selection;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Node;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.syntax.UnaryOperator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Demand} of a function that was written out.
 *
 * <p>Statements are visited last first, so that all uses of a variable are known when its declaration is reached. An
 * assignment needs all of its value, so no use that follows one can lack anything.
 */
final class CodeDemand {
    private final Demand demand;
    private final Term.Lambda lambda;
    private Names names;

    CodeDemand(Demand demand, Term.Lambda lambda) {
        this.demand = demand;
        this.lambda = lambda;
        this.names = lambda.names();
    }

    /** The answer when nothing finer is known: all of each argument, and of each outer variable that is mentioned. */
    static List<Selection> everything(Node code, Names names) {
        Names.Local local = code instanceof Expr.Name name ? names.local(name.name()) : null;
        if (local != null) local.needed = ALL;
        for (Node child : Tree.children(code)) everything(child, names);
        return List.of(ALL);
    }

    List<Selection> parameters(Selection result) {
        Expr.Lambda code = lambda.code();
        if (code.async() || !isPlain(code)) return everything(code, names);
        List<Pattern> declared = new ArrayList<>(code.parameters());
        if (code.name() != null) declared.add(new Pattern.Bind(code.span(), code.name()));
        names = names.with(declared, List.of());
        for (int i = 0; i < lambda.given().size(); i++) {
            if (declared.get(i) instanceof Pattern.Bind given) {
                names.declared(given).value = lambda.given().get(i);
            }
        }
        if (!block(code.body(), result)) return everything(code, lambda.names());
        for (Pattern parameter : code.parameters()) expressionsIn(parameter);
        List<Selection> needed = new ArrayList<>();
        for (Pattern parameter : code.parameters()) {
            if (parameter instanceof Pattern.Rest rest) {
                needed.add(needs(rest.target()).item());
                return needed;
            }
            needed.add(needs(parameter));
        }
        needed.add(NONE);
        return needed;
    }

    /** Whether every variable is reached by its own name, in the block that declares it. */
    private static boolean isPlain(Expr.Lambda code) {
        return !Tree.any(
                code,
                node -> node instanceof Stmt.Loop
                        || node instanceof Stmt.ForEach
                        || node instanceof Stmt.Switch
                        || node instanceof Stmt.Try
                        || (node instanceof Stmt.If branch
                                && (branch.then() instanceof Stmt.Declare
                                        || branch.otherwise() instanceof Stmt.Declare))
                        || (node instanceof Stmt.Block block
                                && block.body().stream().anyMatch(CodeDemand::hoists))
                        || (node instanceof Expr.Lambda inner && redeclaresParameter(inner))
                        || (node instanceof Expr.Name name && name.name().equals("arguments")));
    }

    private static boolean hoists(Stmt statement) {
        return statement instanceof Stmt.Declare declaration
                && (declaration.kind() == Stmt.Kind.VAR || declaration.kind() == Stmt.Kind.FUNCTION);
    }

    private static boolean redeclaresParameter(Expr.Lambda code) {
        Names parameters = Names.LIBRARY.with(code.parameters(), List.of());
        for (Stmt statement : code.body()) {
            if (!(statement instanceof Stmt.Declare declaration)) continue;
            for (Pattern.Bind variable : Tree.bindings(declaration.target())) {
                if (parameters.local(variable.name()) != null) return true;
            }
        }
        return false;
    }

    /** False if a variable is used ahead of its declaration, as by a function that is called later. */
    private boolean block(List<Stmt> statements, Selection result) {
        Names outer = names;
        names = names.with(List.of(), statements);
        List<Names.Local> variables = new ArrayList<>();
        List<Selection> passedOn = new ArrayList<>();
        boolean sound = true;
        for (int i = statements.size() - 1; i >= 0; i--) {
            if (statements.get(i) instanceof Stmt.Declare declaration) {
                for (Pattern.Bind variable : Tree.bindings(declaration.target())) {
                    variables.add(names.declared(variable));
                    passedOn.add(names.declared(variable).needed);
                }
                if (declaration.value() != null) need(declaration.value(), needs(declaration.target()));
                expressionsIn(declaration.target());
            } else {
                sound &= statement(statements.get(i), result);
            }
        }
        for (int i = 0; i < variables.size(); i++) {
            sound &= variables.get(i).needed.equals(passedOn.get(i));
        }
        names = outer;
        return sound;
    }

    private boolean statement(@Nullable Stmt statement, Selection result) {
        if (statement instanceof Stmt.Block block) return block(block.body(), result);
        if (statement instanceof Stmt.If branch) {
            need(branch.test(), SURFACE);
            return statement(branch.then(), result) && statement(branch.otherwise(), result);
        }
        if (statement instanceof Stmt.Return exit && exit.value() != null) {
            need(exit.value(), result);
        } else if (statement != null) {
            expressionsIn(statement);
        }
        return true;
    }

    /** What a pattern needs of the value that it takes apart. */
    private Selection needs(Pattern pattern) {
        if (pattern instanceof Pattern.Bind variable) return names.declared(variable).needed;
        if (pattern instanceof Pattern.Default fallback) {
            return needs(fallback.target()).or(SURFACE);
        }
        if (pattern instanceof Pattern.Rest rest) return needs(rest.target()).item();
        Selection needed = SURFACE;
        if (pattern instanceof Pattern.Items items) {
            for (Pattern item : items.items()) needed = needed.or(each(needs(item)));
        } else if (pattern instanceof Pattern.Fields fields) {
            for (Pattern.Field field : fields.fields()) {
                needed = needed.or(Demand.property(names.term(field.key()), needs(field.target())));
            }
            if (fields.rest() != null) needed = needed.or(needs(fields.rest()));
        }
        return needed;
    }

    private void expressionsIn(Node node) {
        for (Node child : Tree.children(node)) {
            if (child instanceof Expr expr) {
                need(expr, ALL);
            } else {
                expressionsIn(child);
            }
        }
    }

    /** Notes in the variables what it takes to compute this part of an expression. */
    private void need(Expr expr, Selection result) {
        if (expr instanceof Expr.Name name) {
            Names.Local local = names.local(name.name());
            if (local != null) local.needed = local.needed.or(result);
        } else if (expr instanceof Expr.Member member) {
            need(member.key(), ALL);
            need(member.target(), Demand.property(names.term(member.key()), result));
        } else if (expr instanceof Expr.OptionalChain chain) {
            need(chain.chain(), result);
        } else if (expr instanceof Expr.Conditional choice) {
            need(choice.test(), SURFACE);
            need(choice.then(), result);
            need(choice.otherwise(), result);
        } else if (expr instanceof Expr.Binary binary) {
            binary(binary, result);
        } else if (expr instanceof Expr.Unary unary
                && (unary.operator() == UnaryOperator.NOT || unary.operator() == UnaryOperator.TYPEOF)) {
            need(unary.operand(), SURFACE);
        } else if (expr instanceof Expr.ArrayOf array) {
            for (Expr item : array.items()) need(item, result.item());
        } else if (expr instanceof Expr.Spread spread) {
            need(spread.value(), each(result));
        } else if (expr instanceof Expr.ObjectOf object) {
            for (Expr.Entry entry : object.entries()) entry(entry, result);
        } else if (expr instanceof Expr.Lambda inner) {
            demand.parameters(new Term.Lambda(inner, names, List.of()), ALL);
        } else if (expr instanceof Expr.Call call) {
            call(call, result);
        } else {
            expressionsIn(expr);
        }
    }

    private void entry(Expr.Entry entry, Selection result) {
        if (entry.value() instanceof Expr.Spread spread) {
            need(spread.value(), result.or(SURFACE));
        } else if (entry.key() != null) {
            String key = names.term(entry.key()).asKey();
            need(entry.key(), ALL);
            need(entry.value(), key == null ? result.anyChild() : result.at(key));
        }
    }

    private void binary(Expr.Binary binary, Selection result) {
        Selection left = ALL;
        Selection right = ALL;
        switch (binary.operator()) {
            case AND, OR, COALESCE -> {
                left = result.or(SURFACE);
                right = result;
            }
            case EQUAL, NOT_EQUAL -> {
                left = SURFACE;
                right = SURFACE;
            }
            case LOOSE_EQUAL, LOOSE_NOT_EQUAL -> {
                if (binary.right() instanceof Expr.Literal literal && literal.value() == null) left = SURFACE;
            }
            case IN -> right = Demand.property(names.term(binary.left()), SURFACE);
            default -> {}
        }
        need(binary.left(), left);
        need(binary.right(), right);
    }

    private void call(Expr.Call call, Selection result) {
        List<Expr> arguments = call.arguments();
        Term callee = names.term(call.callee());
        boolean spread = arguments.stream().anyMatch(argument -> argument instanceof Expr.Spread);
        if (call.callee() instanceof Expr.Member method && !(callee instanceof Term.Applied)) {
            need(method.target(), receiver(method, arguments, result));
            need(method.key(), ALL);
        } else {
            need(call.callee(), ALL);
        }
        for (int i = 0; i < arguments.size(); i++) {
            need(arguments.get(i), spread ? ALL : argument(callee, arguments, i, result));
        }
    }

    private Selection argument(Term callee, List<Expr> arguments, int position, Selection result) {
        if (!(callee instanceof Term.Applied applied)) return demand.argument(callee, position, result);
        if (position < arguments.size() - 1) return ALL;
        if (position == 0) return demand.first(applied, result);
        return applied.arity() == 0 ? ALL : demand.first(names.call(applied, arguments.subList(0, position)), result);
    }

    /** What one of an array's own methods needs of the array. */
    private Selection receiver(Expr.Member method, List<Expr> arguments, Selection result) {
        String name = String.valueOf(names.term(method.key()).asKey());
        if (name.equals("slice")) return each(result.item());
        if (name.equals("at")) return each(result);
        if (arguments.isEmpty() || !(names.term(arguments.get(0)) instanceof Term.Lambda callback)) return ALL;
        boolean folds = name.equals("reduce") && arguments.size() == 2;
        // A callback is also given the whole array.
        if (!demand.argument(callback, folds ? 3 : 2, ALL).isNone()) return ALL;
        return switch (name) {
            case "map" -> each(demand.first(callback, result.item()));
            case "filter" -> each(demand.first(callback, SURFACE).or(result.item()));
            case "find", "findLast" -> each(demand.first(callback, SURFACE).or(result));
            case "some", "every", "findIndex" -> each(demand.first(callback, SURFACE));
            default -> folds ? each(demand.argument(callback, 1, ALL)) : ALL;
        };
    }
}
