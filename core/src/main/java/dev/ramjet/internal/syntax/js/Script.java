package dev.ramjet.internal.syntax.js;

import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.syntax.js.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Parses the top level of a file, turning {@code import} and {@code export} into their CommonJS forms. */
final class Script {
    private final Parser parser;
    private final Tokens tokens;
    private final List<Stmt> body = new ArrayList<>();

    /** These run last, so that they become properties of the default export wherever that stands. */
    private final List<Stmt> namedExports = new ArrayList<>();

    Script(Tokens tokens) {
        this.parser = new Parser(tokens);
        this.tokens = tokens;
    }

    List<Stmt> statements() {
        while (!tokens.atEnd()) {
            if (tokens.at("import")
                    && !tokens.peek(1).is("(")
                    && !tokens.peek(1).is(".")) {
                imports(tokens.next());
            } else if (tokens.at("export")) {
                exports(tokens.next());
            } else {
                parser.statements.statement(body);
            }
        }
        Statements.checkDeclarations(body);
        body.addAll(namedExports);
        return body;
    }

    private void imports(Token first) {
        List<Pattern> targets = new ArrayList<>();
        if (tokens.peek().kind() != Kind.STRING) {
            do {
                if (tokens.accept("*")) tokens.expect("as");
                targets.add(tokens.at("{") ? importedNames() : parser.patterns.name());
            } while (tokens.accept(","));
            tokens.expect("from");
        }
        if (tokens.peek().kind() != Kind.STRING) throw tokens.expected("a module's name");
        List<Expr> name = List.of(parser.operands.operand());
        Span span = tokens.from(first);
        Expr module = new Expr.Call(span, new Expr.Name(first.span(), "require"), name, false);
        if (targets.isEmpty()) body.add(new Stmt.Evaluate(span, module));
        for (Pattern target : targets) body.add(new Stmt.Declare(span, Stmt.Kind.CONST, target, module));
        tokens.endStatement();
    }

    private Pattern importedNames() {
        Token first = tokens.next();
        List<Pattern.Field> fields = new ArrayList<>();
        while (!tokens.accept("}")) {
            Token name = tokens.peek();
            if (tokens.peek(1).is("as")) {
                word();
                tokens.next();
            }
            fields.add(new Pattern.Field(new Expr.Literal(name.span(), name.text()), parser.patterns.name()));
            tokens.separator("}");
        }
        return new Pattern.Fields(tokens.from(first), fields, null);
    }

    private void exports(Token first) {
        if (tokens.accept("default")) {
            defaultExport(first);
        } else if (tokens.accept("{")) {
            while (!tokens.accept("}")) {
                Pattern.Bind local = parser.patterns.name();
                export(tokens.accept("as") ? word().text() : local.name(), local);
                tokens.separator("}");
            }
            if (tokens.at("from")) throw tokens.unsupported("re-exports");
            tokens.endStatement();
        } else if (tokens.at("*")) {
            throw tokens.unsupported("re-exports");
        } else {
            exportedDeclarations();
        }
    }

    private void exportedDeclarations() {
        if (tokens.at("class")) throw tokens.unsupported("classes");
        if (!tokens.at("const") && !tokens.at("let") && !tokens.at("var") && !parser.functions.atFunction()) {
            throw tokens.expected("a declaration");
        }
        List<Stmt> declared = new ArrayList<>();
        parser.statements.statement(declared);
        body.addAll(declared);
        for (Stmt statement : declared) {
            if (statement instanceof Stmt.Declare declare) {
                for (Pattern.Bind local : Tree.bindings(declare.target())) export(local.name(), local);
            }
        }
    }

    private void defaultExport(Token first) {
        Expr value;
        if (parser.functions.atFunction()) {
            Expr.Lambda function = parser.functions.expression();
            value = function;
            String name = function.name();
            if (name != null) {
                Span span = function.span();
                Expr declared =
                        new Expr.Lambda(span, null, function.parameters(), function.body(), false, function.async());
                body.add(new Stmt.Declare(span, Stmt.Kind.FUNCTION, new Pattern.Bind(span, name), declared));
                value = new Expr.Name(span, name);
            }
        } else {
            value = parser.expressions.assignment();
            tokens.endStatement();
        }
        body.add(store(moduleExports(first.span()), value));
    }

    private void export(String name, Pattern.Bind local) {
        Span span = local.span();
        Expr value = new Expr.Name(span, local.name());
        if (name.equals("default")) {
            namedExports.add(0, store(moduleExports(span), value));
        } else {
            namedExports.add(store(member(moduleExports(span), name), value));
        }
    }

    private Token word() {
        if (tokens.peek().kind() != Kind.WORD) throw tokens.expected("a name");
        return tokens.next();
    }

    private static Expr.Member moduleExports(Span span) {
        return member(new Expr.Name(span, "module"), "exports");
    }

    private static Expr.Member member(Expr target, String key) {
        return new Expr.Member(target.span(), target, new Expr.Literal(target.span(), key), false);
    }

    private static Stmt store(Expr.Member target, Expr value) {
        Span span = target.span();
        return new Stmt.Evaluate(span, new Expr.Assign(span, new Pattern.Store(span, target), null, value));
    }
}
