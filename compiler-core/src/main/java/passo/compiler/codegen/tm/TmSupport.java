package passo.compiler.codegen.tm;

import static passo.compiler.codegen.tm.TmCode.AC;
import static passo.compiler.codegen.tm.TmCode.AC1;
import static passo.compiler.codegen.tm.TmCode.GP;
import static passo.compiler.codegen.tm.TmCode.LINK;
import static passo.compiler.codegen.tm.TmCode.PC;
import static passo.compiler.codegen.tm.TmCode.SCRATCH;

import java.util.Locale;
import passo.vm.tm.TmOpcode;

/** The routines that generated code shares, since the TM has too little room to repeat them at every use. */
enum TmSupport {
    /**
     * Leaves in the accumulator a number with the sign of the difference of the two accumulators. A plain subtraction
     * would overflow for 2000000000 and -2000000000, so it is used only where the signs agree.
     */
    COMPARE {
        @Override
        void emitBody(TmCode code) {
            code.emit(TmOpcode.JLT, AC, 3, PC);
            code.emit(TmOpcode.JGE, AC1, 3, PC);
            code.noting("r0 >= 0 > r1").emit(TmOpcode.LDC, AC, 1, 0);
            goBack(code);
            code.noting("r0 < 0 <= r1").emit(TmOpcode.JGE, AC1, 0, LINK);
            code.emit(TmOpcode.SUB, AC, AC, AC1);
            goBack(code);
        }
    },

    /** Checks the index in the accumulator against the array whose address is in the second. */
    CHECK_INDEX {
        @Override
        void emitBody(TmCode code) {
            code.emit(TmOpcode.LD, SCRATCH, -1, AC1);
            code.emit(TmOpcode.JLT, AC, 3, PC);
            code.emit(TmOpcode.SUB, SCRATCH, AC, SCRATCH);
            code.emit(TmOpcode.JLT, SCRATCH, 0, LINK);
            code.emit(TmOpcode.LD, SCRATCH, -1, AC1);
            code.saying("generated.bad-index").fail("runtime.compiled-index", AC, SCRATCH);
        }
    },

    /** Puts zeros in the array whose address is in the second accumulator, and whose length is in the first. */
    CLEAR {
        @Override
        void emitBody(TmCode code) {
            code.emit(TmOpcode.JEQ, AC, 0, LINK);
            code.emit(TmOpcode.ST, GP, 0, AC1);
            code.emit(TmOpcode.LDA, AC1, 1, AC1);
            code.emit(TmOpcode.LDA, AC, -1, AC);
            code.emit(TmOpcode.LDA, PC, -5, PC);
        }
    };

    abstract void emitBody(TmCode code);

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Emits those that the code has called. */
    static void emitAll(TmCode code) {
        for (TmSupport routine : values()) {
            if (code.isJumpedTo(routine)) {
                code.listing().gap();
                code.explain("generated.tm." + routine.title());
                code.place(routine);
                routine.emitBody(code);
            }
        }
    }

    private static void goBack(TmCode code) {
        code.emit(TmOpcode.LDA, PC, 0, LINK);
    }
}
