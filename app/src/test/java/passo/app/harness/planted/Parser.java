package passo.app.harness.planted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import passo.app.harness.planted.Program.Definition;
import passo.app.harness.planted.Symbol.Function;
import passo.app.harness.planted.Symbol.Storage;
import passo.app.harness.planted.Symbol.Variable;
import passo.app.harness.planted.Token.Kind;

/** Recursive descent. C-minus declares every name before its use, so scopes and types are checked in the same pass. */
final class Parser {
    private static final Function MAIN = new Function("main", Type.VOID, List.of());

    /** The saved frame pointer and the return address lie between the frame pointer and the parameters. */
    private static final int FIRST_PARAMETER = 8;

    private final List<Token> tokens;
    private final Fault fault;
    private final Scopes scopes = new Scopes();
    private int position;

    // Of the function that is being read.
    private Type result = Type.VOID;
    private int localBytes;

    Parser(List<Token> tokens, Fault fault) {
        this.tokens = tokens;
        this.fault = fault;
    }

    Program program() {
        List<Variable> globals = new ArrayList<>();
        List<Definition> functions = new ArrayList<>();
        boolean endsWithMain = false;
        while (peek().kind() != Kind.END) {
            Type type = type();
            Token name = expect(Kind.ID);
            if (at("(")) {
                Definition definition = function(type, name);
                functions.add(definition);
                endsWithMain = definition.function().equals(MAIN);
            } else {
                globals.add(variable(type, name, Storage.GLOBAL));
                endsWithMain = false;
            }
        }
        require(endsWithMain, "the last declaration must be void main(void)");
        return new Program(globals, functions);
    }

    private Type type() {
        if (accept("void")) {
            return Type.VOID;
        }
        expect("int");
        return Type.INT;
    }

    private Variable variable(Type declared, Token name, Storage storage) {
        require(declared != Type.VOID, "a variable cannot be void");
        Type type = Type.INT;
        int words = 1;
        if (accept("[")) {
            type = Type.ARRAY;
            words = number();
            expect("]");
        }
        expect(";");
        int offset = 0;
        if (storage == Storage.LOCAL) {
            localBytes += 4 * words;
            offset = -localBytes;
        }
        Variable variable = new Variable(name.text(), type, storage, words, offset);
        scopes.declare(name, variable);
        return variable;
    }

    private Definition function(Type type, Token name) {
        // The function is declared outside its own scope, and so before its parameters are known.
        List<Type> parameters = new ArrayList<>();
        Function function = new Function(name.text(), type, parameters);
        scopes.declare(name, function);
        result = type;
        localBytes = 0;
        int scope = scopes.open();
        expect("(");
        if (!accept("void")) {
            do {
                parameters.add(parameter(FIRST_PARAMETER + 4 * parameters.size()));
            } while (accept(","));
        }
        expect(")");
        Stmt body = block();
        scopes.close(scope);
        return new Definition(function, localBytes, body);
    }

    private Type parameter(int offset) {
        expect("int");
        Token name = expect(Kind.ID);
        Type type = Type.INT;
        if (accept("[")) {
            expect("]");
            type = Type.ARRAY;
        }
        scopes.declare(name, new Variable(name.text(), type, Storage.PARAMETER, 1, offset));
        return type;
    }

    /** The caller opens the scope, because a function's body shares one with the parameters. */
    private Stmt block() {
        int line = peek().line();
        expect("{");
        while (at("int", "void")) {
            variable(type(), expect(Kind.ID), Storage.LOCAL);
        }
        List<Stmt> statements = new ArrayList<>();
        while (!accept("}")) {
            statements.add(statement());
        }
        return new Stmt.Block(line, statements);
    }

    private Stmt statement() {
        int line = peek().line();
        if (at("{")) {
            return innerBlock();
        }
        if (at("if")) {
            return ifStatement(true);
        }
        if (accept("while")) {
            return new Stmt.While(line, condition(), statement());
        }
        if (accept("return")) {
            Optional<Expr> value = result == Type.VOID ? Optional.empty() : Optional.of(integer(expression()));
            expect(";");
            return new Stmt.Return(line, value);
        }
        if (accept(";")) {
            return new Stmt.Block(line, List.of());
        }
        Expr expression = expression();
        require(expression.type() != Type.ARRAY, "an array is not a statement");
        expect(";");
        return new Stmt.Evaluate(line, expression);
    }

