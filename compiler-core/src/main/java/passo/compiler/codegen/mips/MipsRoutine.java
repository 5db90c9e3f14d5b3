package passo.compiler.codegen.mips;

import static java.util.Objects.requireNonNull;
import static passo.compiler.tac.Address.Unused.NONE;

import passo.compiler.ast.Operator;
import passo.compiler.codegen.frames.ActivationRecord;
import passo.compiler.codegen.frames.BackEnd;
import passo.compiler.codegen.frames.Checks;
import passo.compiler.tac.Address;
import passo.compiler.tac.Quad;
import passo.compiler.tac.TacRoutine;
import passo.compiler.typed.Symbol;
import passo.vm.mips.MipsMemory;

/**
 * Translates one routine, a quadruple at a time: it loads the arguments into {@code $t0} and {@code $t1}, computes in
 * {@code $t0}, and stores the result. Nothing stays in a register from one quadruple to the next.
 *
 * <pre>{@code
 *          ...        the parameters, which the caller pushes from the first to the last
 *  8($fp)  last parameter
 *  4($fp)  return address
 *  0($fp)  the caller's frame pointer
 * -4($fp)  ...        the variables, the temporaries and the arrays, down to $sp
 * }</pre>
 */
final class MipsRoutine {
    private static final int WORD = Integer.BYTES;
    private static final ActivationRecord.Convention CONVENTION =
            new ActivationRecord.Convention(WORD, 1, 0, (position, count) -> 1 + count - position, count -> -1);

    private final TacRoutine routine;
    private final MipsCode code;
    private final Checks checks;
    private final ActivationRecord record;

    MipsRoutine(TacRoutine routine, MipsCode code, Checks checks) {
        this.routine = routine;
        this.code = code;
        this.checks = checks;
        this.record = new ActivationRecord(routine, CONVENTION, temporary -> true);
    }

    /** The start-up code asks for {@code moreData} bytes, if that is not zero. */
    void translate(long moreData) {
        long bytes = WORD * record.words();
        if (bytes > (long) MipsMemory.STACK_MEGABYTES << 20) {
            throw new BackEnd.Unsupported(routine.span(), "mips.record-too-large", bytes, MipsMemory.STACK_MEGABYTES);
        }
        code.listing().addRoutine(routine, record, () -> prologue(moreData), this::translate);
    }

    private void prologue(long moreData) {
        Symbol function = routine.function();
        if (function == null) {
            code.label("main");
            if (moreData > 0) {
                code.saying("generated.more-data").emit("li", "$a0", moreData);
                syscall(9);
            }
        } else {
            code.label(MipsCode.labelOf(function));
            code.emit("addiu", "$sp", "$sp", -2 * WORD);
            code.saying("generated.save-return").emit("sw", "$ra", WORD + "($sp)");
            code.saying("generated.save-frame").emit("sw", "$fp", "0($sp)");
        }
        code.emit("move", "$fp", "$sp");
        if (record.words() > 1) {
            add("$sp", "$sp", -WORD * (record.words() - 1), "generated.make-room");
        }
    }

    private void translate(Quad quad) {
        code.noting(quad.text());
        switch (quad.op()) {
            case LABEL -> code.label(quad.result().text());
            case DECLARE -> declare((Address.Name) quad.result());
            case COPY -> {
                load("$t0", quad.arg1());
                store("$t0", quad.result());
            }
            case BINARY -> binary(quad);
            case UNARY -> unary(quad);
            case LOAD -> {
                findElement(quad.arg1(), quad.arg2());
                code.emit("lw", "$t0", "0($t1)");
                store("$t0", quad.result());
            }
            case STORE -> {
                findElement(quad.result(), quad.arg2());
                load("$t0", quad.arg1());
                code.emit("sw", "$t0", "0($t1)");
            }
            case CHECK -> {
                if (Checks.needsIndexCheck(quad.arg2(), quad.arg1())) {
                    loadChecked(quad.arg2(), quad.arg1());
                }
            }
            case GOTO -> code.emit("j", quad.result().text());
            case IF, IF_FALSE -> branch(quad);
            case PARAM -> {
                load("$t0", quad.arg1());
                code.emit("addiu", "$sp", "$sp", -WORD);
                code.emit("sw", "$t0", "0($sp)");
            }
            case CALL -> call(quad);
            case RETURN -> leave(quad.arg1());
            case READ -> {
                code.callSupport("rt_input");
                store("$v0", quad.result());
            }
            case PRINT -> print(quad.arg1());
            case NEWLINE -> {
                code.emit("li", "$a0", (int) '\n');
                syscall(11);
            }
            case HALT -> syscall(10);
            case READ_LINE, COPY_CHARS -> throw new IllegalArgumentException("C-minus has no " + quad.text());
        }
        code.noting("");
    }

    /** The globals are zero from the start, so a global array needs only its length. */
    private void declare(Address.Name variable) {
        boolean isGlobal = variable.symbol().isGlobal();
        if (variable.type().isArray()) {
            code.emit("li", "$t0", variable.type().elements());
            load("$t1", variable);
            code.emit("sw", "$t0", -WORD + "($t1)");
            if (!isGlobal) {
                code.callSupport("rt_clear");
            }
        } else if (!isGlobal) {
            store("$zero", variable);
        }
    }

