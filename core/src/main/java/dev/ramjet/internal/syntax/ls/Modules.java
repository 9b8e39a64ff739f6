package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Characters;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Pattern;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.syntax.Tree;
import dev.ramjet.internal.syntax.ls.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Parses {@code require!}, {@code export}, {@code const} and {@code var}. */
final class Modules {
    private final Parser parser;
    private final Tokens tokens;

    Modules(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Term declaration() {
        Token first = tokens.next();
        List<Term> lines = new ArrayList<>();
        do {
            if (tokens.peek().kind() == Kind.NAME && !tokens.peek(1).is("=")) {
                parser.patterns.name();
            } else {
                lines.add(parser.expressions.pipeline());
            }
        } while (tokens.accept(","));
        return lines.size() == 1 ? lines.get(0) : new Term.Block(tokens.from(first), lines);
    }

    /** {@code require! name}, {@code require! name: pattern}, or several of them in brackets or on indented lines. */
    Term requires() {
        Token first = tokens.next();
        List<Term> lines = new ArrayList<>();
        String closer = tokens.accept("[") ? "]" : tokens.accept("{") ? "}" : null;
        if (closer != null) {
            for (; !tokens.accept(closer); parser.lists.separator(closer)) require(lines);
        } else {
            do {
                require(lines);
            } while (tokens.accept(",") || tokens.atIndented());
        }
        return new Term.Block(tokens.from(first), lines);
    }

    private void require(List<Term> lines) {
        Token module = tokens.peek();
        if (module.kind() != Kind.NAME && module.kind() != Kind.STRING) throw tokens.expected("a module's name");
        Code code = new Code(tokens.next().span());
        List<Expr> steps = new ArrayList<>();
        Pattern target = tokens.accept(":") ? parser.patterns.target(steps) : variableFor(module);
        steps.add(0, code.assign(target, code.call(code.name("require"), code.literal(module.text()))));
        for (Expr step : steps) lines.add(new Term.Value(step));
    }

    /** The last part of a module's path, without its extension. */
    private Pattern variableFor(Token module) {
        String file = module.text().substring(module.text().lastIndexOf('/') + 1);
        String name = Lexer.camelCase(file.indexOf('.') > 0 ? file.substring(0, file.indexOf('.')) : file);
        if (!Characters.isName(name)) {
            throw new SourceException(module.span(), "this module needs a name, as in 'path': name");
        }
        parser.scope.variables.add(name);
        return new Pattern.Bind(module.span(), name);
    }

    Term exports() {
        Token first = tokens.next();
        List<Term> lines = new ArrayList<>();
        if (tokens.atIndented()) {
            Term block = parser.blocks.body();
            for (Term line : block instanceof Term.Block all ? all.lines() : List.of(block)) export(first, line, lines);
        } else {
            do {
                export(first, parser.expressions.pipeline(), lines);
            } while (tokens.accept(","));
        }
        return new Term.Block(tokens.from(first), lines);
    }

    private void export(Token keyword, Term term, List<Term> lines) {
        Code code = new Code(keyword.span());
        Expr exports = code.name("exports");
        List<String> names = new ArrayList<>();
        if (term instanceof Term.Named named) {
            lines.add(term);
            names.add(named.name());
        } else {
            Expr value = parser.value(term);
            if (value instanceof Expr.Name name) {
                names.add(name.name());
            } else if (value instanceof Expr.Assign assign && !(assign.target() instanceof Pattern.Store)) {
                lines.add(term);
                for (Pattern.Bind bind : Tree.bindings(assign.target())) names.add(bind.name());
            } else {
                lines.add(new Term.Value(code.global("Object", "assign", exports, value)));
            }
        }
        for (String name : names) lines.add(new Term.Value(code.store(exports, name, code.name(name))));
    }
}
