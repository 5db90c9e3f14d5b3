package passo.vm.stack.debug;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Site;
import passo.vm.debug.Narration;
import passo.vm.debug.StepSize;
import passo.vm.debug.Timeline;
import passo.vm.machine.Status;
import passo.vm.stack.StackMachine;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** Says in one sentence what the last step did, with the values that it used. */
final class Narrator {
    private static final int MOST_ASSIGNMENTS = 4;

    /** A name or a number, perhaps with one index or one list of arguments: it needs no parentheses. */
    private static final String ONE_OPERAND = "[\\w.']+(\\[[^\\]]*\\]|\\([^)]*\\))?";

    /** An operation as it is written, {@code a[i] < x}, and with its operands' values, {@code 3 < 9}. */
    private record Calculation(String written, String valued) {
        /** False when the operands are literals, so that the one merely repeats the other. */
        boolean addsAnything() {
            return !bare(written).equalsIgnoreCase(bare(valued));
        }
    }

    private final Program program;
    private final List<ExecutedInstruction> executed;
    private final StepSize stepSize;
    private final Status status;

    Narrator(Timeline timeline, StackMachine machine, StepSize stepSize) {
        this.program = machine.program();
        this.executed = ExecutedInstruction.latest(timeline, machine);
        this.stepSize = stepSize;
        this.status = machine.status();
    }

    Narration lastStep() {
        for (int i = executed.size() - 1; i >= 0; i--) {
            if (isWorthTelling(executed.get(i))) {
                return narration(i);
            }
        }
        return Narration.NONE;
    }

    private Narration narration(int index) {
        ExecutedInstruction instruction = executed.get(index);
        Site site = instruction.site();
        Span span = stepSize == StepSize.STATEMENT ? site.statement() : site.span();
        if (instruction.opcode() != Opcode.RETURN_VALUE) {
            return new Narration(sentence(index), span, null);
        }
        return new Narration(sentence(index), span, new Narration.Returned(instruction.call(), instruction.topValue()));
    }

    /** A statement that has failed or waits for input has had no effect yet, so the last value it computed is told. */
    private boolean isWorthTelling(ExecutedInstruction instruction) {
        if (stepSize == StepSize.INSTRUCTION) {
            return true;
        }
        boolean stuck = status == Status.FAILED || status == Status.WAITING;
        boolean startsStatement = instruction.site().startsStatement();
        return switch (instruction.role()) {
            case NONE -> startsStatement && !stuck;
            case VALUE, OPERATION -> stepSize == StepSize.EXPRESSION || stuck || startsStatement;
            default -> true;
        };
    }

    private Message sentence(int index) {
        ExecutedInstruction instruction = executed.get(index);
        return switch (instruction.role()) {
            case NONE -> bookkeeping(instruction);
            case VALUE -> value(instruction);
            case OPERATION -> operation(instruction);
            case ASSIGNMENT -> assignment(index);
            case CHOICE, SHORT_CIRCUIT, LOOP_EXIT, LOOP_REPEAT -> test(index);
            case BREAK -> Message.of("narrate.break");
            case CONTINUE -> Message.of("narrate.continue");
            case CALL -> Message.of("narrate.call", instruction.call());
            case RETURN -> exit(index);
            case INPUT -> input(instruction);
            case OUTPUT -> output(index);
        };
    }

    private Message bookkeeping(ExecutedInstruction instruction) {
        Opcode opcode = instruction.opcode();
        return stepSize == StepSize.INSTRUCTION
                ? Message.of("narrate.instruction", opcode.name(), opcode.description())
                : Message.of("narrate.ran", quote(instruction.site().statement()));
    }

    private Message value(ExecutedInstruction instruction) {
        Site site = instruction.site();
        boolean isElement = instruction.opcode() == Opcode.LOAD;
        return Message.of("narrate.value", isElement ? quote(site.span()) : site.label(), instruction.result());
    }

