package passo.compiler.codegen.mvn;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import passo.compiler.ast.BaseType;
import passo.compiler.codegen.Effects;
import passo.compiler.codegen.RuntimeLibrary;
import passo.compiler.codegen.SymbolUses;
import passo.compiler.codegen.Trees;
import passo.compiler.diagnostic.Wording;
import passo.compiler.flow.Reach;
import passo.compiler.flow.Reachability;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.TypedExpr;
import passo.compiler.typed.TypedProgram;
import passo.compiler.typed.TypedStmt;
import passo.vm.mvn.MvnImage;
import passo.vm.mvn.MvnOpcode;
import passo.vm.text.Span;

/**
 * Turns the typed tree into MVN assembly: the top level from address 0, the functions, the data, then the support that
 * the program uses.
 */
public final class MvnGenerator {
    static final int WORD_BYTES = 2;

    private static final RuntimeLibrary RUNTIME = new RuntimeLibrary(MvnGenerator.class, "runtime.asm");

    /** How the support names a constant: {@code k_10} for 10, and {@code k_m1} for -1. */
    private static final Pattern CONSTANT = Pattern.compile("\\bk_(m?)(\\d+)");

    /** A frame starts with its own address, its size and a link, and ends with the return address. */
    private static final int FRAME_OVERHEAD = 4;

    private final TypedProgram program;
    private final Wording wording;
    private final SymbolUses uses;
    private final Effects effects;
    private final DataSection data = new DataSection();
    private final Assembly file = new Assembly();
    private final List<MvnProgram.Function> functions = new ArrayList<>();

    private MvnGenerator(TypedProgram program, Wording wording) {
        this.program = program;
        this.wording = wording;
        this.uses = new SymbolUses(program);
        this.effects = new Effects(program, uses);
    }

    /** The wording is that of the headings, and of what the program says when a check fails. */
    public static MvnProgram generate(TypedProgram program, Wording wording) {
        List<Symbol> symbols = symbolsOf(program);
        Optional<Span> real = firstReal(program, symbols);
        if (real.isPresent()) {
            return MvnProgram.refused(real.get(), "mvn.no-reals");
        }
        long arrayBytes = 0;
        for (Symbol symbol : symbols) {
            if (symbol.kind() != Symbol.Kind.PARAMETER) {
                arrayBytes += WORD_BYTES * symbol.type().elements();
            }
            if (arrayBytes > MvnImage.BYTES) {
                return MvnProgram.refused(
                        symbol.declaration(), "mvn.arrays-too-large", symbol.name(), arrayBytes, MvnImage.BYTES);
            }
        }
        return new MvnGenerator(program, wording).translate();
    }

    /** For a construct that Grace, the only language compiled to the MVN, does not have. */
    static IllegalArgumentException unsupported(String construct) {
        return new IllegalArgumentException("the MVN has no code for " + construct);
    }

    private static List<Symbol> symbolsOf(TypedProgram program) {
        List<Symbol> symbols = declaredIn(program.topLevel());
        for (TypedProgram.Function function : program.functions()) {
            symbols.add(function.symbol());
            symbols.addAll(function.symbol().parameters());
            symbols.addAll(declaredIn(function.body()));
        }
        return symbols;
    }

    /** The first expression or declaration in the text that has a real type. */
    private static Optional<Span> firstReal(TypedProgram program, List<Symbol> symbols) {
        List<Span> reals = new ArrayList<>();
        Consumer<TypedExpr> noteIfReal = expression -> {
            if (expression.type().base() == BaseType.REAL) {
                reals.add(expression.span());
            }
        };
        Trees.eachExpression(program.topLevel(), noteIfReal);
        program.functions().forEach(function -> Trees.eachExpression(function.body(), noteIfReal));
        for (Symbol symbol : symbols) {
            if (symbol.type().base() == BaseType.REAL) {
                reals.add(symbol.declaration());
            }
        }
        return reals.stream().min(Comparator.comparingInt(Span::start));
    }

    private static List<Symbol> declaredIn(TypedStmt.Block block) {
        List<Symbol> declared = new ArrayList<>();
        Trees.declarationsIn(block).forEach(declaration -> declared.add(declaration.symbol()));
        declared.sort(Comparator.comparingInt(Symbol::slot));
        return declared;
    }

    /** The student's names get their labels first, so that in a clash it is a made-up label that changes. */
    private void labelSymbols(List<Symbol> globals) {
        for (Symbol global : globals) {
            data.declare(global, global.name(), true);
        }
        for (TypedProgram.Function function : program.functions()) {
            data.declare(function.symbol(), function.symbol().name(), false);
        }
        for (TypedProgram.Function function : program.functions()) {
            String prefix = data.of(function.symbol()) + "_";
            for (Symbol parameter : function.symbol().parameters()) {
                data.declare(parameter, prefix + parameter.name(), false);
            }
            boolean fixed = !uses.callGraph().isRecursive(function.symbol());
            for (Symbol local : declaredIn(function.body())) {
                data.declare(local, prefix + local.name(), fixed);
            }
        }
    }

