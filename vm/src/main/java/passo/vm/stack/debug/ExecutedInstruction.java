package passo.vm.stack.debug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Pending;
import passo.vm.bytecode.Shape;
import passo.vm.bytecode.Site;
import passo.vm.debug.Snapshot;
import passo.vm.debug.Timeline;
import passo.vm.machine.Status;
import passo.vm.stack.StackMachine;
import passo.vm.text.Span;

/**
 * An instruction that has just run, with the operand stack before and after it. Nothing is recorded while a program
 * runs; the last few instructions are replayed when someone asks what they did.
 *
 * @param call for a call or a return, its heading with the arguments
 */
record ExecutedInstruction(int pc, Opcode opcode, Site site, List<Item> before, List<Item> after, String call) {
    /** What gives a statement its meaning is among its last instructions. */
    private static final int LOOK_BACK = 64;

    /** An operand. Only an array's name differs from its value. */
    record Item(String name, String value, Span span) {}

    /** The last instructions before the present, oldest first. */
    static List<ExecutedInstruction> latest(Timeline timeline, StackMachine machine) {
        return timeline.visit(() -> {
            long present = timeline.now();
            Inspector inspector = new Inspector(machine);
            timeline.goTo(findFirstRelevantStep(timeline, machine));
            List<ExecutedInstruction> executed = new ArrayList<>();
            List<Item> before = items(machine, inspector);
            while (timeline.now() < present) {
                int pc = machine.state().pc;
                Opcode opcode = machine.program().code().get(pc).opcode();
                // A return is described while its frame still stands, and a call once its frame does.
                String closing = opcode == Opcode.RETURN_VALUE ? inspector.heading() : "";
                machine.step();
                List<Item> after = items(machine, inspector);
                String call = opcode == Opcode.CALL ? inspector.heading() : closing;
                executed.add(new ExecutedInstruction(
                        pc, opcode, machine.program().sites().get(pc), before, after, call));
                before = after;
            }
            return executed;
        });
    }

    /**
     * Returns the step at which the last statement but one began, since describing operands costs far more than
     * replaying. The narration of a failed or waiting statement may reach further back.
     */
    private static long findFirstRelevantStep(Timeline timeline, StackMachine machine) {
        long present = timeline.now();
        long previousStart = Math.max(0, present - LOOK_BACK);
        if (machine.status() != Status.READY) {
            return previousStart;
        }
        long lastStart = previousStart;
        for (timeline.goTo(previousStart); timeline.now() < present; machine.step()) {
            if (machine.program().sites().get(machine.state().pc).startsStatement()) {
                previousStart = lastStart;
                lastStart = timeline.now();
            }
        }
        return previousStart;
    }

    private static List<Item> items(StackMachine machine, Inspector inspector) {
        if (machine.program().sites().get(machine.state().pc).stack() == null) {
            return List.of();
        }
        List<Snapshot.Operand> operands = inspector.operands();
        Values values = new Values(machine);
        Deque<Item> items = new ArrayDeque<>();
        int address = machine.state().sp;
        for (Pending top = machine.program().sites().get(machine.state().pc).stack(); top != null; top = top.below()) {
            String name = operands.get(top.height() - 1).text();
            long cell = machine.state().cell(--address);
            boolean array = top.shape().form() == Shape.Form.ARRAY;
            items.addFirst(new Item(name, array ? values.describe(cell, top.shape()) : name, top.span()));
        }
        return List.copyOf(items);
    }

    Site.Role role() {
        return site.role();
    }

    Item operand(int fromTop) {
        return before.get(before.size() - 1 - fromTop);
    }

    String topValue() {
        return operand(0).value();
    }

    String result() {
        return after.isEmpty() ? "" : after.get(after.size() - 1).value();
    }
}