    private static Message input(ExecutedInstruction instruction) {
        return instruction.opcode() == Opcode.READ_CHARS
                ? Message.of("narrate.read-line", instruction.operand(0).name())
                : Message.of("narrate.read", instruction.result());
    }

    private Message operation(ExecutedInstruction instruction) {
        Calculation calculation = calculation(instruction);
        return calculation.addsAnything()
                ? Message.of("narrate.operation", calculation.written(), calculation.valued(), instruction.result())
                : Message.of("narrate.value", calculation.written(), instruction.result());
    }

    private Message assignment(int index) {
        ExecutedInstruction instruction = executed.get(index);
        List<ExecutedInstruction> all = inThisStep(index, Site.Role.ASSIGNMENT);
        if (all.size() > 1) {
            List<ExecutedInstruction> shown = all.subList(Math.max(0, all.size() - MOST_ASSIGNMENTS), all.size());
            Message list = shown.stream()
                    .map(Narrator::becomes)
                    .reduce((first, next) -> Message.of("narrate.and", first, next))
                    .orElseThrow();
            return shown.size() < all.size() ? Message.of("narrate.and", "…", list) : list;
        }
        ExecutedInstruction source = sourceOf(index);
        return source != null && source.role() == Site.Role.INPUT
                ? Message.of("narrate.read-into", target(instruction), instruction.topValue())
                : because(index, becomes(instruction));
    }

    private static Message becomes(ExecutedInstruction assignment) {
        return Message.of("narrate.assign", target(assignment), assignment.topValue());
    }

    /** An element is assigned through an operand, which knows its name. A variable is named by the instruction. */
    private static String target(ExecutedInstruction assignment) {
        return assignment.opcode().pops() == 2
                ? assignment.operand(1).name()
                : assignment.site().label();
    }

    private Message exit(int index) {
        ExecutedInstruction instruction = executed.get(index);
        String routine = instruction.site().label();
        if (instruction.opcode() == Opcode.RETURN || instruction.topValue().equals(Values.NOTHING)) {
            return Message.of(status == Status.FINISHED ? "narrate.return-last" : "narrate.return", routine);
        }
        return because(index, Message.of("narrate.return-value", routine, instruction.topValue()));
    }

    private Message test(int index) {
        ExecutedInstruction instruction = executed.get(index);
        ExecutedInstruction.Item condition = instruction.operand(0);
        boolean holds = !condition.value().equals("0")
                && !condition.value().equals(program.notation().falseWord());
        Message truth = Message.of(holds ? "narrate.true" : "narrate.false");
        boolean jumps = instruction.opcode() == Opcode.JUMP_IF_TRUE ? holds : !holds;
        Message outcome =
                Message.of(outcome(instruction, jumps), instruction.site().label());
        Calculation calculation = calculationBehind(index);
        if (calculation == null) {
            return Message.of("narrate.test", quote(condition.span()), truth, outcome);
        }
        return Message.of("narrate.worked-test", calculation.written(), calculation.valued(), truth, outcome);
    }

    private static String outcome(ExecutedInstruction test, boolean jumps) {
        // An "if" that is written as a symbol has no body of its own, and guards the statement after it.
        boolean hasBody = test.site().label().chars().anyMatch(Character::isLetter);
        return switch (test.role()) {
            case CHOICE -> (jumps ? "narrate.skips" : "narrate.runs") + (hasBody ? "" : "-after");
            case SHORT_CIRCUIT -> jumps ? "narrate.skips-right" : "narrate.runs-right";
            case LOOP_EXIT -> jumps ? "narrate.loop-ends" : "narrate.loop-goes-on";
            default -> jumps ? "narrate.loop-goes-on" : "narrate.loop-ends";
        };
    }

    private Message output(int index) {
        String items = inThisStep(index, Site.Role.OUTPUT).stream()
                .filter(instruction -> instruction.opcode() != Opcode.NEWLINE)
                .map(instruction -> instruction.topValue())
                .collect(joining(", "));
        return items.isEmpty() ? Message.of("narrate.newline") : Message.of("narrate.print", items);
    }