    private MvnProgram translate() {
        List<Symbol> globals = declaredIn(program.topLevel());
        labelSymbols(globals);

        RoutineCode main = new RoutineCode(data, program.source(), "");
        Assembly.Label start = new Assembly.Label(data.labels.fresh("start"));
        main.place(start);
        MvnExpressionCode expressions = new MvnExpressionCode(data, uses, effects, main, null, "");
        new MvnStatementCode(data, main, expressions, () -> {}).visitBlock(program.topLevel());
        main.begin(Span.at(program.source().text().stripTrailing().length()), MvnProgram.Stop.NONE);
        main.add(MvnOpcode.HM, start);

        file.comment(wording.say("generated.mvn"));
        file.add("@", "/0", "");
        file.addAll(main.assembly);
        program.functions().forEach(this::function);
        String support = RUNTIME.link(data.neededSupport(), this::message);
        for (MatchResult used : CONSTANT.matcher(support).results().toList()) {
            long magnitude = Long.parseLong(used.group(2));
            data.constant(used.group(1).isEmpty() ? magnitude : -magnitude);
        }
        file.heading(wording.say("generated.data"));
        globals.forEach(global -> data.define(global, file));
        file.from(null, MvnProgram.Stop.NONE);
        main.temporaries().forEach(temporary -> file.data(temporary, "/0", ""));
        data.defineConstants(file);
        if (!support.isEmpty()) {
            file.heading(wording.say("generated.support"));
        }
        List<MvnProgram.Line> lines = new ArrayList<>(file.lines());
        int supportStart = lines.size();
        support.lines().forEach(text -> lines.add(new MvnProgram.Line(text, null, MvnProgram.Stop.NONE)));
        // Every line of code is one word, except the line that sets the origin.
        long bytes = WORD_BYTES * (lines.stream().filter(MvnGenerator::isCode).count() - 1);
        if (bytes > MvnImage.BYTES) {
            return MvnProgram.refused(
                    Span.at(program.topLevel().span().start()), "mvn.too-large", bytes, MvnImage.BYTES);
        }
        Assembly end = new Assembly();
        end.add("#", start, "");
        lines.addAll(end.lines());
        return new MvnProgram(lines, supportStart, described(globals), functions, List.of());
    }

    private static boolean isCode(MvnProgram.Line line) {
        return !line.text().isEmpty() && !line.text().startsWith(";");
    }

    private List<MvnProgram.Variable> described(List<Symbol> variables) {
        return variables.stream()
                .map(variable -> new MvnProgram.Variable(variable, data.of(variable)))
                .toList();
    }

    /**
     * A function is its data followed by its code. {@code SC f} stores the return address at {@code f}, and goes on at
     * the word after it.
     *
     * <pre>{@code
     * f_x     K   /0      the parameters, locals and scratch words
     * f       K   /0      the return address
     *         <body>
     *         RS  f
     * }</pre>
     */
    private void function(TypedProgram.Function function) {
        if (Reachability.endOf(function) != Reach.NONE) {
            throw unsupported("a function that does not end in a return");
        }
        Symbol symbol = function.symbol();
        String entry = data.of(symbol);
        boolean recursive = uses.callGraph().isRecursive(symbol);
        List<Symbol> locals = declaredIn(function.body());

        String frame = recursive ? data.labels.fresh(entry + "_frame") : "";

        RoutineCode code = new RoutineCode(data, program.source(), entry + "_");
        long stackBytes = recursive ? allocateArrays(locals, code) : 0;
        MvnExpressionCode expressions = new MvnExpressionCode(data, uses, effects, code, symbol, frame);
        new MvnStatementCode(data, code, expressions, () -> leave(code, entry, stackBytes)).visitBlock(function.body());

        List<Symbol> variables =
                Stream.concat(symbol.parameters().stream(), locals.stream()).toList();
        file.heading(wording.say("generated.function", symbol.name()));
        if (recursive) {
            file.data(frame, frame, wording.say("generated.frame"));
            int frameWords =
                    FRAME_OVERHEAD + variables.size() + code.temporaries().size();
            file.data("", "=" + frameWords, wording.say("generated.frame-size"));
            file.data("", "/0", wording.say("generated.frame-link"));
        }
        variables.forEach(variable -> data.define(variable, file));
        file.from(symbol.declaration(), MvnProgram.Stop.NONE);
        code.temporaries().forEach(temporary -> file.data(temporary, "/0", ""));
        file.data(entry, "/0", wording.say("generated.return-address"));
        file.addAll(code.assembly);
        functions.add(new MvnProgram.Function(symbol, entry, frame, described(variables)));
    }

    /** Each call of a recursive function has its arrays on the stack, since it may hand them to the next. */
    private long allocateArrays(List<Symbol> locals, RoutineCode code) {
        long bytes = 0;
        for (Symbol local : locals) {
            if (local.type().isArray()) {
                code.begin(local.declaration(), MvnProgram.Stop.NONE);
                code.noteLine(local.declaration());
                code.load(local.type().elements());
                code.useSupport(MvnOpcode.SC, "rt_allocate");
                code.add(MvnOpcode.MM, data.of(local));
                bytes += WORD_BYTES * local.type().elements();
            }
        }
        return bytes;
    }

    /** Gives back the stack that the function's arrays took, and returns with the result still in the accumulator. */
    private void leave(RoutineCode code, String entry, long stackBytes) {
        if (stackBytes > 0) {
            String result = code.hold();
            code.load(stackBytes);
            code.useSupport(MvnOpcode.AD, "rt_top");
            code.useSupport(MvnOpcode.MM, "rt_top");
            code.add(MvnOpcode.LD, result);
            code.release(1);
        }
        code.add(MvnOpcode.RS, entry);
    }

    /** A blank is a label and a key, and stands for the words of that text. A value is printed after it, if at all. */
    private String message(String blank) {
        String label = blank.substring(0, blank.indexOf(' '));
        Assembly words = new Assembly();
        words.text(label, wording.say("generated.says." + blank.substring(label.length() + 1), ""));
        return words.lines().stream().map(MvnProgram.Line::text).collect(joining("\n"));
    }
}
