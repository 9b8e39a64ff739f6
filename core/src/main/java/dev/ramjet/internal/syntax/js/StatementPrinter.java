package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The part of {@link Printer} that writes statements. */
final class StatementPrinter {
    private StatementPrinter() {}

    static String all(List<Stmt> statements) {
        List<String> texts = new ArrayList<>();
        for (Stmt statement : statements) texts.add(statement(statement));
        return String.join(" ", texts);
    }

    static String block(List<Stmt> body) {
        return body.isEmpty() ? "{}" : "{ " + all(body) + " }";
    }

    private static String statement(Stmt statement) {
        if (statement instanceof Stmt.Evaluate s) return evaluation(s.value()) + ";";
        if (statement instanceof Stmt.Declare s) return declaration(s);
        if (statement instanceof Stmt.Return s) return "return" + spaced(s.value()) + ";";
        if (statement instanceof Stmt.Throw s) return "throw" + spaced(s.value()) + ";";
        if (statement instanceof Stmt.Block s) return block(s.body());
        if (statement instanceof Stmt.If s) return conditional(s);
        if (statement instanceof Stmt.Loop s) return loop(s);
        if (statement instanceof Stmt.ForEach s) {
            Stmt.Kind kind = s.kind();
            String target = (kind == null ? "" : keyword(kind)) + Printer.pattern(s.target());
            return "for (" + target + (s.keys() ? " in " : " of ") + Printer.item(s.source()) + ") "
                    + statement(s.body());
        }
        if (statement instanceof Stmt.Switch s) return selection(s);
        if (statement instanceof Stmt.Try s) return attempt(s);
        return statement instanceof Stmt.Break ? "break;" : "continue;";
    }

    /** At the start of a statement these would be read as a block or a declaration. */
    private static String evaluation(Expr value) {
        String text = Printer.print(value);
        boolean misread = text.startsWith("{")
                || text.startsWith("function ")
                || text.startsWith("async function ")
                || text.startsWith("let[");
        return misread ? "(" + text + ")" : text;
    }

    private static String declaration(Stmt.Declare declare) {
        if (declare.kind() == Stmt.Kind.FUNCTION && declare.value() instanceof Expr.Lambda function) {
            String keyword = function.async() ? "async function " : "function ";
            return keyword + Printer.pattern(declare.target()) + Printer.signatureAndBody(function);
        }
        return keyword(declare.kind()) + declarator(declare) + ";";
    }

    private static String keyword(Stmt.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT) + " ";
    }

    private static String declarator(Stmt.Declare declare) {
        Expr value = declare.value();
        return Printer.pattern(declare.target()) + (value == null ? "" : " = " + Printer.item(value));
    }

    private static String conditional(Stmt.If choice) {
        String head = "if (" + Printer.print(choice.test()) + ") ";
        Stmt otherwise = choice.otherwise();
        if (otherwise == null) return head + statement(choice.then());
        String then = takesElse(choice.then()) ? block(List.of(choice.then())) : statement(choice.then());
        return head + then + " else " + statement(otherwise);
    }

    /** Whether a statement ends in an {@code if} that would claim a following {@code else}. */
    private static boolean takesElse(Stmt statement) {
        if (statement instanceof Stmt.Loop s) return s.testFirst() && takesElse(s.body());
        if (statement instanceof Stmt.ForEach s) return takesElse(s.body());
        if (!(statement instanceof Stmt.If s)) return false;
        Stmt otherwise = s.otherwise();
        return otherwise == null || takesElse(otherwise);
    }

    private static String loop(Stmt.Loop loop) {
        String body = statement(loop.body());
        if (!loop.testFirst()) {
            return "do " + body + " while (" + spaced(loop.test()).strip() + ");";
        }
        StringBuilder init = new StringBuilder();
        for (Stmt each : loop.init()) {
            if (each instanceof Stmt.Declare declare) {
                init.append(init.isEmpty() ? keyword(declare.kind()) : ", ").append(declarator(declare));
            } else if (each instanceof Stmt.Evaluate evaluate) {
                String text = Printer.print(evaluate.value());
                init.append(text.contains(" in ") ? "(" + text + ")" : text);
            }
        }
        return "for (" + init + ";" + spaced(loop.test()) + ";" + spaced(loop.step()) + ") " + body;
    }

    private static String selection(Stmt.Switch selection) {
        StringBuilder out = new StringBuilder("switch (" + Printer.print(selection.subject()) + ") {");
        for (Stmt.Case each : selection.cases()) {
            out.append(each.test() == null ? " default" : " case").append(spaced(each.test()));
            out.append(": ").append(all(each.body()));
        }
        return out.append(" }").toString();
    }

    private static String attempt(Stmt.Try attempt) {
        Pattern error = attempt.error();
        Stmt handler = attempt.handler();
        Stmt cleanup = attempt.cleanup();
        return "try " + statement(attempt.body())
                + (handler == null
                        ? ""
                        : " catch " + (error == null ? "" : "(" + Printer.pattern(error) + ") ") + statement(handler))
                + (cleanup == null ? "" : " finally " + statement(cleanup));
    }

    private static String spaced(@Nullable Expr value) {
        return value == null ? "" : " " + Printer.print(value);
    }
}
