package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Characters;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Stmt;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a tree as JavaScript on one line, with only the parentheses that it needs. Parsing that gives the tree again. */
public final class Printer {
    // Levels of binding. Those of binary operators lie between CONDITIONAL and UNARY.
    private static final int SEQUENCE = -2;
    private static final int ASSIGNMENT = -1;
    private static final int CONDITIONAL = 0;
    private static final int UNARY = 13;
    private static final int POSTFIX = 14;
    private static final int OPTIONAL_CHAIN = 15;
    private static final int OPERAND = 16;

    private Printer() {}

    public static String print(Expr expression) {
        return at(SEQUENCE, expression);
    }

    public static String print(List<Stmt> script) {
        return StatementPrinter.all(script);
    }

    /** An expression in a place where a comma would end it. */
    static String item(Expr expr) {
        return at(ASSIGNMENT, expr);
    }

    static String pattern(Pattern pattern) {
        if (pattern instanceof Pattern.Bind p) return p.name();
        if (pattern instanceof Pattern.Store p) return print(p.member());
        if (pattern instanceof Pattern.Default p) return pattern(p.target()) + " = " + item(p.fallback());
        if (pattern instanceof Pattern.Rest p) return "..." + pattern(p.target());
        if (pattern instanceof Pattern.Items p) {
            boolean endsInSkip = !p.items().isEmpty() && p.items().get(p.items().size() - 1) instanceof Pattern.Skip;
            return "[" + joined(p.items(), Printer::pattern) + (endsInSkip ? ",]" : "]");
        }
        if (!(pattern instanceof Pattern.Fields p)) return "";
        String fields = joined(p.fields(), field -> property(field.key(), pattern(field.target())));
        Pattern rest = p.rest();
        return "{" + fields + (rest == null ? "" : (fields.isEmpty() ? "..." : ", ...") + pattern(rest)) + "}";
    }

    /** A function from its parameters on. */
    static String signatureAndBody(Expr.Lambda function) {
        return "(" + joined(function.parameters(), Printer::pattern) + ") " + StatementPrinter.block(function.body());
    }

    private static String at(int level, Expr expr) {
        return level(expr) < level ? "(" + bare(expr) + ")" : bare(expr);
    }

    private static int level(Expr expr) {
        if (expr instanceof Expr.Sequence) return SEQUENCE;
        if (expr instanceof Expr.Assign || expr instanceof Expr.Lambda) return ASSIGNMENT;
        if (expr instanceof Expr.Conditional) return CONDITIONAL;
        if (expr instanceof Expr.Binary e) return e.operator().precedence();
        if (expr instanceof Expr.Unary || expr instanceof Expr.Await) return UNARY;
        if (expr instanceof Expr.Update e) return e.prefix() ? UNARY : POSTFIX;
        if (expr instanceof Expr.Literal e && e.value() instanceof Number) return POSTFIX;
        return expr instanceof Expr.OptionalChain ? OPTIONAL_CHAIN : OPERAND;
    }

    private static String bare(Expr expr) {
        if (expr instanceof Expr.Name e) return e.name();
        if (expr instanceof Expr.Literal e) return literal(e.value());
        if (expr instanceof Expr.Regex e) return "/" + e.pattern() + "/" + e.flags();
        if (expr instanceof Expr.Template e) return template(e);
        if (expr instanceof Expr.ArrayOf e) return "[" + joined(e.items(), Printer::item) + "]";
        if (expr instanceof Expr.ObjectOf e) {
            return "{" + joined(e.entries(), entry -> property(entry.key(), item(entry.value()))) + "}";
        }
        if (expr instanceof Expr.Spread e) return "..." + item(e.value());
        if (expr instanceof Expr.Lambda e) return function(e);
        if (expr instanceof Expr.Member e) return member(e);
        if (expr instanceof Expr.Call e) {
            return at(OPERAND, e.callee()) + (e.optional() ? "?." : "") + arguments(e.arguments());
        }
        if (expr instanceof Expr.OptionalChain e) return bare(e.chain());
        if (expr instanceof Expr.New e) return construction(e);
        if (expr instanceof Expr.Unary e) return prefixed(e.operator().symbol(), e.operand());
        if (expr instanceof Expr.Await e) return prefixed("await", e.value());
        if (expr instanceof Expr.Binary e) return binary(e);
        if (expr instanceof Expr.Conditional e) {
            return at(CONDITIONAL + 1, e.test()) + " ? " + item(e.then()) + " : " + item(e.otherwise());
        }
        if (expr instanceof Expr.Assign e) {
            BinaryOperator operator = e.operator();
            return pattern(e.target()) + " " + (operator == null ? "" : operator.symbol()) + "= " + item(e.value());
        }
        if (expr instanceof Expr.Update e) {
            String symbol = e.delta() > 0 ? "++" : "--";
            return e.prefix() ? symbol + bare(e.target()) : bare(e.target()) + symbol;
        }
        return joined(((Expr.Sequence) expr).items(), Printer::item);
    }

