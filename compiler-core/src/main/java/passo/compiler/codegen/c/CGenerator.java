package passo.compiler.codegen.c;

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

/** Turns the typed tree into C99: a short head, the student's program, then the support that it uses. */
public final class CGenerator {
    private static final RuntimeLibrary HEAD = new RuntimeLibrary(CGenerator.class, "head.c");
    private static final RuntimeLibrary RUNTIME = new RuntimeLibrary(CGenerator.class, "runtime.c");

    private final CUnit unit;
    private final String fileName;
    private final Wording wording;
    private final CodeLines body = new CodeLines();

    /** What has to run at the top level once the globals are defined. */
    private final List<TypedStmt> topLevel = new ArrayList<>();

    private final List<Symbol> unused = new ArrayList<>();

    private CGenerator(Limits limits, String fileName, Wording wording) {
        this.unit = new CUnit(limits);
        this.fileName = fileName;
        this.wording = wording;
    }

    /** The file name and the wording are those of the run-time errors. */
    public static GeneratedCode generate(Limits limits, String fileName, Wording wording) {
        CGenerator generator = new CGenerator(limits, fileName, wording);
        generator.unit.program.topLevel().statements().forEach(generator::separateGlobals);
        generator.unit.program.functions().forEach(generator::declare);
        generator.unit.program.functions().forEach(generator::function);
        generator.main();
        return generator.file();
    }

    /**
     * The student's globals are defined outside any function of the C file, and all else goes into its {@code main}.
     */
    private void separateGlobals(TypedStmt statement) {
        if (statement instanceof TypedStmt.Declare declaration
                && declaration.symbol().kind() != Symbol.Kind.TEMPORARY) {
            global(declaration);
        } else if (statement instanceof TypedStmt.Block block && declaresGlobal(block)) {
            block.statements().forEach(this::separateGlobals);
        } else {
            topLevel.add(statement);
        }
    }

    private static boolean declaresGlobal(TypedStmt.Block block) {
        if (block.opensScope()) {
            return false;
        }
        for (TypedStmt statement : block.statements()) {
            if (statement instanceof TypedStmt.Declare declaration
                    && declaration.symbol().kind() != Symbol.Kind.TEMPORARY) {
                return true;
            }
            if (statement instanceof TypedStmt.Block inner && declaresGlobal(inner)) {
                return true;
            }
        }
        return false;
    }

    /** C takes only a constant as the initial value of a global. Any other is assigned when the top level runs. */
    private void global(TypedStmt.Declare declaration) {
        Symbol variable = declaration.symbol();
        Type type = variable.type();
        Span span = declaration.span();
        TypedExpr initial = declaration.initial();
        unit.names.declareGlobal(variable);
        String value = type.isArray() ? null : unit.zero(type.base());
        String constant = "";
        if (initial != null && isLiteral(initial)) {
            value = new CStatements(unit).expressions().value(initial).text();
            constant = variable.kind() == Symbol.Kind.CONSTANT ? "const " : "";
        } else if (initial != null) {
            TypedExpr store = new TypedExpr.Assign(span, new TypedExpr.Variable(span, variable), initial);
            topLevel.add(new TypedStmt.Evaluate(span, List.of(store)));
        } else if (type.isArray() && type.base() == BaseType.TEXT) {
            topLevel.add(new TypedStmt.Reset(span, variable));
        }
        body.from(span);
        body.add("static " + constant + unit.declarator(variable) + (value == null ? "" : " = " + value) + ";");
        noteIfUnused(variable);
    }

    private static boolean isLiteral(TypedExpr expression) {
        TypedExpr unsigned = expression instanceof TypedExpr.Unary unary && !Trees.needsRangeCheck(unary)
                ? unary.operand()
                : expression;
        return unsigned instanceof TypedExpr.Constant;
    }

    private void noteIfUnused(Symbol symbol) {
        if (!unit.uses.isUsed(symbol)) {
            unused.add(symbol);
        }
    }

    /** Gives the function its name, and a prototype if it is called above its definition. */
    private void declare(TypedProgram.Function function) {
        Symbol symbol = function.symbol();
        unit.names.declareGlobal(symbol);
        if (unit.uses.callGraph().isCalledFromAbove(symbol)) {
            body.from(symbol.declaration());
            body.add(heading(function) + ";");
        }
    }

    /** A truth value that may be missing is returned as an integer, which has room for the mark of that. */
    private String heading(TypedProgram.Function function) {
        Symbol symbol = function.symbol();
        boolean widened = symbol.type().is(BaseType.BOOL) && unit.uses.mayGiveNothing(symbol);
        String result = unit.typeName(widened ? BaseType.INT : symbol.type().base());
        unit.names.beginFunction(function.body());
        return "static " + result + " " + unit.names.of(symbol) + "(" + parameters(symbol) + ")";
    }