    /** C-minus wraps, so these are the instructions that never trap on overflow. */
    private void binary(Quad quad) {
        Operator operator = requireNonNull(quad.operator());
        load("$t0", quad.arg1());
        load("$t1", quad.arg2());
        switch (operator) {
            case ADD -> code.emit("addu", "$t0", "$t0", "$t1");
            case SUBTRACT -> code.emit("subu", "$t0", "$t0", "$t1");
            case MULTIPLY -> code.emit("mul", "$t0", "$t0", "$t1");
            case DIVIDE, REMAINDER -> {
                if (quad.arg2() instanceof Address.Constant divisor && divisor.bits() > 0) {
                    code.emit("div", "$t0", "$t1");
                } else {
                    code.callSupport("rt_divide");
                }
                code.emit(operator == Operator.DIVIDE ? "mflo" : "mfhi", "$t0");
            }
            default -> code.emit(operator == Operator.LESS ? "slt" : "s" + relation(operator), "$t0", "$t0", "$t1");
        }
        store("$t0", quad.result());
    }

    private static String relation(Operator comparison) {
        return switch (comparison) {
            case EQUAL -> "eq";
            case UNEQUAL -> "ne";
            case LESS -> "lt";
            case AT_MOST -> "le";
            case GREATER -> "gt";
            case AT_LEAST -> "ge";
            default -> throw new IllegalArgumentException("C-minus has no " + comparison);
        };
    }

    private void unary(Quad quad) {
        load("$t0", quad.arg1());
        switch (requireNonNull(quad.operator())) {
            case NEGATE -> code.emit("negu", "$t0", "$t0");
            case NOT -> code.emit("seq", "$t0", "$t0", "$zero");
            case TO_CHAR -> code.emit("andi", "$t0", "$t0", 0xFF);
            default -> throw new IllegalArgumentException("C-minus has no " + quad.text());
        }
        store("$t0", quad.result());
    }

    /** Leaves the address of an element in {@code $t1}. */
    private void findElement(Address array, Address index) {
        loadChecked(array, index);
        code.emit("sll", "$t0", "$t0", 2);
        code.emit("addu", "$t1", "$t1", "$t0");
    }

    private void loadChecked(Address array, Address index) {
        load("$t0", index);
        load("$t1", array);
        if (Checks.needsIndexCheck(array, index)) {
            code.callSupport("rt_check_index");
        }
    }

    private void branch(Quad quad) {
        String mnemonic = "b" + relation(Checks.conditionOf(quad));
        load("$t0", quad.arg1());
        if (quad.arg2().equals(NONE) || quad.arg2().equals(Address.Constant.of(0))) {
            code.emit(mnemonic + "z", "$t0", quad.result().text());
        } else {
            load("$t1", quad.arg2());
            code.emit(mnemonic, "$t0", "$t1", quad.result().text());
        }
    }

    /** The caller pushed the arguments, and takes them off again. */
    private void call(Quad quad) {
        code.emit("jal", MipsCode.labelOf(((Address.Name) quad.arg1()).symbol()));
        long arguments = ((Address.Constant) quad.arg2()).bits();
        if (arguments > 0) {
            add("$sp", "$sp", WORD * arguments, "generated.pop-arguments");
        }
        if (checks.needsResultCheck(quad)) {
            code.callSupport("rt_check_result");
        }
        if (!quad.result().equals(NONE)) {
            store("$v0", quad.result());
        }
    }

    /** A function that may end without its result says in {@code $v1} whether it has one. */
    private void leave(Address result) {
        if (!result.equals(NONE)) {
            load("$v0", result);
        }
        if (routine.mayGiveNothing()) {
            code.saying("generated.has-result").emit("li", "$v1", result.equals(NONE) ? 0 : 1);
        }
        code.emit("lw", "$ra", WORD + "($fp)");
        code.emit("addiu", "$sp", "$fp", 2 * WORD);
        code.saying("generated.restore-frame").emit("lw", "$fp", "0($fp)");
        code.emit("jr", "$ra");
    }

    private void print(Address item) {
        load("$a0", item);
        switch (item.type().base()) {
            case TEXT -> syscall(4);
            case CHAR -> code.callSupport("rt_putchar");
            default -> syscall(1);
        }
    }

    private void syscall(int service) {
        code.emit("li", "$v0", service);
        code.emit("syscall");
    }

    /** The value of an array is the address of its first element, which is also what an array parameter holds. */
    private void load(String register, Address address) {
        if (address instanceof Address.Constant constant) {
            code.emit("li", register, constant.bits());
        } else if (address instanceof Address.Text text) {
            code.emit("la", register, code.labelOfText(text.value()));
        } else if (address instanceof Address.Name name
                && name.type().isArray()
                && name.symbol().kind() != Symbol.Kind.PARAMETER) {
            code.emit("la", register, placeOf(name));
        } else {
            code.emit("lw", register, placeOf(address));
        }
    }

    private void store(String register, Address address) {
        code.emit("sw", register, placeOf(address));
    }

    private String placeOf(Address address) {
        return address instanceof Address.Name name && name.symbol().isGlobal()
                ? MipsCode.labelOf(name.symbol())
                : record.offsetOf(address) + "($fp)";
    }

    /** {@code addiu} has room for 16 bits, and the assembler finds another way for an {@code addu} of more. */
    private void add(String result, String register, long amount, String commentKey) {
        code.saying(commentKey).emit(amount == (short) amount ? "addiu" : "addu", result, register, amount);
    }
}
