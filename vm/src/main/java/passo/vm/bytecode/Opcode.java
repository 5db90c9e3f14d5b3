package passo.vm.bytecode;

import java.util.StringTokenizer;
import passo.vm.text.Message;

/**
 * Every instruction of the stack machine. A stack effect reads {@code before -- after}, the top on the right. The
 * listing, the code generator's bookkeeping and the manual's table all follow from these declarations.
 */
public enum Opcode {
    PUSH(Operand.INTEGER, "-- n"),
    PUSH_REAL(Operand.REAL, "-- x"),
    PUSH_TEXT(Operand.TEXT, "-- text"),
    POP("value --"),
    DUP("value -- value value"),
    TUCK("address value -- value address value"),

    RESERVE(Operand.INTEGER, "--"),
    DECLARE(Operand.SLOT_AND_INTEGER, "--"),
    NEW_ARRAY(Operand.SLOT_AND_INTEGER, "--"),
    LOAD_LOCAL(Operand.SLOT, "-- value"),
    STORE_LOCAL(Operand.SLOT, "value --"),
    LOAD_GLOBAL(Operand.SLOT, "-- value"),
    STORE_GLOBAL(Operand.SLOT, "value --"),
    ROW(Operand.INTEGER, "matrix i -- array"),
    INDEX("array i -- address"),
    LOAD("address -- value"),
    STORE("address value --"),

    ADD("a b -- a+b"),
    SUB("a b -- a-b"),
    MUL("a b -- a*b"),
    DIV("a b -- a/b"),
    MOD("a b -- a%b"),
    POW("a b -- a^b"),
    NEG("a -- -a"),
    FADD("x y -- x+y"),
    FSUB("x y -- x-y"),
    FMUL("x y -- x*y"),
    FDIV("x y -- x/y"),
    FMOD("x y -- x%y"),
    FPOW("x y -- x^y"),
    FNEG("x -- -x"),
    TO_REAL("a -- x"),
    TO_INT("x -- a"),
    TO_CHAR("a -- c"),
    TO_SIGNED_CHAR("a -- c"),

    EQ("a b -- a=b"),
    NE("a b -- a≠b"),
    LT("a b -- a<b"),
    LE("a b -- a≤b"),
    GT("a b -- a>b"),
    GE("a b -- a≥b"),
    FEQ("x y -- x=y"),
    FNE("x y -- x≠y"),
    FLT("x y -- x<y"),
    FLE("x y -- x≤y"),
    FGT("x y -- x>y"),
    FGE("x y -- x≥y"),
    TLT("s t -- s<t"),
    TLE("s t -- s≤t"),
    TGT("s t -- s>t"),
    TGE("s t -- s≥t"),
    AND("p q -- p∧q"),
    OR("p q -- p∨q"),
    XOR("p q -- p≠q"),
    NOT("p -- ¬p"),
    COMPLEMENT("a -- ~a"),
    SAME_CHARS("text text -- p"),
    COPY_CHARS("array text --"),

    JUMP(Operand.TARGET, "--"),
    JUMP_IF_FALSE(Operand.TARGET, "p --"),
    JUMP_IF_TRUE(Operand.TARGET, "p --"),
    /** The one instruction whose effect varies: it takes the routine's arguments and leaves its result, if any. */
    CALL(Operand.ROUTINE, "arguments -- result"),
    RETURN("--"),
    RETURN_VALUE("value --"),
    PUSH_NOTHING("-- nothing"),
    NEED_VALUE("value -- value"),
    MISSING_RETURN("--"),
    HALT("--"),

    PRINT(Operand.TYPE, "value --"),
    PRINT_ARRAY(Operand.TYPE, "array --"),
    NEWLINE("--"),
    READ(Operand.TYPE, "-- value"),
    READ_LINE(Operand.TYPE, "-- value"),
    READ_CHARS("array --");

    /** What the number after the mnemonic stands for. */
    public enum Operand {
        NONE,
        INTEGER,
        REAL,
        TEXT,
        SLOT,
        SLOT_AND_INTEGER,
        TARGET,
        ROUTINE,
        TYPE
    }

    private final Operand operand;
    private final String effect;
    private final int pops;
    private final int pushes;

    Opcode(String effect) {
        this(Operand.NONE, effect);
    }

    Opcode(Operand operand, String effect) {
        this.operand = operand;
        this.effect = effect;
        int dashes = effect.indexOf("--");
        this.pops = new StringTokenizer(effect.substring(0, dashes)).countTokens();
        this.pushes = new StringTokenizer(effect.substring(dashes + 2)).countTokens();
    }

    public Operand operand() {
        return operand;
    }

    public String effect() {
        return effect;
    }

    public int pops() {
        return pops;
    }

    public int pushes() {
        return pushes;
    }

    public Message description() {
        return Message.of("opcode." + name());
    }
}
