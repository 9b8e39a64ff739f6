package dev.ramjet.internal.syntax.js;

/** The parts of one recursive-descent parse, which call each other and share a place in the tokens. */
final class Parser {
    final Expressions expressions;
    final Operands operands;
    final Functions functions;
    final Patterns patterns;
    final Statements statements;

    Parser(Tokens tokens) {
        expressions = new Expressions(this, tokens);
        operands = new Operands(this, tokens);
        functions = new Functions(this, tokens);
        patterns = new Patterns(this, tokens);
        statements = new Statements(this, tokens);
    }
}
