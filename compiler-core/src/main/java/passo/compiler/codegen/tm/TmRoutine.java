package passo.compiler.codegen.tm;

import static java.util.Objects.requireNonNull;
import static passo.compiler.codegen.tm.TmCode.AC;
import static passo.compiler.codegen.tm.TmCode.AC1;
import static passo.compiler.codegen.tm.TmCode.FP;
import static passo.compiler.codegen.tm.TmCode.GP;
import static passo.compiler.codegen.tm.TmCode.LINK;
import static passo.compiler.codegen.tm.TmCode.PC;
import static passo.compiler.codegen.tm.TmCode.SPARE;
import static passo.compiler.tac.Address.Unused.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.codegen.frames.ActivationRecord;
import passo.compiler.codegen.frames.BackEnd;
import passo.compiler.codegen.frames.Checks;
import passo.compiler.tac.Address;
import passo.compiler.tac.Quad;
import passo.compiler.tac.TacRoutine;
import passo.compiler.typed.Symbol;
import passo.vm.tm.TmOpcode;
import passo.vm.tm.TmProgram;

/**
 * Translates one routine, a quadruple at a time, computing in the accumulator. The record is that of Louden's book.
 *
 * <pre>{@code
 *  0(fp)  the caller's frame pointer
 * -1(fp)  return address
 * -2(fp)  ...  the parameters, the variables, the temporaries and the arrays
 * }</pre>
 *
 * <p>Both memories are small, so a temporary that only the very next quadruple uses stays in the accumulator.
 */
final class TmRoutine {
    private static final int RETURN_ADDRESS = -1;
    private static final int FIRST_PARAMETER = -2;
    private static final ActivationRecord.Convention CONVENTION = new ActivationRecord.Convention(
            1, RETURN_ADDRESS, 0, (position, count) -> FIRST_PARAMETER - position, count -> FIRST_PARAMETER - count);

    private final TacRoutine routine;
    private final TmCode code;
    private final Checks checks;
    private final Map<Symbol, Integer> globals;
    private final int globalCells;

    /** The temporaries that need a cell. Any other is in the accumulator when it is wanted. */
    private final Set<Address> stored;

    private final ActivationRecord record;
    private int argumentsPassed;

    TmRoutine(TacRoutine routine, TmCode code, Checks checks, Map<Symbol, Integer> globals, int globalCells) {
        this.routine = routine;
        this.code = code;
        this.checks = checks;
        this.globals = globals;
        this.globalCells = globalCells;
        this.stored = usedLater(routine.code());
        this.record = new ActivationRecord(routine, CONVENTION, stored::contains);
    }

    /** The arguments of quadruples that do not come straight from the quadruple before. */
    private static Set<Address> usedLater(List<Quad> quads) {
        Set<Address> found = new HashSet<>();
        for (int i = 1; i < quads.size(); i++) {
            for (Address argument : List.of(quads.get(i).arg1(), quads.get(i).arg2())) {
                if (!argument.equals(quads.get(i - 1).result())) {
                    found.add(argument);
                }
            }
        }
        return found;
    }

    void translate() {
        code.listing().addRoutine(routine, record, this::prologue, this::translate);
    }

    private void prologue() {
        Symbol function = routine.function();
        if (function == null) {
            code.saying("generated.tm.top").emit(TmOpcode.LD, FP, 0, GP);
            code.emit(TmOpcode.ST, GP, 0, GP);
        } else {
            code.place(function);
            code.saying("generated.save-return").emit(TmOpcode.ST, AC, RETURN_ADDRESS, FP);
        }
        // The stack must not grow into the globals. Reading as far below the record as they are long fails if it would.
        long cells = record.words() + cellsForCalls() + globalCells;
        if (cells > TmProgram.CELLS) {
            String name = function == null ? "main" : function.name();
            throw new BackEnd.Unsupported(routine.span(), "tm.data-too-large", name, cells, TmProgram.CELLS);
        } else if (function != null) {
            code.listing().failureOfNext("runtime.tm-stack-full");
            code.saying("generated.tm.probe").emit(TmOpcode.LD, AC, 1 - cells, FP);
        }
    }

    /** A caller fills in the top of the next record, before the function that it calls can check for room. */
    private long cellsForCalls() {
        return routine.code().stream()
                .filter(quad -> quad.op() == Quad.Op.CALL)
                .mapToLong(call -> ((Address.Constant) call.arg2()).bits() - FIRST_PARAMETER)
                .max()
                .orElse(0);
    }

