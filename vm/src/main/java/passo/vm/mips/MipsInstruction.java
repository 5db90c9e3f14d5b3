package passo.vm.mips;

import org.jspecify.annotations.Nullable;

/**
 * One instruction. A register that it does not use is {@code $zero}, and a number that it does not have is 0. So the
 * second operand is always {@code rt} plus {@code immediate}, and an address is always {@code rs} plus
 * {@code immediate}.
 *
 * @param rd the register that it writes; for a call, the one that gets the return address
 * @param rt for a store, the register that is stored
 * @param target the address that a branch goes to; a jump adds {@code rs} to it
 * @param undefinedLabel a label that it uses and the program lacks, which is an error only if it runs
 */
public record MipsInstruction(
        MipsOpcode opcode,
        int rd,
        int rs,
        int rt,
        int immediate,
        int target,
        @Nullable String undefinedLabel) {}
