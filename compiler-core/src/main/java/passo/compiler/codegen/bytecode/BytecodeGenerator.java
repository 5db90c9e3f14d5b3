package passo.compiler.codegen.bytecode;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.ast.BaseType;
import passo.compiler.flow.Reach;
import passo.compiler.flow.Reachability;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.vm.bytecode.Instruction;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Site;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Turns the typed tree into stack code: the top level first, then each function. */
public final class BytecodeGenerator {
    private final TypedProgram program;
    private final GeneratorListener listener;
    private final CodeBuffer buffer;
    private final ExpressionCode expressions;

    private BytecodeGenerator(TypedProgram program, GeneratorListener listener) {
        this.program = program;
        this.listener = listener;
        this.buffer = new CodeBuffer(listener);
        this.expressions = new ExpressionCode(buffer, program.semantics(), program.functions());
    }

    public static Program generate(TypedProgram program) {
        return generate(program, GeneratorListener.NONE);
    }

    public static Program generate(TypedProgram program, GeneratorListener listener) {
        BytecodeGenerator generator = new BytecodeGenerator(program, listener);
        List<Routine> routines = new ArrayList<>();
        routines.add(generator.topLevel());
        program.functions().forEach(function -> routines.add(generator.function(function)));
        return generator.buffer.toProgram(program.source(), routines, program.semantics());
    }

    /** Code that leaves the value of an expression without calls, and halts. */
    public static Program generate(TypedExpr expression, SourceText source, Semantics semantics) {
        CodeBuffer buffer = new CodeBuffer(GeneratorListener.NONE);
        new ExpressionCode(buffer, semantics, List.of()).value(expression);
        buffer.emit(Opcode.HALT, 0, expression.span());
        Routine whole = new Routine("", expression.span(), 0, buffer.pc(), 0, true, 0, buffer.endRoutine(), List.of());
        return buffer.toProgram(source, List.of(whole), semantics);
    }

    /**
     * Makes room for the globals, runs what stands outside the functions, and then {@code main} if there is one.
     *
     * <pre>{@code
     * RESERVE cells
     * <statements>
     * CALL main
     * HALT
     * }</pre>
     */
    private Routine topLevel() {
        StatementCode statements = new StatementCode(buffer, expressions, program.semantics(), "");
        Span whole = program.topLevel().span();
        listener.routineBegun(Span.at(whole.start()));
        buffer.attributeTo(Span.at(whole.start()));
        buffer.emit(Opcode.RESERVE, program.globalCells(), Span.at(whole.start()));
        statements.visitBlock(program.topLevel());
        Symbol main = program.main();
        if (main != null) {
            buffer.attributeTo(main.declaration());
            expressions.callForEffect(new TypedExpr.Call(main.declaration(), main, List.of()), Site.Role.NONE);
        }
        Span end = Span.at(program.source().text().stripTrailing().length());
        buffer.attributeTo(end);
        buffer.emit(Opcode.HALT, 0, end);
        return new Routine(
                "",
                whole,
                0,
                buffer.pc(),
                0,
                false,
                program.globalCells(),
                buffer.endRoutine(),
                statements.variables());
    }

    private Routine function(TypedProgram.Function function) {
        Symbol symbol = function.symbol();
        listener.routineBegun(function.span());
        int entry = buffer.pc();
        StatementCode statements = new StatementCode(buffer, expressions, program.semantics(), symbol.name());
        symbol.parameters().forEach(statements::show);
        statements.visitBlock(function.body());
        // No instruction may lead out of the routine, not even one that never runs.
        if (Reachability.endOf(function) != Reach.NONE) {
            runOffTheEnd(symbol, function.end());
        }
        return new Routine(
                symbol.name(),
                function.span(),
                entry,
                buffer.pc(),
                symbol.parameters().size(),
                !symbol.type().is(BaseType.VOID),
                function.frameCells(),
                buffer.endRoutine(),
                statements.variables());
    }

    /**
     * The code of the closing token, which is a stop of its own, so that the last values of the locals can be seen.
     *
     * <pre>{@code
     * RETURN                       if the function has no result
     * PUSH_NOTHING; RETURN_VALUE   if only using the missing result is an error
     * MISSING_RETURN               otherwise
     * }</pre>
     */
    private void runOffTheEnd(Symbol function, Span end) {
        buffer.beginStatement(end);
        Opcode exit;
        if (function.type().is(BaseType.VOID)) {
            exit = Opcode.RETURN;
        } else if (program.semantics().mayReturnNothing()) {
            buffer.emit(Opcode.PUSH_NOTHING, 0, end);
            buffer.push(function.type().shape(), end, "");
            exit = Opcode.RETURN_VALUE;
        } else {
            exit = Opcode.MISSING_RETURN;
        }
        buffer.emit(new Instruction(exit, 0), end, Site.Role.RETURN, function.name());
    }
}
