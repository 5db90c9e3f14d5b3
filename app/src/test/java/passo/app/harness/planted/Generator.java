package passo.app.harness.planted;

import java.util.List;
import passo.app.harness.planted.Program.Definition;
import passo.app.harness.planted.Symbol.Storage;
import passo.app.harness.planted.Symbol.Variable;

/**
 * Writes MIPS for SPIM. An expression leaves its value in $t0, and $t1 is scratch. A left operand waits in one of $t2
 * to $t5, which no function saves, or else on the stack.
 *
 * <p>The caller pushes the arguments, the last one first, and pops them afterwards. From the top, a frame holds the
 * arguments, the return address, the caller's $fp (where $fp points) and the locals. The result comes back in $v0.
 *
 * <p>Globals and functions are labelled with their own names. The compiler's labels start with an underscore, which no
 * name in C-minus has.
 */
final class Generator {
    private static final List<String> WAITING_REGISTERS = List.of("$t2", "$t3", "$t4", "$t5");

    private static final String LIBRARY = """
            _input:
                li $v0, 5
                syscall
                jr $ra
            _println:
                lw $a0, 0($sp)
                li $v0, 1
                syscall
                li $a0, 10
                li $v0, 11
                syscall
                jr $ra
            """;

    private final Fault fault;
    private final StringBuilder code = new StringBuilder();
    private int labels;
    private int operandsInRegisters;

    Generator(Fault fault) {
        this.fault = fault;
    }

    String program(Program program) {
        emit(".data");
        for (Variable global : program.globals()) {
            label(global.name());
            emit(".space " + 4 * global.words());
        }
        emit(".text");
        emit(".globl main");
        program.functions().forEach(this::function);
        return code + LIBRARY;
    }

    private void function(Definition definition) {
        label(definition.function().label());
        push("$ra");
        push("$fp");
        emit("move $fp, $sp");
        emit("addiu $sp, $sp, " + -definition.localBytes());
        statement(definition.body());
        leave();
    }

    private void leave() {
        emit("move $sp, $fp");
        pop("$fp");
        pop("$ra");
        emit("jr $ra");
    }

    private void statement(Stmt statement) {
        emit("# line " + statement.line());
        if (statement instanceof Stmt.Block block) {
            block.statements().forEach(this::statement);
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            value(evaluate.expression());
        } else if (statement instanceof Stmt.If choice) {
            ifStatement(choice);
        } else if (statement instanceof Stmt.While loop) {
            whileStatement(loop);
        } else if (statement instanceof Stmt.Return exit) {
            exit.value().ifPresent(result -> {
                value(result);
                emit("move $v0, $t0");
            });
            leave();
        }
    }

    private void ifStatement(Stmt.If choice) {
        String otherwise = newLabel();
        String end = newLabel();
        value(choice.condition());
        emit("beqz $t0, " + otherwise);
        statement(choice.then());
        emit("j " + end);
        label(otherwise);
        choice.otherwise().ifPresent(this::statement);
        label(end);
    }

    private void whileStatement(Stmt.While loop) {
        String test = newLabel();
        String end = newLabel();
        label(test);
        value(loop.condition());
        emit("beqz $t0, " + end);
        statement(loop.body());
        emit("j " + test);
        label(end);
    }

