package passo.compiler.steps;

import passo.compiler.ast.BaseType;
import passo.compiler.ast.Expr;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.vm.text.Message;

/** Says where an expression's type comes from. */
final class TypeSentence implements Expr.Visitor<Message> {
    private final TypedExpr typed;
    private final Phrases phrases;
    private final String text;
    private final String type;

    private TypeSentence(Expr expression, TypedExpr typed, Phrases phrases) {
        this.typed = typed;
        this.phrases = phrases;
        this.text = phrases.quote(expression.span());
        this.type = phrases.type(typed.type());
    }

    static Message of(Expr expression, TypedExpr typed, Phrases phrases) {
        TypeSentence sentence = new TypeSentence(expression, typed, phrases);
        return typed.type().isInvalid() ? sentence.untyped() : expression.accept(sentence);
    }

    private Message untyped() {
        return Message.of("checker.type.none", text);
    }

    @Override
    public Message visitLiteral(Expr.Literal literal) {
        return Message.of("checker.type.literal", text, type);
    }

    /** Some languages call a function by its bare name. */
    @Override
    public Message visitPlace(Expr.Place place) {
        if (!(typed instanceof TypedExpr.Place)) {
            return call();
        }
        return Message.of(place.indexes().isEmpty() ? "checker.type.name" : "checker.type.element", text, type);
    }

    @Override
    public Message visitCall(Expr.Call call) {
        return call();
    }

    private Message call() {
        return typed.type().is(BaseType.VOID)
                ? Message.of("checker.type.no-result", text)
                : Message.of("checker.type.call", text, type);
    }

    /** The digits of the smallest integer are never typed apart from their sign. */
    @Override
    public Message visitUnary(Expr.Unary unary) {
        Type operand = phrases.typeOf(unary.operand());
        return operand.isInvalid()
                ? Message.of("checker.type.literal", text, type)
                : Message.of("checker.type.unary", unary.written(), phrases.type(operand), type);
    }

    @Override
    public Message visitBinary(Expr.Binary binary) {
        Type left = phrases.typeOf(binary.left());
        Type right = phrases.typeOf(binary.right());
        Message said =
                Message.of("checker.type.binary", binary.written(), phrases.type(left), phrases.type(right), type);
        if (typed instanceof TypedExpr.Binary operation) {
            said = withConversion(said, binary.left(), operation.left());
            said = withConversion(said, binary.right(), operation.right());
        }
        return said;
    }

    private Message withConversion(Message said, Expr operand, TypedExpr used) {
        return phrases.typeOf(operand).equals(used.type())
                ? said
                : Message.of("checker.type.converted", said, phrases.quote(operand.span()), phrases.type(used.type()));
    }

    @Override
    public Message visitAssign(Expr.Assign assign) {
        return Message.of("checker.type.assignment", text, type);
    }

    @Override
    public Message visitUpdate(Expr.Update update) {
        return Message.of("checker.type.assignment", text, type);
    }

    @Override
    public Message visitItems(Expr.Items items) {
        return untyped();
    }

    @Override
    public Message visitMissing(Expr.Missing missing) {
        return untyped();
    }
}
