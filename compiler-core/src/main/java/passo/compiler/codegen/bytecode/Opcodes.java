package passo.compiler.codegen.bytecode;

import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.vm.bytecode.Opcode;

/** Chooses the instruction for an operator and the type of its operands. */
final class Opcodes {
    private Opcodes() {}

    static Opcode of(Operator operator, BaseType operands) {
        boolean real = operands == BaseType.REAL;

        return switch (operator) {
            case ADD -> real ? Opcode.FADD : Opcode.ADD;
            case SUBTRACT -> real ? Opcode.FSUB : Opcode.SUB;
            case MULTIPLY -> real ? Opcode.FMUL : Opcode.MUL;
            case DIVIDE -> real ? Opcode.FDIV : Opcode.DIV;
            case REMAINDER -> real ? Opcode.FMOD : Opcode.MOD;
            case POWER -> real ? Opcode.FPOW : Opcode.POW;
            case NEGATE -> real ? Opcode.FNEG : Opcode.NEG;
            case EQUAL -> real ? Opcode.FEQ : Opcode.EQ;
            case UNEQUAL -> real ? Opcode.FNE : Opcode.NE;
            case LESS -> ordering(operands, Opcode.LT, Opcode.FLT, Opcode.TLT);
            case AT_MOST -> ordering(operands, Opcode.LE, Opcode.FLE, Opcode.TLE);
            case GREATER -> ordering(operands, Opcode.GT, Opcode.FGT, Opcode.TGT);
            case AT_LEAST -> ordering(operands, Opcode.GE, Opcode.FGE, Opcode.TGE);
            case AND -> Opcode.AND;
            case OR -> Opcode.OR;
            case XOR -> Opcode.XOR;
            case NOT -> Opcode.NOT;
            case COMPLEMENT -> Opcode.COMPLEMENT;
            case TO_REAL -> Opcode.TO_REAL;
            case TO_INT -> Opcode.TO_INT;
            case TO_CHAR -> Opcode.TO_CHAR;
            case SAME_CHARS -> Opcode.SAME_CHARS;
            case AND_THEN, OR_ELSE, KEEP_SIGN -> throw new IllegalArgumentException(operator + " has no instruction");
        };
    }

    private static Opcode ordering(BaseType operands, Opcode ofWholes, Opcode ofReals, Opcode ofTexts) {
        return switch (operands) {
            case INT, CHAR, BOOL -> ofWholes;
            case REAL -> ofReals;
            case TEXT -> ofTexts;
            case VOID, INVALID -> throw new IllegalArgumentException(operands + " has no values to compare");
        };
    }
}
