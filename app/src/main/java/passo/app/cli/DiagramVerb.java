package passo.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import passo.app.diagram.Automata;
import passo.app.diagram.FlowFigure;
import passo.app.diagram.render.Dot;
import passo.app.diagram.render.Drawing;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Marks;
import passo.app.diagram.render.Svg;
import passo.app.files.OutputFile.TextContent;
import passo.app.files.UserException;
import passo.compiler.flow.FlowGraph;
import passo.compiler.lexer.LexerAutomaton;
import passo.compiler.lexer.LexerChart;
import passo.compiler.lexer.TokenFamily;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.Submachines;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;

/** Draws the lexer's automaton, the parser's submachines or the flow graphs of a program. */
final class DiagramVerb implements Verb {
    private static final List<String> KINDS = List.of("lexer", "parser", "flow");

    @Override
    public void declare(Options options) {
        options.arguments(String.join("|", KINDS) + " [FILE]", "1")
                .value("--name", "NAME")
                .choice("--format", "svg", "dot")
                .value("-o", "OUT");
    }

    @Override
    public int run(Request request) {
        List<String> arguments = request.arguments();
        String kind = arguments.get(0);
        String format = request.choice("--format");
        if (!KINDS.contains(kind)) {
            throw new UserException("usage.choice", "diagram", KINDS, kind);
        }
        if (arguments.size() > 2) {
            throw new UserException("usage.one-file", arguments.get(2));
        }
        Optional<Request.Source> source =
                arguments.stream().skip(1).findFirst().map(request::source).map(request::inVariantIfNeeded);
        List<Graph> graphs;
        if (kind.equals("flow")) {
            Request.Source program = source.orElseThrow(() -> new UserException("usage.missing", "FILE"));
            Program bytecode = program.analysis("diagram").bytecode();
            request.report(program);
            if (bytecode == null) {
                return Exit.COMPILE_ERROR;
            }
            graphs = flows(bytecode, request);
        } else {
            Grammar grammar = source.flatMap(program -> program.compileResult().analysis())
                    .map(analysis -> analysis.language().grammar())
                    .orElseGet(
                            () -> grammarOf(source.map(Request.Source::dialect).or(request::chosenDialect)));
            graphs = kind.equals("lexer") ? List.of(lexer(grammar, request)) : submachines(grammar, request);
        }
        request.writeResult(createContent(format, kind, graphs));
        return Exit.DONE;
    }

    /** The graphs as {@code dot} or {@code svg}. */
    static TextContent createContent(String format, String title, List<Graph> graphs) {
        return format.equals("dot")
                ? writer -> Dot.writeGraphs(writer, title, graphs)
                : writer -> writer.write(Svg.of(graphs.stream().map(Drawing::of).toList(), Marks.UNMARKED));
    }

    private static Grammar grammarOf(Optional<Dialect> dialect) {
        Dialect chosen = dialect.orElseThrow(() -> new UserException("diagram.which-language", Dialects.languageIds()));
        return chosen.language()
                .orElseThrow(() -> new UserException("usage.not-for-assembly", "diagram", chosen.title()))
                .grammar();
    }

    private static Graph lexer(Grammar grammar, Request request) {
        TokenFamily family =
                named(List.of(TokenFamily.values()), TokenFamily::id, request).get(0);
        return Automata.lexer(
                LexerChart.of(LexerAutomaton.of(grammar.lexicon()), family, request.wording()),
                request.wording().say("lexer.family." + family.id()));
    }

    private static List<Graph> submachines(Grammar grammar, Request request) {
        Submachines machines = grammar.submachines();
        return named(machines.programRules(), machines.ruleNames()::get, request).stream()
                .map(rule -> Automata.submachine(grammar, rule))
                .toList();
    }

    private static List<Graph> flows(Program program, Request request) {
        Function<Routine, String> name =
                routine -> routine.name().isEmpty() ? FlowFigure.nameOf(routine, request.wording()) : routine.name();
        return named(FlowGraph.routinesOf(program), name, request).stream()
                .map(routine ->
                        FlowFigure.of(FlowGraph.of(program, routine), program.source(), List.of(), request.wording()))
                .toList();
    }

    /** The one that {@code --name} asks for, or else all. */
    private static <T> List<T> named(List<T> all, Function<T, String> nameOf, Request request) {
        Optional<String> wanted = request.value("--name");
        List<T> found = all.stream()
                .filter(each -> wanted.map(nameOf.apply(each)::equals).orElse(true))
                .toList();
        if (found.isEmpty()) {
            throw new UserException(
                    "usage.choice", "--name", all.stream().limit(50).map(nameOf).toList(), wanted.orElseThrow());
        }
        return found;
    }
}
