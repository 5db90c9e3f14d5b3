package passo.vm.stack;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.CharArrayText;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Notation;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Pending;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Scalar;
import passo.vm.bytecode.Shape;
import passo.vm.bytecode.Site;
import passo.vm.bytecode.Variable;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * Bytecode from text, for tests. Instructions are parted by line ends or by semicolons, and a word that ends in a colon
 * is a label. A statement starts wherever the operand stack is empty.
 *
 * <pre>
 * globals total v[3]                  the top level and its variables; RESERVE is supplied
 *     PUSH 4; CALL twice; PRINT int; HALT
 * function twice 1 n spare            a function, how many of its variables are parameters, and its variables
 *     LOAD_LOCAL n; DUP; ADD; RETURN_VALUE
 * procedure nothing 0                 the same, with no result
 *     again: JUMP again
 * </pre>
 */
public final class Assembler {
    private static final Shape INTEGER = Shape.of(Scalar.INT);

    /** An instruction, a label or a heading, as its words. */
    private record Item(List<String> words, Span span) {
        String first() {
            return words.get(0);
        }
    }

    private final List<Instruction> code = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<Routine> routines = new ArrayList<>();
    private final List<String> texts = new ArrayList<>(List.of(""));
    private final List<Item> headings = new ArrayList<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private final Map<String, Integer> heightsAtLabels = new HashMap<>();
    private final Map<String, Integer> arrayLengths = new HashMap<>();
    private List<Variable> variables = List.of();
    private int height;
    private int greatestHeight;

    private Assembler() {}

    public static Program assemble(String text) {
        return assemble(text, 32);
    }

    public static Program assemble(String text, int intBits) {
        Assembler assembler = new Assembler();
        for (List<Item> routine : assembler.firstPass(text)) {
            assembler.secondPass(routine);
        }
        return new Program(
                new SourceText(text),
                assembler.code,
                assembler.sites,
                assembler.routines,
                assembler.texts,
                intBits,
                new CharArrayText('$', 255),
                new Notation("true", "false", '"'));
    }

    /** A watch or a condition over those globals, which are the running program's and so are not reserved again. */
    public static Program expression(String globals, String code) {
        Program program = assemble("globals " + globals + "; " + code + "; HALT");
        List<Instruction> withoutReserve = new ArrayList<>(program.code());
        withoutReserve.set(0, new Instruction(Opcode.JUMP, 1));
        return program.withCode(withoutReserve);
    }

    /** Finds the address of each label, and groups the items by routine. */
    private List<List<Item>> firstPass(String text) {
        List<List<Item>> groups = new ArrayList<>();
        int offset = 0;
        int pc = 1;
        for (String piece : text.split("[;\n]|(?<=:)", -1)) {
            int start = text.indexOf(piece.strip(), offset);
            offset = start + piece.strip().length();
            Item item = new Item(List.of(piece.strip().split(" +", -1)), new Span(start, offset));
            if (List.of("globals", "function", "procedure").contains(item.first())) {
                headings.add(item);
                groups.add(new ArrayList<>());
            } else if (item.first().endsWith(":")) {
                labels.put(item.first(), pc);
            } else if (piece.isBlank()) {
                continue;
            } else {
                pc++;
            }
            groups.get(groups.size() - 1).add(item);
        }
        return groups;
    }

    private void secondPass(List<Item> items) {
        Item heading = items.get(0);
        boolean topLevel = routines.isEmpty();
        int parameters = topLevel ? 0 : parametersOf(heading);
        int entry = code.size();
        int frameSize = declare(
                heading.words().subList(topLevel ? 1 : 3, heading.words().size()), parameters);
        height = 0;
        greatestHeight = 0;
        if (topLevel) {
            emit(new Instruction(Opcode.RESERVE, frameSize), heading, 0, 0);
        }
        for (Item item : items.subList(1, items.size())) {
            if (item.first().endsWith(":")) {
                height = heightsAtLabels.getOrDefault(item.first(), height);
            } else {
                instruction(item);
            }
        }
        String name = topLevel ? "" : heading.words().get(1);
        routines.add(new Routine(
                name,
                heading.span(),
                entry,
                code.size(),
                parameters,
                returnsValue(heading),
                frameSize,
                greatestHeight,
                variables));
    }

    /** Gives each variable its slot, and returns the size of the frame. */
    private int declare(List<String> declarations, int parameters) {
        variables = new ArrayList<>();
        int slot = 0;
        for (String declaration : declarations) {
            String[] parts = declaration.split("[\\[\\]]", -1);
            int length = parts.length == 1 ? 0 : Integer.parseInt(parts[1]);
            Shape shape = parts.length == 1 ? INTEGER : new Shape(Shape.Form.ARRAY, Scalar.INT, 0);
            arrayLengths.put(parts[0], length);
            variables.add(new Variable(parts[0], Span.at(0), shape, slot, slot < parameters, 1, Integer.MAX_VALUE));
            slot += 1 + length;
        }
        return slot;
    }

    private void instruction(Item item) {
        Opcode opcode = Opcode.valueOf(item.first());
        String word = item.words().size() > 1 ? item.words().get(1) : "";
        int second = item.words().size() > 2 ? Integer.parseInt(item.words().get(2)) : 0;
        if (opcode == Opcode.NEW_ARRAY) {
            second = requireNonNull(arrayLengths.get(word));
        }
        Instruction instruction = new Instruction(opcode, operand(opcode, word), second);
        if (opcode == Opcode.CALL) {
            Item callee = headings.get(instruction.index());
            emit(instruction, item, parametersOf(callee), returnsValue(callee) ? 1 : 0);
        } else {
            emit(instruction, item, opcode.pops(), opcode.pushes());
        }
        if (instruction.isJump()) {
            heightsAtLabels.put(word + ":", height);
        }
    }

    private long operand(Opcode opcode, String word) {
        return switch (opcode.operand()) {
            case NONE -> 0;
            case INTEGER -> Long.parseLong(word);
            case REAL -> Cells.ofReal(Double.parseDouble(word));
            case TEXT -> numberOf(word);
            case SLOT, SLOT_AND_INTEGER -> slotOf(word, opcode.name().endsWith("GLOBAL"));
            case TARGET -> requireNonNull(labels.get(word + ":"), word);
            case ROUTINE -> routineNamed(word);
            case TYPE -> Scalar.valueOf(word.toUpperCase(Locale.ROOT)).code();
        };
    }

    private int numberOf(String text) {
        if (!texts.contains(text)) {
            texts.add(text);
        }
        return texts.indexOf(text);
    }

    private int slotOf(String name, boolean global) {
        List<Variable> scope = global && !routines.isEmpty() ? routines.get(0).variables() : variables;
        return scope.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .orElseThrow()
                .slot();
    }

    private int routineNamed(String name) {
        int index = 1;
        while (!headings.get(index).words().get(1).equals(name)) {
            index++;
        }
        return index;
    }

    private static int parametersOf(Item heading) {
        return Integer.parseInt(heading.words().get(2));
    }

    private static boolean returnsValue(Item heading) {
        return heading.first().equals("function");
    }

    private void emit(Instruction instruction, Item item, int pops, int pushes) {
        boolean startsStatement = height == 0 && !code.isEmpty();
        code.add(instruction);
        sites.add(new Site(
                item.span(), item.span(), startsStatement, Site.Role.NONE, "it", stackOf(height, item.span())));
        height += pushes - pops;
        greatestHeight = Math.max(greatestHeight, height);
    }

    private static @Nullable Pending stackOf(int height, Span span) {
        return height == 0 ? null : new Pending(INTEGER, span, "", stackOf(height - 1, span), height);
    }
}
