package dev.ramjet.internal.syntax.ls;

import dev.ramjet.internal.syntax.Expr;

/** The parts of one recursive-descent parse, which call each other and share a place in the tokens and a scope. */
final class Parser {
    final Tokens tokens;
    final Lowering lowering = new Lowering(this);
    final Operators operators = new Operators(this);
    final Blocks blocks;
    final Control control;
    final Loops loops;
    final Expressions expressions;
    final Chains chains;
    final Slices slices;
    final Operands operands;
    final Lists lists;
    final Entries entries;
    final Sections sections;
    final Functions functions;
    final Patterns patterns;
    final Modules modules;

    Scope scope = new Scope(null, false);

    /** How often {@code that} has been named. If it grows while a body is read, the body's test is kept in it. */
    int usesOfThat;

    private int freshNames;

    Parser(Tokens tokens) {
        this.tokens = tokens;
        blocks = new Blocks(this, tokens);
        control = new Control(this, tokens);
        loops = new Loops(this, tokens);
        expressions = new Expressions(this, tokens);
        chains = new Chains(this, tokens);
        slices = new Slices(this, tokens);
        operands = new Operands(this, tokens);
        lists = new Lists(this, tokens);
        entries = new Entries(this, tokens);
        sections = new Sections(this, tokens);
        functions = new Functions(this, tokens);
        patterns = new Patterns(this, tokens);
        modules = new Modules(this, tokens);
    }

    /** A name for a value that the text leaves unnamed. LiveScript sets aside names that end in a dollar sign. */
    String freshName() {
        return "ref".concat(Integer.toString(++freshNames)).concat("$");
    }

    String freshVariable() {
        String name = freshName();
        scope.variables.add(name);
        return name;
    }

    Expr value(Term term) {
        return lowering.value(term);
    }

    /** Parses an expression, up to any trailing {@code if}, for its value. */
    Expr value() {
        return lowering.value(expressions.pipeline());
    }
}
