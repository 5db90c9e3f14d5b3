package passo.compiler.lang.cminus;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.ast.Name;
import passo.compiler.ast.Stmt;
import passo.vm.bytecode.Listing;
import passo.vm.text.Span;

/**
 * Writes the AST of a correct program in the labelled brackets that MATA61 grades.
 *
 * <pre>{@code
 * x = f(1);        [= [var [x]] [call [f] [args [1]]]]
 * }</pre>
 *
 * What only the relaxed dialect has is written in the same style.
 */
final class BracketedTree implements Stmt.Visitor<Void>, Expr.Visitor<Void> {
    private final StringBuilder out = new StringBuilder();

    private BracketedTree() {}

    static String of(CompilationUnit program) {
        BracketedTree tree = new BracketedTree();
        tree.out.append("[program");
        for (Stmt item : program.items()) {
            tree.out.append('\n');
            item.accept(tree);
        }
        return tree.out + "\n]\n";
    }

    @Override
    public Void visitDeclare(Stmt.Declare declaration) {
        open("var-declaration");
        type(declaration.type());
        leaf(declaration.name().text());
        declaration.sizes().forEach(size -> size.accept(this));
        if (declaration.initial() != null) {
            node("=", List.of(declaration.initial()));
        }
        return close();
    }

    @Override
    public Void visitFunction(Stmt.Function function) {
        heading("fun-declaration", function.result(), function.name(), function.parameters());
        compound(function.body());
        return close();
    }

    @Override
    public Void visitPrototype(Stmt.Prototype prototype) {
        heading("fun-prototype", prototype.result(), prototype.name(), prototype.parameters());
        return close();
    }

    private void heading(String label, BaseType result, Name name, List<Stmt.Declare> parameters) {
        open(label);
        type(result);
        leaf(name.text());
        open("params");
        parameters.forEach(this::parameter);
        close();
    }

    private void type(BaseType type) {
        leaf(type == BaseType.REAL ? "float" : type.name().toLowerCase(Locale.ROOT));
    }

    private void parameter(Stmt.Declare parameter) {
        open("param");
        type(parameter.type());
        leaf(parameter.name().text());
        if (parameter.anySize()) {
            leaf("\\[\\]");
        }
        close();
    }

    @Override
    public Void visitEvaluate(Stmt.Evaluate evaluate) {
        return evaluate.expression().accept(this);
    }

    @Override
    public Void visitIf(Stmt.If ifStatement) {
        open("selection-stmt");
        ifStatement.condition().accept(this);
        ifStatement.then().accept(this);
        if (ifStatement.otherwise() != null) {
            ifStatement.otherwise().accept(this);
        }
        return close();
    }

    @Override
    public Void visitWhile(Stmt.While loop) {
        open("iteration-stmt");
        loop.condition().accept(this);
        loop.body().accept(this);
        return close();
    }

    @Override
    public Void visitDoLoop(Stmt.DoLoop loop) {
        open("do-stmt");
        loop.body().accept(this);
        loop.condition().accept(this);
        return close();
    }

    @Override
    public Void visitFor(Stmt.For loop) {
        open("for-stmt");
        open("start");
        loop.start().forEach(start -> start.accept(this));
        close();
        node("test", Stream.ofNullable(loop.condition()).toList());
        open("step");
        Stream.ofNullable(loop.step()).forEach(step -> step.accept(this));
        close();
        loop.body().accept(this);
        return close();
    }

    @Override
    public Void visitBreak(Stmt.Break breakStatement) {
        return leaf("break-stmt");
    }

    @Override
    public Void visitContinue(Stmt.Continue continueStatement) {
        return leaf("continue-stmt");
    }

    @Override
    public Void visitReturn(Stmt.Return returnStatement) {
        open("return-stmt");
        if (returnStatement.value() != null) {
            returnStatement.value().accept(this);
        }
        return close();
    }

    @Override
    public Void visitBlock(Stmt.Block block) {
        return compound(block.statements());
    }

    private Void compound(List<Stmt> statements) {
        open("compound-stmt");
        for (Stmt statement : statements) {
            out.append("\n ");
            statement.accept(this);
        }
        return close();
    }

    @Override
    public Void visitEmpty(Stmt.Empty empty) {
        return leaf(";");
    }

    @Override
    public Void visitLiteral(Expr.Literal literal) {
        return leaf(
                switch (literal.type()) {
                    case INT -> Long.toString(Long.parseLong(literal.value()));
                    case TEXT -> Listing.quoted(literal.value(), '"');
                    case REAL, BOOL, CHAR, VOID, INVALID -> literal.value();
                });
    }

    @Override
    public Void visitPlace(Expr.Place place) {
        open("var");
        leaf(place.name().text());
        place.indexes().forEach(index -> index.accept(this));
        return close();
    }

    @Override
    public Void visitCall(Expr.Call call) {
        open("call");
        leaf(call.name().text());
        node("args", call.arguments());
        return close();
    }

    @Override
    public Void visitUnary(Expr.Unary unary) {
        return node(unary.written(), List.of(unary.operand()));
    }

    @Override
    public Void visitBinary(Expr.Binary binary) {
        return node(binary.written(), List.of(binary.left(), binary.right()));
    }

    @Override
    public Void visitAssign(Expr.Assign assign) {
        return node("=", List.of(assign.target(), assign.value()));
    }

    @Override
    public Void visitUpdate(Expr.Update update) {
        String label = (update.postfix() ? "post" : "") + update.written();
        return node(
                label, update.amount() == null ? List.of(update.target()) : List.of(update.target(), update.amount()));
    }

    @Override
    public Void visitConstant(Stmt.Constant constant) {
        throw notInCMinus(constant.span());
    }

    @Override
    public Void visitPrint(Stmt.Print print) {
        throw notInCMinus(print.span());
    }

    @Override
    public Void visitRead(Stmt.Read read) {
        throw notInCMinus(read.span());
    }

    @Override
    public Void visitCount(Stmt.Count loop) {
        throw notInCMinus(loop.span());
    }

    @Override
    public Void visitItems(Expr.Items items) {
        throw notInCMinus(items.span());
    }

    @Override
    public Void visitMissing(Expr.Missing missing) {
        throw notInCMinus(missing.span());
    }

    private static IllegalArgumentException notInCMinus(Span span) {
        return new IllegalArgumentException("no correct C-minus program has the node at " + span);
    }

    private Void node(String label, List<Expr> children) {
        open(label);
        for (Expr child : children) {
            child.accept(this);
        }
        return close();
    }

    private Void leaf(String label) {
        open(label);
        return close();
    }

    private void open(String label) {
        out.append(" [").append(label);
    }

    private Void close() {
        out.append(']');
        return null;
    }
}