    /** The instructions of one role that the step covered, up to this one. Only a statement's step covers several. */
    private List<ExecutedInstruction> inThisStep(int index, Site.Role role) {
        int first = index;
        while (stepSize == StepSize.STATEMENT && continuesStep(first)) {
            first--;
        }
        List<ExecutedInstruction> matching = new ArrayList<>(executed.subList(first, index + 1));
        matching.removeIf(instruction -> instruction.role() != role);
        return matching;
    }

    /** Whether an instruction belongs to the same step by statement as the one before it. */
    private boolean continuesStep(int index) {
        if (index == 0) {
            return false;
        }
        Site site = executed.get(index).site();
        Site previous = executed.get(index - 1).site();
        return !site.startsStatement()
                && previous.statement().equals(site.statement())
                && previous.role() != Site.Role.RETURN;
    }

    /** Leads in with the calculation whose result the instruction used, unless that was a step of its own. */
    private Message because(int index, Message effect) {
        Calculation calculation = stepSize == StepSize.STATEMENT ? calculationBehind(index) : null;
        return calculation == null
                ? effect
                : Message.of("narrate.because", calculation.written(), calculation.valued(), effect);
    }

    private @Nullable Calculation calculationBehind(int index) {
        ExecutedInstruction source = sourceOf(index);
        Calculation calculation = source != null && source.role() == Site.Role.OPERATION ? calculation(source) : null;
        return calculation != null && calculation.addsAnything() ? calculation : null;
    }

    /** The instruction that left the top operand of another, past any bookkeeping in between. */
    private @Nullable ExecutedInstruction sourceOf(int index) {
        for (int i = index - 1; i >= 0; i--) {
            ExecutedInstruction earlier = executed.get(i);
            boolean jumped = earlier.pc() + 1 != executed.get(i + 1).pc();
            if (jumped) {
                return null;
            }
            if (earlier.role() != Site.Role.NONE || earlier.opcode().pops() == 0) {
                return earlier;
            }
        }
        return null;
    }

    private Calculation calculation(ExecutedInstruction operation) {
        String operator = operation.site().label();
        Span span = operation.site().span();
        ExecutedInstruction.Item right = operation.operand(0);
        if (operation.opcode().pops() == 1) {
            String space = Character.isLetter(operator.charAt(0)) ? " " : "";
            return new Calculation(quote(span), operator + space + afterOperator(right));
        }
        ExecutedInstruction.Item left = operation.operand(1);
        String valued = left.value() + " " + operator + " " + afterOperator(right);
        boolean updates = isPartOfAssignment(operation.pc());
        boolean counts = span.equals(operation.site().statement())
                && span.start() != left.span().start();
        if (!updates && !counts) {
            return new Calculation(quote(span), valued);
        }
        // The sum in `i++` or `s += x`, and the test of a counting loop, are not in the source, so they are spelled
        // out.
        String second = right.span().equals(span) ? right.value() : quote(right.span());
        if (updates && !right.span().equals(span) && !second.matches(ONE_OPERAND)) {
            second = "(" + second + ")";
        }
        return new Calculation(quote(left.span()) + " " + operator + " " + second, valued);
    }

    /** Whether one piece of source stands for both the operation there and a store that follows it. */
    private boolean isPartOfAssignment(int pc) {
        Span span = program.sites().get(pc).span();
        for (Site site : program.sites().subList(pc, program.sites().size())) {
            if (!site.span().equals(span)) {
                break;
            }
            if (site.role() == Site.Role.ASSIGNMENT && !site.startsStatement()) {
                return true;
            }
        }
        return false;
    }

    private static String afterOperator(ExecutedInstruction.Item operand) {
        return operand.value().startsWith("-") ? "(" + operand.value() + ")" : operand.value();
    }

    private static String bare(String expression) {
        return expression.replace(" ", "").replace("(", "").replace(")", "");
    }

    private String quote(Span span) {
        return program.source().quote(span);
    }
}