    private void value(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            emit("li $t0, " + literal.value());
        } else if (expression instanceof Expr.Binary binary) {
            binary(binary);
        } else if (expression instanceof Expr.Call call) {
            call(call);
        } else if (expression instanceof Expr.Assign assign) {
            value(assign.value());
            push("$t0");
            address(assign.target());
            pop("$t1");
            emit("sw $t1, 0($t0)");
            emit("move $t0, $t1");
        } else {
            address(expression);
            // The value of a whole array is its address.
            if (expression.type() != Type.ARRAY) {
                emit("lw $t0, 0($t0)");
            }
        }
    }

    private void address(Expr place) {
        if (place instanceof Expr.Element element) {
            value(element.index());
            emit("sll $t1, $t0, 2");
            address(element.array());
            emit("add $t0, $t0, $t1");
        } else if (place instanceof Expr.Name name) {
            address(name.variable());
        }
    }

    private void address(Variable variable) {
        if (variable.storage() == Storage.GLOBAL) {
            emit("la $t0, " + variable.name());
        } else if (variable.storage() == Storage.PARAMETER && variable.type() == Type.ARRAY) {
            emit("lw $t0, " + variable.offset() + "($fp)");
        } else {
            emit("addiu $t0, $fp, " + variable.offset());
        }
    }

    private void binary(Expr.Binary binary) {
        value(binary.left());
        boolean registerIsSafe = fault == Fault.CLOBBERED_REGISTER || !hasCall(binary.right());
        String left = "$t1";
        if (registerIsSafe && operandsInRegisters < WAITING_REGISTERS.size()) {
            left = WAITING_REGISTERS.get(operandsInRegisters++);
            emit("move " + left + ", $t0");
            value(binary.right());
            operandsInRegisters--;
        } else {
            push("$t0");
            value(binary.right());
            pop(left);
        }
        emit(instruction(binary.operator()) + " $t0, " + left + ", $t0");
    }

    private static boolean hasCall(Expr expression) {
        if (expression instanceof Expr.Binary binary) {
            return hasCall(binary.left()) || hasCall(binary.right());
        }
        if (expression instanceof Expr.Assign assign) {
            return hasCall(assign.target()) || hasCall(assign.value());
        }
        if (expression instanceof Expr.Element element) {
            return hasCall(element.index());
        }
        return expression instanceof Expr.Call;
    }

    private String instruction(String operator) {
        return switch (operator) {
            case "+" -> "add";
            case "-" -> "sub";
            case "*" -> "mul";
            case "/" -> "div";
            case "<" -> fault == Fault.AT_MOST_FOR_LESS ? "sle" : "slt";
            case "<=" -> "sle";
            case ">" -> "sgt";
            case ">=" -> "sge";
            case "==" -> "seq";
            case "!=" -> "sne";
            default -> throw new IllegalArgumentException(operator);
        };
    }

    private void call(Expr.Call call) {
        List<Expr> arguments = call.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            argument(arguments.get(fault == Fault.ARGUMENTS_REVERSED ? i : arguments.size() - 1 - i));
        }
        emit("jal " + call.function().label());
        emit("addiu $sp, $sp, " + 4 * arguments.size());
        emit("move $t0, $v0");
    }

    private void argument(Expr argument) {
        value(argument);
        if (fault == Fault.ARRAY_BY_VALUE && argument instanceof Expr.Name name && name.type() == Type.ARRAY) {
            copyToHeap(name.variable());
        }
        push("$t0");
    }

    /** Turns the address in $t0 into that of a copy. A parameter, whose length is unknown, is a copy already. */
    private void copyToHeap(Variable array) {
        if (array.storage() == Storage.PARAMETER) {
            return;
        }
        emit("li $a0, " + 4 * array.words());
        emit("li $v0, 9");
        emit("syscall");
        for (int i = 0; i < array.words(); i++) {
            emit("lw $t1, " + 4 * i + "($t0)");
            emit("sw $t1, " + 4 * i + "($v0)");
        }
        emit("move $t0, $v0");
    }

    private void push(String register) {
        emit("addiu $sp, $sp, -4");
        emit("sw " + register + ", 0($sp)");
    }

    private void pop(String register) {
        emit("lw " + register + ", 0($sp)");
        emit("addiu $sp, $sp, 4");
    }

    private String newLabel() {
        return "_L" + labels++;
    }

    private void label(String name) {
        code.append(name).append(":\n");
    }

    private void emit(String line) {
        code.append("    ").append(line).append('\n');
    }
}
