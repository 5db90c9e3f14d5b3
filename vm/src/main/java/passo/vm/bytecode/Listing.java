package passo.vm.bytecode;

import java.util.Locale;
import passo.vm.text.SourceText;

/** Bytecode as text. */
public final class Listing {
    private Listing() {}

    /** The whole program: each routine under its name, each source line above its instructions. */
    public static String of(Program program) {
        StringBuilder listing = new StringBuilder();
        SourceText source = program.source();
        for (Routine routine : program.routines()) {
            if (routine.entry() > 0) {
                listing.append("\n" + routine.name() + ":\n");
            }
            int shownLine = 0;
            for (int pc = routine.entry(); pc < routine.end(); pc++) {
                int line = program.lineAt(pc);
                if (line != shownLine && program.sites().get(pc).startsStatement()) {
                    listing.append("; " + source.quoteWithNumber(line) + "\n");
                    shownLine = line;
                }
                String row = String.format(
                        Locale.ROOT, "%6d  %-15s%s", pc, program.code().get(pc).opcode(), operands(program, pc));
                listing.append(row.stripTrailing()).append('\n');
            }
        }
        return listing.toString();
    }

    public static String operands(Program program, int pc) {
        Instruction instruction = program.code().get(pc);
        String label = program.sites().get(pc).label();
        String name = label.isEmpty() ? "" : " (" + label + ")";
        return switch (instruction.opcode().operand()) {
            case NONE -> "";
            case INTEGER, TARGET -> Long.toString(instruction.operand());
            case REAL -> Double.toString(Double.longBitsToDouble(instruction.operand()));
            case TEXT -> quoted(program.texts().get(instruction.index()), '"');
            case SLOT -> instruction.operand() + name;
            case SLOT_AND_INTEGER -> instruction.operand() + name + ", " + instruction.second();
            case ROUTINE -> program.routines().get(instruction.index()).name();
            case TYPE -> Scalar.ofCode(instruction.index()).name().toLowerCase(Locale.ROOT);
        };
    }

    /** Text between quotes and on one line. */
    public static String quoted(String text, char quote) {
        return quote
                + text.replace("\\", "\\\\")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + quote;
    }
}