    private static String function(Expr.Lambda function) {
        String async = function.async() ? "async " : "";
        if (!function.arrow()) {
            return async + "function " + Objects.toString(function.name(), "") + signatureAndBody(function);
        }
        List<Pattern> parameters = function.parameters();
        String head = joined(parameters, Printer::pattern);
        if (parameters.size() != 1 || !(parameters.get(0) instanceof Pattern.Bind)) head = "(" + head + ")";
        List<Stmt> body = function.body();
        Expr result = body.size() == 1 && body.get(0) instanceof Stmt.Return only ? only.value() : null;
        if (result == null) return async + head + " => " + StatementPrinter.block(body);
        String text = item(result);
        return async + head + " => " + (text.startsWith("{") ? "(" + text + ")" : text);
    }

    private static String member(Expr.Member member) {
        String name = plainName(member.key());
        String target = at(OPERAND, member.target());
        if (name != null) return target + (member.optional() ? "?." : ".") + name;
        return target + (member.optional() ? "?.[" : "[") + print(member.key()) + "]";
    }

    /** A call inside the constructor's expression would be taken for the arguments of {@code new}. */
    private static String construction(Expr.New construction) {
        Expr root = construction.callee();
        while (root instanceof Expr.Member member) root = member.target();
        String callee = root instanceof Expr.Call
                ? "(" + bare(construction.callee()) + ")"
                : at(OPERAND, construction.callee());
        return "new " + callee + arguments(construction.arguments());
    }

    private static String prefixed(String symbol, Expr operand) {
        String text = at(UNARY, operand);
        boolean merges = symbol.length() > 1 || ("+-".contains(symbol) && text.startsWith(symbol));
        return symbol + (merges ? " " : "") + text;
    }

    private static String binary(Expr.Binary binary) {
        BinaryOperator operator = binary.operator();
        int left = operator.precedence();
        int right = left + 1;
        if (operator == BinaryOperator.POWER) {
            right = left;
            left = POSTFIX;
        } else if (operator == BinaryOperator.COALESCE) {
            right = BinaryOperator.AND.precedence() + 1;
            if (level(binary.left()) != left) left = right;
        }
        return at(left, binary.left()) + " " + operator.symbol() + " " + at(right, binary.right());
    }

    private static String arguments(List<Expr> arguments) {
        return "(" + joined(arguments, Printer::item) + ")";
    }

    private static String property(@Nullable Expr key, String value) {
        if (key == null) return value;
        String name = plainName(key);
        if (name != null) return name.equals(value) && Tokens.isVariable(name) ? name : name + ": " + value;
        return (key instanceof Expr.Literal literal && literal.value() instanceof String
                        ? bare(key)
                        : "[" + item(key) + "]")
                + ": " + value;
    }

    private static @Nullable String plainName(Expr key) {
        return key instanceof Expr.Literal literal && literal.value() instanceof String text && Characters.isName(text)
                ? text
                : null;
    }

    private static String literal(@Nullable Object value) {
        if (value instanceof String text) return "'" + escaped(text, '\'') + "'";
        if (!(value instanceof Double number)) return String.valueOf(value);
        if (number.isInfinite()) return "1e999";
        return number == Math.rint(number) && number <= 0x1p53
                ? Long.toString(number.longValue())
                : number.toString().replace('E', 'e');
    }

    private static String template(Expr.Template template) {
        StringBuilder out = new StringBuilder("`");
        for (int i = 0; i < template.texts().size(); i++) {
            if (i > 0) {
                out.append("${").append(print(template.values().get(i - 1))).append('}');
            }
            out.append(escaped(template.texts().get(i), '`').replace("${", "\\${"));
        }
        return out.append('`').toString();
    }

    private static String escaped(String text, char quote) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            int named = "\n\t\r".indexOf(c);
            if (named >= 0) {
                out.append('\\').append("ntr".charAt(named));
            } else if (Character.isISOControl(c)
                    || Characters.isLineEnd(c)
                    || Character.getType(c) == Character.SURROGATE) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.append(c == quote || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return out.toString();
    }

    private static <T> String joined(List<T> items, Function<T, String> each) {
        List<String> texts = new ArrayList<>();
        for (T item : items) texts.add(each.apply(item));
        return String.join(", ", texts);
    }
}