    private Stmt innerBlock() {
        int scope = scopes.open();
        Stmt block = block();
        if (fault != Fault.LEAKING_SCOPE) {
            scopes.close(scope);
        }
        return block;
    }

    private Stmt ifStatement(boolean takesElse) {
        int line = next().line();
        Expr condition = condition();
        Stmt then = fault == Fault.DANGLING_ELSE && at("if") ? ifStatement(false) : statement();
        Optional<Stmt> otherwise = takesElse && accept("else") ? Optional.of(statement()) : Optional.empty();
        return new Stmt.If(line, condition, then, otherwise);
    }

    private Expr condition() {
        expect("(");
        Expr condition = integer(expression());
        expect(")");
        return condition;
    }

    private Expr expression() {
        // Parentheses leave no node, so only the first token tells (x) = 3 from x = 3.
        boolean startsWithName = peek().kind() == Kind.ID;
        Expr left = comparison();
        if (!accept("=")) {
            return left;
        }
        require(startsWithName && (left instanceof Expr.Name || left instanceof Expr.Element), "not a variable");
        return new Expr.Assign(integer(left), integer(expression()));
    }

    private Expr comparison() {
        Expr left = sum();
        return at("<", "<=", ">", ">=", "==", "!=") ? binary(left, next(), sum()) : left;
    }

    private Expr sum() {
        Expr left = term();
        while (at("+", "-")) {
            left = binary(left, next(), fault == Fault.ASSOCIATIVITY ? sum() : term());
        }
        return left;
    }

    private Expr term() {
        Expr left = factor();
        while (at("*", "/") || (fault == Fault.PRECEDENCE && at("+", "-"))) {
            left = binary(left, next(), factor());
        }
        return left;
    }

    private Expr binary(Expr left, Token operator, Expr right) {
        return new Expr.Binary(operator.text(), integer(left), integer(right));
    }

    private Expr factor() {
        if (accept("(")) {
            Expr inner = expression();
            expect(")");
            return inner;
        }
        if (peek().kind() == Kind.NUM) {
            return new Expr.Literal(number());
        }
        Symbol symbol = scopes.find(expect(Kind.ID));
        return symbol instanceof Function function ? call(function) : use((Variable) symbol);
    }

    private Expr use(Variable variable) {
        if (!accept("[")) {
            return new Expr.Name(variable);
        }
        require(variable.type() == Type.ARRAY, "not an array");
        Expr index = integer(expression());
        expect("]");
        return new Expr.Element(variable, index);
    }

    private Expr call(Function function) {
        List<Expr> arguments = new ArrayList<>();
        expect("(");
        if (!at(")")) {
            do {
                arguments.add(expression());
            } while (accept(","));
        }
        List<Type> parameters = function.parameters();
        if (fault != Fault.MISSED_ERROR) {
            require(arguments.size() == parameters.size(), "wrong number of arguments");
        }
        for (int i = 0; i < arguments.size() && i < parameters.size(); i++) {
            require(arguments.get(i).type() == parameters.get(i), "wrong type of argument");
        }
        expect(")");
        return new Expr.Call(function, arguments);
    }

    private int number() {
        Token number = expect(Kind.NUM);
        try {
            return Integer.parseInt(number.text());
        } catch (NumberFormatException e) {
            throw new CompileError(number, "too large for an int");
        }
    }

    private Expr integer(Expr expression) {
        require(expression.type() == Type.INT, "expected an int");
        return expression;
    }

    private Token peek() {
        return tokens.get(position);
    }

    private Token next() {
        return tokens.get(position++);
    }

    private boolean at(String... texts) {
        return List.of(texts).contains(peek().text());
    }

    private boolean accept(String text) {
        boolean found = at(text);
        if (found) {
            position++;
        }
        return found;
    }

    private void expect(String text) {
        require(accept(text), "expected " + text);
    }

    private Token expect(Kind kind) {
        require(peek().kind() == kind, "expected " + kind);
        return next();
    }

    private void require(boolean holds, String problem) {
        if (!holds) {
            throw new CompileError(peek(), problem);
        }
    }
}