    /**
     * A function that can run off its end gets a last statement for that. So does one that ends in an endless loop,
     * since a C compiler need not see that it is endless.
     *
     * <pre>{@code
     * static integer f(integer x) {
     *     <body>
     *     return RT_NOTHING;     or: rt_missing_return("f", line); return 0;
     * }
     * }</pre>
     */
    private void function(TypedProgram.Function function) {
        Symbol symbol = function.symbol();
        BaseType result = symbol.type().base();

        String quoted = CLiterals.string(symbol.name());
        noteIfUnused(symbol);
        body.gap();
        body.from(symbol.declaration());
        body.add(heading(function) + " {");
        CStatements statements = new CStatements(unit);
        if (unit.limits.countsCalls()) {
            statements.add(symbol.declaration(), unit.call("rt_enter", "rt_here", quoted, function.frameCells()) + ";");
        }
        statements.translate(function.body());
        if (unit.uses.mayGiveNothing(symbol) && result == BaseType.REAL) {
            statements.add(function.end(), "return " + unit.call("rt_no_real") + ";");
        } else if (unit.uses.mayGiveNothing(symbol)) {
            unit.need("RT_NOTHING");
            statements.add(function.end(), "return RT_NOTHING;");
        } else if (result != BaseType.VOID && Reachability.endOf(function).isAtLeast(Reach.PAST_ENDLESS_LOOP)) {
            statements.add(function.end(), unit.call("rt_missing_return", quoted, unit.lineOf(function.end())) + ";");
            statements.add(function.end(), "return " + unit.zero(result) + ";");
        }
        statements.copyTo(body);
        body.from(function.end());
        body.add("}");
    }

    private String parameters(Symbol function) {
        List<String> parameters = new ArrayList<>();
        function.parameters().forEach(unit.names::declareLocal);
        for (Symbol parameter : function.parameters()) {
            parameters.add(unit.declarator(parameter));
            if (unit.uses.variesInLength(parameter)) {
                parameters.add("int " + unit.names.lengthOf(parameter));
            }
        }
        if (unit.limits.countsCalls()) {
            parameters.add("rt_call rt_here");
        }
        return parameters.isEmpty() ? "void" : String.join(", ", parameters);
    }

    private void main() {
        Span whole = unit.program.topLevel().span();
        Symbol main = unit.program.main();
        if (main != null) {
            topLevel.add(new TypedStmt.Evaluate(
                    main.declaration(), List.of(new TypedExpr.Call(main.declaration(), main, List.of()))));
        }
        TypedStmt.Block block = new TypedStmt.Block(whole, topLevel, false);
        unit.names.beginFunction(block);
        CStatements statements = new CStatements(unit);
        unused.forEach(symbol -> statements.add(symbol.declaration(), "(void) " + unit.names.of(symbol) + ";"));
        if (unit.limits.globalsOverflow()) {
            statements.add(Span.at(whole.start()), unit.call("rt_out_of_memory", unit.lineOf(whole)) + ";");
        }
        topLevel.forEach(statements::translate);
        body.gap();
        body.addSupport(unit.limits.countsCalls() ? "static void rt_program(rt_call rt_here) {" : "int main(void) {");
        statements.copyTo(body);
        if (unit.limits.countsCalls()) {
            body.addSupport("}\n\nint main(void) {\n    " + unit.call("rt_run", "rt_program") + ";");
        }
        body.addSupport("    return 0;\n}");
    }

    private GeneratedCode file() {
        if (unit.uses.callGraph().hasRecursion()) {
            unit.need("endless_recursion");
        }
        String support = RUNTIME.link(unit.needed(), this::fill);
        List<String> mentioned = new ArrayList<>(unit.needed());
        mentioned.addAll(RuntimeLibrary.words(support));
        String head = HEAD.link(mentioned, this::fill);
        String libraries =
                (head.contains("<math.h>") ? " -lm" : "") + (head.contains("<pthread.h>") ? " -pthread" : "");

        CodeLines file = new CodeLines();
        file.addSupport("/* " + wording.say("generated.c", "gcc -std=c99 -Wall program.c" + libraries) + " */");
        // Each comment of the head gets an empty line before it.
        String spacedHead = head.replaceAll("\n(?=/\\*)", "\n\n").replaceFirst("^/", "\n/");
        file.addSupport("#include <stdbool.h>\n#include <stdio.h>\n" + spacedHead);
        file.gap();
        unit.needed().stream()
                .filter(name -> name.startsWith("rt_"))
                .sorted()
                .forEach(name -> file.addSupport(prototype(name)));
        banner(file, "generated.program");
        file.addAll(body);
        if (!support.isEmpty()) {
            banner(file, "generated.support");
            file.addSupport(support.stripTrailing());
        }
        return file.code();
    }

    private void banner(CodeLines file, String key) {
        file.gap();
        file.addSupport("/* ---------- " + wording.say(key) + " ---------- */");
        file.gap();
    }

    /** The support comes after the program, so each of its functions that the program calls is declared first. */
    private static String prototype(String function) {
        return RUNTIME.section(function)
                .lines()
                .filter(line -> line.startsWith("static ") && line.contains(function + "("))
                .findFirst()
                .orElseThrow()
                .replace(" {", ";");
    }

    /** A blank of the support is the end mark, a constant, the file's name, or else a message with its arguments. */
    private String fill(String blank) {
        Semantics semantics = unit.program.semantics();
        if (blank.equals("END_MARK")) {
            return CLiterals.character(semantics.charArrayText().endMark()).text();
        }
        if (blank.equals("FILE")) {
            return CLiterals.string(fileName);
        }
        String constant = SupportConstants.fill(blank, semantics);
        if (constant != null) {
            return constant;
        }
        PrintfMessage message = PrintfMessage.of(blank, wording);
        List<String> arguments = new ArrayList<>(message.arguments());
        arguments.add(0, CLiterals.string(message.format()));
        return String.join(", ", arguments);
    }

    /** Whether C, or the library that it comes with, has a use of its own for the name. */
    public static boolean isReserved(String name) {
        return CNames.isReserved(name);
    }
}
