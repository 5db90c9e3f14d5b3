package passo.compiler.defined;

import java.util.stream.Stream;
import passo.compiler.codegen.c.CGenerator;
import passo.vm.mips.MipsOpcode;
import passo.vm.mvn.MvnOpcode;

/** The names that break a compiler which copies them into C or assembly, as most students' compilers do. */
final class ReservedNames {
    private ReservedNames() {}

    static boolean has(String name) {
        return CGenerator.isReserved(name)
                || Stream.of(MipsOpcode.values())
                        .anyMatch(opcode -> opcode.mnemonic().equals(name))
                || MvnOpcode.named(name).isPresent();
    }
}
