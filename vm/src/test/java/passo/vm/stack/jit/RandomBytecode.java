package passo.vm.stack.jit;

import java.util.Random;

/** Assembly for programs that end, though not always well: some divide by zero or leave an array. */
final class RandomBytecode {
    private final Random random;
    private int labels;
    private boolean mayCall;

    RandomBytecode(Random random) {
        this.random = random;
    }

    /** With many statements, the routines are too long for one chunk each. */
    String program(int statements) {
        mayCall = false;
        String callee = statements(statements / 2, 1);
        mayCall = true;
        return """
                globals g v[4]
                    DECLARE g 3; NEW_ARRAY v; CALL main; HALT
                function f 2 x n y r i a[4]
                    DECLARE y; DECLARE r; DECLARE i; NEW_ARRAY a
                    %s
                    LOAD_LOCAL n; PUSH 0; GT; JUMP_IF_FALSE last
                    LOAD_LOCAL y; LOAD_LOCAL x; LOAD_LOCAL n; PUSH 1; SUB; CALL f; ADD; RETURN_VALUE
                last: LOAD_LOCAL y; RETURN_VALUE
                procedure main 0 x n y r i a[4]
                    DECLARE x; DECLARE n; DECLARE y 1; DECLARE r; DECLARE i; NEW_ARRAY a
                again: %s
                    LOAD_LOCAL n; PUSH 1; ADD; DUP; STORE_LOCAL n; PUSH 40; LT; JUMP_IF_TRUE again
                    RETURN
                """.formatted(callee, statements(statements, 2));
    }

    private String statements(int count, int nesting) {
        StringBuilder code = new StringBuilder();
        for (int i = 0; i < count; i++) {
            code.append(statement(nesting)).append('\n');
        }
        return code.toString();
    }

    private String statement(int nesting) {
        String label = "l" + labels++;
        return switch (random.nextInt(nesting > 0 ? 8 : 6)) {
            case 0 -> integer(2) + "; PRINT int; NEWLINE";
            case 1 -> real(2) + pick("; STORE_LOCAL r", "; PRINT real");
            case 2 -> element() + "; " + integer(2) + "; STORE";
            case 3 -> pick("NEW_ARRAY a", "DECLARE y 5", "LOAD_LOCAL a; PRINT_ARRAY int");
            case 4, 5 -> integer(3) + "; " + store();
            case 6 -> integer(2) + "; JUMP_IF_FALSE " + label + "; " + statements(2, nesting - 1) + label + ":";
            default ->
                "DECLARE i; " + label + ":" + statements(2, 0)
                        + "LOAD_LOCAL i; PUSH 1; ADD; DUP; STORE_LOCAL i; PUSH 3; LT; JUMP_IF_TRUE " + label;
        };
    }

    private String store() {
        return pick("STORE_LOCAL x", "STORE_LOCAL y", "STORE_GLOBAL g");
    }

    private String element() {
        String index = random.nextInt(200) == 0 ? "LOAD_LOCAL n; PUSH 9; DIV" : "PUSH " + random.nextInt(4);
        return pick("LOAD_LOCAL a; ", "LOAD_GLOBAL v; ") + index + "; INDEX";
    }

    /** Stores, calls and jumps inside an expression all happen with other operands waiting on the stack. */
    private String integer(int depth) {
        String label = "l" + labels++;
        return switch (random.nextInt(depth > 0 ? 11 : 3)) {
            case 0 -> "PUSH " + pick("0", "1", "-7", "32767");
            case 1 -> pick("LOAD_LOCAL x", "LOAD_LOCAL y", "LOAD_LOCAL n", "LOAD_GLOBAL g");
            case 2 -> element() + "; LOAD";
            case 3 -> integer(depth - 1) + "; DUP; " + store();
            case 4 -> element() + "; " + integer(depth - 1) + "; TUCK; STORE";
            case 5 -> integer(depth - 1) + (mayCall ? "; PUSH " + random.nextInt(3) + "; CALL f" : "; PUSH 3; POW");
            case 6 -> integer(depth - 1) + "; " + divisor() + pick("; DIV", "; MOD");
            case 7 -> integer(depth - 1) + pick("; NEG", "; NOT", "; COMPLEMENT", "; TO_CHAR", "; TO_SIGNED_CHAR");
            case 8 -> real(1) + "; " + real(1) + "; " + pick("FEQ", "FNE", "FLT", "FLE", "FGT", "FGE");
            case 9 -> integer(0) + "; DUP; JUMP_IF_TRUE " + label + "; POP; " + integer(depth - 1) + "; " + label + ":";
            default ->
                integer(depth - 1) + "; " + integer(depth - 1) + "; "
                        + pick("ADD", "SUB", "MUL", "AND", "OR", "XOR", "EQ", "NE", "LT", "LE", "GT", "GE");
        };
    }

    private String divisor() {
        return random.nextInt(20) == 0 ? "LOAD_LOCAL n; PUSH 38; SUB" : pick("PUSH 3", "PUSH -1");
    }

    private String real(int depth) {
        if (depth == 0) {
            return pick("LOAD_LOCAL r", "PUSH_REAL 0", "PUSH_REAL 1.5; FNEG", "LOAD_LOCAL y; TO_REAL");
        }
        return real(depth - 1) + "; " + real(depth - 1) + "; " + pick("FADD", "FSUB", "FMUL", "FDIV", "FMOD");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