    private void translate(Quad quad) {
        code.noting(quad.text());
        switch (quad.op()) {
            case LABEL -> {
                code.listing().comment(quad.text());
                code.place(quad.result());
            }
            case DECLARE -> declare((Address.Name) quad.result());
            case COPY -> load(AC, quad.arg1());
            case BINARY -> binary(requireNonNull(quad.operator()), quad.arg1(), quad.arg2());
            case UNARY -> unary(quad);
            case LOAD -> {
                findElement(quad.arg1(), quad.arg2());
                code.emit(TmOpcode.LD, AC, 0, AC);
            }
            case STORE -> {
                load(SPARE, quad.arg1());
                findElement(quad.result(), quad.arg2());
                code.emit(TmOpcode.ST, SPARE, 0, AC);
            }
            case CHECK -> {
                if (Checks.needsIndexCheck(quad.arg2(), quad.arg1())) {
                    loadChecked(quad.arg2(), quad.arg1());
                }
            }
            case GOTO -> code.jump(TmOpcode.LDA, PC, quad.result());
            case IF, IF_FALSE -> {
                Operator condition = Checks.conditionOf(quad);
                compare(condition, quad.arg1(), quad.arg2());
                code.jump(jumpOn(condition), AC, quad.result());
            }
            case PARAM -> {
                load(AC, quad.arg1());
                code.emit(TmOpcode.ST, AC, -record.words() + FIRST_PARAMETER - argumentsPassed++, FP);
            }
            case CALL -> call(quad);
            case RETURN -> leave(quad.arg1());
            case READ -> code.emit(TmOpcode.IN, AC, 0, 0);
            case PRINT -> print(quad);
            // OUT ends its line by itself.
            case NEWLINE -> {}
            case HALT -> code.emit(TmOpcode.HALT, 0, 0, 0);
            case READ_LINE, COPY_CHARS -> throw new IllegalArgumentException("C-minus has no " + quad.text());
        }
        boolean assigns = quad.op() == Quad.Op.COPY && quad.result() instanceof Address.Name;
        if (assigns || (quad.result() instanceof Address.Temporary && stored.contains(quad.result()))) {
            transfer(TmOpcode.ST, AC, quad.result());
        }
        code.noting("");
    }

    /** The globals are zero from the start, so a global array needs only its length. */
    private void declare(Address.Name variable) {
        boolean isGlobal = variable.symbol().isGlobal();
        if (variable.type().isArray()) {
            code.emit(TmOpcode.LDC, AC, variable.type().elements(), 0);
            load(AC1, variable);
            code.emit(TmOpcode.ST, AC, -1, AC1);
            if (!isGlobal) {
                code.call(LINK, TmSupport.CLEAR);
            }
        } else if (!isGlobal) {
            transfer(TmOpcode.ST, GP, variable);
        }
    }

    private void binary(Operator operator, Address left, Address right) {
        if (!operator.isArithmetic()) {
            compare(operator, left, right);
            truthOf(operator);
        } else if (right instanceof Address.Constant constant
                && (operator == Operator.ADD || operator == Operator.SUBTRACT)) {
            load(AC, left);
            int amount = (int) constant.bits();
            code.emit(TmOpcode.LDA, AC, operator == Operator.ADD ? amount : -amount, AC);
        } else {
            loadBoth(left, right);
            switch (operator) {
                case ADD -> code.emit(TmOpcode.ADD, AC, AC, AC1);
                case SUBTRACT -> code.emit(TmOpcode.SUB, AC, AC, AC1);
                case MULTIPLY -> code.emit(TmOpcode.MUL, AC, AC, AC1);
                case DIVIDE -> code.emit(TmOpcode.DIV, AC, AC, AC1);
                case REMAINDER -> {
                    code.emit(TmOpcode.DIV, SPARE, AC, AC1);
                    code.emit(TmOpcode.MUL, SPARE, SPARE, AC1);
                    code.emit(TmOpcode.SUB, AC, AC, SPARE);
                }
                default -> throw new IllegalArgumentException("C-minus has no " + operator);
            }
        }
    }

    private void unary(Quad quad) {
        load(AC, quad.arg1());
        switch (requireNonNull(quad.operator())) {
            case NEGATE -> code.emit(TmOpcode.SUB, AC, GP, AC);
            case NOT -> truthOf(Operator.EQUAL);
            default -> throw new BackEnd.Unsupported(quad.span(), "tm.only-integers");
        }
    }

