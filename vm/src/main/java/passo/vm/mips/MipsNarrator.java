package passo.vm.mips;

import static passo.vm.mips.MipsRegisters.A0;
import static passo.vm.mips.MipsRegisters.HI;
import static passo.vm.mips.MipsRegisters.LO;
import static passo.vm.mips.MipsRegisters.V0;
import static passo.vm.mips.MipsRegisters.ZERO;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import passo.vm.bytecode.Listing;
import passo.vm.machine.ByteDecoder;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/**
 * Words one step. An instruction may overwrite its own operands, so those are noted before it runs, and the sentence is
 * finished afterwards.
 */
final class MipsNarrator {
    private static final int LONGEST_TEXT = 60;

    private final MipsMachine machine;
    private final MipsDecoder decoder;
    private final IntFunction<String> placeNamed;
    private final MipsInstruction instruction;
    private final MipsOpcode opcode;
    private final int a;
    private final int b;

    MipsNarrator(MipsMachine machine, MipsDecoder decoder, IntFunction<String> placeNamed) {
        this.machine = machine;
        this.decoder = decoder;
        this.placeNamed = placeNamed;
        this.instruction = decoder.at(machine.pc());
        this.opcode = instruction.opcode();
        this.a = machine.register(instruction.rs());
        this.b = machine.secondOperand(instruction);
    }

    /** The sentence of the next instruction, to be asked for once it has run. */
    Supplier<Message> ofNext() {
        return switch (opcode.kind()) {
            case COMPUTE, MULTIPLY, DIVIDE -> this::computation;
            case MOVE_IF ->
                () -> Alu.holds(opcode, b, 0)
                        ? assignment()
                        : Message.of(
                                "machine.step.not-moved", b + " " + opcode.sign() + " 0", nameOf(instruction.rd()));
            case LOAD, STORE -> transfer(machine.address(instruction));
            case BRANCH, JUMP -> jump(decoder.isTaken(instruction), decoder.nextReturns());
            case SYSCALL -> syscall(machine.register(V0), machine.register(A0));
            case BREAK -> () -> Message.of("machine.step.nothing");
        };
    }

    private Message computation() {
        if (Alu.hasNoResult(opcode, b)) {
            return Message.of("machine.step.no-quotient", operation());
        } else if (instruction.rd() != ZERO) {
            return opcode.sign().isEmpty()
                    ? assignment()
                    : Message.of(
                            "machine.step.compute", nameOf(instruction.rd()), operation(), valueOf(instruction.rd()));
        }
        return opcode.kind() == MipsOpcode.Kind.COMPUTE
                ? Message.of("machine.step.nothing")
                : Message.of("machine.step.hi-lo", operation(), machine.register(LO), machine.register(HI));
    }

    private Message assignment() {
        return Message.of("machine.step.set", nameOf(instruction.rd()), valueOf(instruction.rd()));
    }

    /** As in {@code 7 < 9}. Adding a negative number reads as a subtraction. */
    private String operation() {
        String written = operand(a) + " " + opcode.sign() + " " + operand(b);
        return written.replace("+ -", "- ");
    }

    private String operand(int value) {
        return opcode.isUnsigned() && value < 0 ? Integer.toUnsignedString(value) : decoder.show(value);
    }

    private Supplier<Message> transfer(int address) {
        String place = placeNamed.apply(address);
        Supplier<Message> first = opcode.kind() == MipsOpcode.Kind.LOAD
                ? () -> Message.of("machine.step.load", nameOf(instruction.rd()), valueOf(instruction.rd()), place)
                : () -> Message.of("machine.step.store", place, stored(address));
        if (opcode.size() <= Integer.BYTES) {
            return first;
        }
        int next = address + Integer.BYTES;
        int partner = MipsRegisters.partnerOf(opcode == MipsOpcode.LD ? instruction.rd() : instruction.rt());
        String second = opcode == MipsOpcode.LD ? nameOf(partner) : placeNamed.apply(next);
        return () -> Message.of("narrate.and", first.get(), Message.of("machine.step.set", second, stored(next)));
    }

    private String stored(int address) {
        return decoder.show(machine.memory().read(address, opcode.size()));
    }

    private Supplier<Message> jump(boolean taken, boolean returns) {
        return () -> {
            if (machine.status() == Status.FINISHED) {
                return Message.of("machine.step.halt");
            } else if (!taken) {
                return Message.of("machine.step.not-taken", operation());
            }
            String target = machine.info().labels().getOrDefault(machine.pc(), decoder.addressOf(machine.pc()));
            if (opcode.links()) {
                return Message.of("machine.step.link", target, nameOf(instruction.rd()), valueOf(instruction.rd()));
            }
            return opcode.kind() == MipsOpcode.Kind.BRANCH
                    ? Message.of("machine.step.taken", operation(), target)
                    : Message.of(returns ? "machine.step.return" : "machine.step.jump", target);
        };
    }

    private Supplier<Message> syscall(int service, int argument) {
        return () -> switch (service) {
            case Syscalls.PRINT_INT -> Message.of("machine.step.print", argument);
            case Syscalls.PRINT_STRING -> Message.of("machine.step.print", textAt(argument));
            case Syscalls.PRINT_CHAR ->
                Message.of(
                        "machine.step.print",
                        Message.of("code", Listing.quoted(String.valueOf((char) (argument & 0xFF)), '\'')));
            case Syscalls.READ_INT, Syscalls.READ_CHAR ->
                Message.of("machine.step.read", nameOf(V0), machine.register(V0));
            case Syscalls.READ_STRING -> Message.of("machine.step.read", placeNamed.apply(argument), textAt(argument));
            case Syscalls.ALLOCATE -> Message.of("machine.step.allocate", argument, valueOf(V0));
            default -> Message.of("machine.step.halt");
        };
    }

    private Message textAt(int address) {
        String text = ByteDecoder.textOf(
                Syscalls.stringAt(machine.memory(), address, 4 * LONGEST_TEXT).chars());
        return Message.of("code", Listing.quoted(SourceText.shorten(text, LONGEST_TEXT), '"'));
    }

    private static String nameOf(int register) {
        return MipsRegisters.SET.name(register);
    }

    private String valueOf(int register) {
        return decoder.show(machine.register(register));
    }
}
