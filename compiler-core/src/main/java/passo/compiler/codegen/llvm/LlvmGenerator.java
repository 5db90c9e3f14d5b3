package passo.compiler.codegen.llvm;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.ast.BaseType;
import passo.compiler.codegen.CodeLines;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.codegen.Limits;
import passo.compiler.codegen.PrintfMessage;
import passo.compiler.codegen.RuntimeLibrary;
import passo.compiler.codegen.SupportConstants;
import passo.compiler.codegen.Trees;
import passo.compiler.diagnostic.Wording;
import passo.compiler.flow.Reach;
import passo.compiler.flow.Reachability;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;
import passo.vm.text.Span;

/**
 * Turns the typed tree into LLVM IR: the student's program, then the support that it uses. Pointers are typed, which is
 * what LLVM 14 reads by default.
 */
public final class LlvmGenerator {
    private static final RuntimeLibrary RUNTIME = new RuntimeLibrary(LlvmGenerator.class, "runtime.ll");

    /**
     * What a function gives when it ends without a return. No integer of a program has these bits, and as a real they
     * are a NaN that no arithmetic makes.
     */
    private static final long NOTHING = 0x7FFC_0000_0000_0000L;

    private final IrModule module;
    private final String fileName;
    private final Wording wording;
    private final CodeLines file = new CodeLines();

    private LlvmGenerator(Limits limits, String fileName, Wording wording) {
        this.module = new IrModule(limits);
        this.fileName = fileName;
        this.wording = wording;
    }

    /** The file name and the wording are those of the run-time errors. */
    public static GeneratedCode generate(Limits limits, String fileName, Wording wording) {
        LlvmGenerator generator = new LlvmGenerator(limits, fileName, wording);
        generator.file.addSupport("; " + wording.say("generated.llvm", "lli program.ll"));
        generator.file.gap();
        Trees.declarationsIn(generator.module.program.topLevel()).forEach(generator::global);
        generator.module.program.functions().forEach(generator::function);
        generator.main();
        generator.support();
        return generator.file.code();
    }

    private void global(TypedStmt.Declare declaration) {
        Type type = declaration.symbol().type();
        String value = type.isArray()
                ? module.memoryTypeOf(type) + " zeroinitializer"
                : module.zero(type.base()).toString();
        file.from(declaration.span());
        file.add(IrModule.globalName(declaration.symbol()) + " = internal global " + value);
    }

    /**
     * Each parameter is copied to a stack slot, so that it can be assigned like a local.
     *
     * <pre>{@code
     * define internal i32 @fn.f(i32 %x-argument) {
     * entry-0:
     *   %x = alloca i32
     *   store i32 %x-argument, i32* %x
     *   <body>
     * }
     * }</pre>
     */
    private void function(TypedProgram.Function function) {
        Symbol symbol = function.symbol();
        String result = module.resultOf(symbol);
        IrFunction code = new IrFunction(module);
        code.from(symbol.declaration());
        String parameters = symbol.parameters().stream()
                .map(parameter -> receive(parameter, code))
                .collect(joining(", "));
        new IrStatements(module, code, result).translate(function.body());
        code.from(function.end());
        if (symbol.type().is(BaseType.VOID)) {
            code.end("ret void");
        } else if (module.uses.mayGiveNothing(symbol)) {
            code.end("ret i64 " + NOTHING + " ; " + wording.say("generated.no-value"));
        } else if (Reachability.endOf(function) != Reach.NONE) {
            code.support("void", "rt.missing_return", module.string(symbol.name()), module.lineOf(function.end()));
            code.end("unreachable");
        }
        file.gap();
        file.from(symbol.declaration());
        file.add("define internal " + result + " " + IrModule.globalName(symbol) + "(" + parameters + ") {");
        code.copyTo(file);
        file.from(function.end());
        file.add("}");
    }

    /** Gives a parameter its place, and returns its declaration. */
    private String receive(Symbol parameter, IrFunction code) {
        if (parameter.type().isArray()) {
            String name = code.nameLocal(parameter);
            return code.addressOf(parameter)
                    + (module.uses.variesInLength(parameter) ? ", i64 " + name + "-length" : "");
        }
        code.allocate(parameter);
        IrValue slot = code.addressOf(parameter);
        String argument = module.typeOf(parameter.type().base()) + " " + slot.text() + "-argument";
        code.run("store " + argument + ", " + slot);
        return argument;
    }

    private void main() {
        boolean onThread = module.limits.countsCalls();
        IrFunction code = new IrFunction(module);
        IrStatements statements = new IrStatements(module, code, "void");
        TypedStmt.Block topLevel = module.program.topLevel();
        if (module.limits.globalsOverflow()) {
            code.support("void", "rt.out_of_memory", module.lineOf(topLevel.span()));
        }
        statements.translate(topLevel);
        Symbol main = module.program.main();
        if (main != null) {
            Span span = main.declaration();
            statements.translate(new TypedStmt.Evaluate(span, List.of(new TypedExpr.Call(span, main, List.of()))));
        }
        code.from(null);
        code.end(onThread ? "ret void" : "ret i32 0");
        file.gap();
        file.from(null);
        file.add(onThread ? "define internal void @program() {" : "define i32 @main() {");
        code.copyTo(file);
        file.add("}");
        if (onThread) {
            module.need("rt.run");
            file.addSupport("\ndefine i32 @main() {\n  call void @rt.run(void ()* @program)\n  ret i32 0\n}");
        }
    }

    private void support() {
        String support = RUNTIME.link(module.needed(), this::fill);
        file.gap();
        file.addSupport(module.stringDefinitions());
        if (!support.isEmpty()) {
            file.gap();
            file.addSupport(
                    "; ---------- " + wording.say("generated.support") + " ----------\n\n" + support.stripTrailing());
        }
    }

    /** Besides constants and messages, a blank may be a string in quotes. */
    private String fill(String blank) {
        Semantics semantics = module.program.semantics();
        String constant = SupportConstants.fill(blank, semantics);
        if (constant != null) {
            return constant;
        } else if (blank.equals("NOTHING")) {
            return Long.toString(NOTHING);
        } else if (blank.equals("FILE")) {
            return module.string(fileName).toString();
        } else if (blank.startsWith("\"")) {
            return module.string(blank.substring(1, blank.length() - 1).translateEscapes())
                    .toString();
        }
        PrintfMessage message = PrintfMessage.of(blank, wording);
        List<String> arguments = new ArrayList<>(message.arguments());
        arguments.add(0, module.string(message.format() + "\n").toString());
        return String.join(", ", arguments);
    }
}