    /** Leaves a number that stands to zero as the left operand stands to the right. */
    private void compare(Operator comparison, Address left, Address right) {
        if (right.equals(NONE) || right.equals(Address.Constant.of(0))) {
            load(AC, left);
        } else if (comparison.isEquality()) {
            binary(Operator.SUBTRACT, left, right);
        } else {
            loadBoth(left, right);
            code.call(LINK, TmSupport.COMPARE);
        }
    }

    /** Replaces the accumulator with 1 if it stands to zero in that way, and otherwise with 0. */
    private void truthOf(Operator comparison) {
        code.emit(jumpOn(comparison), AC, 2, PC);
        code.emit(TmOpcode.LDC, AC, 0, 0);
        code.emit(TmOpcode.LDA, PC, 1, PC);
        code.emit(TmOpcode.LDC, AC, 1, 0);
    }

    private static TmOpcode jumpOn(Operator comparison) {
        return switch (comparison) {
            case EQUAL -> TmOpcode.JEQ;
            case UNEQUAL -> TmOpcode.JNE;
            case LESS -> TmOpcode.JLT;
            case AT_MOST -> TmOpcode.JLE;
            case GREATER -> TmOpcode.JGT;
            case AT_LEAST -> TmOpcode.JGE;
            default -> throw new IllegalArgumentException("C-minus has no " + comparison);
        };
    }

    /** Leaves the address of an element in the accumulator. */
    private void findElement(Address array, Address index) {
        loadChecked(array, index);
        code.emit(TmOpcode.ADD, AC, AC1, AC);
    }

    private void loadChecked(Address array, Address index) {
        loadBoth(index, array);
        if (Checks.needsIndexCheck(array, index)) {
            code.call(LINK, TmSupport.CHECK_INDEX);
        }
    }

    /** The arguments are in the new record already. A function that may give no result says in r1 whether it has. */
    private void call(Quad quad) {
        argumentsPassed = 0;
        code.emit(TmOpcode.ST, FP, -record.words(), FP);
        code.saying("generated.tm.push").emit(TmOpcode.LDA, FP, -record.words(), FP);
        code.call(AC, ((Address.Name) quad.arg1()).symbol());
        code.saying("generated.restore-frame").emit(TmOpcode.LD, FP, 0, FP);
        if (checks.needsResultCheck(quad)) {
            code.emit(TmOpcode.JNE, AC1, 1, PC);
            code.saying("generated.no-result").fail("runtime.compiled-no-value");
        }
    }

    private void leave(Address result) {
        if (!result.equals(NONE)) {
            load(AC, result);
        }
        if (routine.mayGiveNothing()) {
            code.saying("generated.has-result").emit(TmOpcode.LDC, AC1, result.equals(NONE) ? 0 : 1, 0);
        }
        code.emit(TmOpcode.LD, PC, RETURN_ADDRESS, FP);
    }

    private void print(Quad quad) {
        if (!quad.arg1().type().is(BaseType.INT) && !quad.arg1().type().is(BaseType.BOOL)) {
            throw new BackEnd.Unsupported(quad.span(), "tm.only-integers");
        }
        load(AC, quad.arg1());
        code.emit(TmOpcode.OUT, AC, 0, 0);
    }

    /** The right one goes first, since it may be waiting in the accumulator. */
    private void loadBoth(Address left, Address right) {
        load(AC1, right);
        load(AC, left);
    }

    /** The value of an array is the address of its first element, which is also what an array parameter holds. */
    private void load(int register, Address address) {
        if (address instanceof Address.Constant constant) {
            code.emit(TmOpcode.LDC, register, constant.bits(), 0);
        } else if (address instanceof Address.Name name) {
            boolean isOwnArray = name.type().isArray() && name.symbol().kind() != Symbol.Kind.PARAMETER;
            transfer(isOwnArray ? TmOpcode.LDA : TmOpcode.LD, register, name);
        } else if (stored.contains(address)) {
            transfer(TmOpcode.LD, register, address);
        } else if (register != AC) {
            code.emit(TmOpcode.LDA, register, 0, AC);
        }
    }

    private void transfer(TmOpcode opcode, int register, Address address) {
        if (address instanceof Address.Name name && name.symbol().isGlobal()) {
            code.emit(opcode, register, requireNonNull(globals.get(name.symbol())), GP);
        } else {
            code.emit(opcode, register, record.offsetOf(address), FP);
        }
    }
}
