package passo.app.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import passo.app.diagram.render.Graph;
import passo.app.files.OutputFile.TextContent;
import passo.app.files.UserException;
import passo.app.grammars.GrammarReport;
import passo.app.grammars.GrammarTables;
import passo.app.grammars.LrFigure;
import passo.app.grammars.TreeFigure;
import passo.app.grammars.UnattendedParse;
import passo.app.tables.Report;
import passo.app.tables.Table;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.notation.GrammarNotation;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParseTrace;
import passo.compiler.grammar.table.ParsingMethod;
import passo.vm.text.Message;

/** What {@code passo grammar} prints in each format. */
final class GrammarOutput {
    private static final String DOT_TITLE = "grammar";

    private final Request request;
    private final GrammarResult.Reading reading;
    private final GrammarAnalysis analysis;
    private final Optional<ParsingMethod> asked;
    private final Wording wording;
    private final Optional<UnattendedParse> parse;

    GrammarOutput(Request request, GrammarResult.Reading reading, Optional<ParsingMethod> asked) {
        this.request = request;
        this.reading = reading;
        this.analysis = reading.analysis();
        this.asked = asked;
        this.wording = request.wording();
        this.parse = request.value("--parse").map(typed -> UnattendedParse.of(typed, reading, table(), wording));
    }

    private ParseTable table() {
        return analysis.table(asked.orElseGet(reading::usualMethod));
    }

    /** Builds the tables first, so that an error is thrown before any output is written. */
    TextContent createContent(String format) {
        return switch (format) {
            case "json" -> {
                List<ParseTable> tables = asked.isPresent()
                        ? List.of(table())
                        : Stream.of(ParsingMethod.values())
                                .flatMap(method -> withinLimit(method).stream())
                                .toList();
                yield Json.toTextContent(json -> write(tables, json));
            }
            case "csv" -> {
                Table table = onlyTable();
                yield writer -> table.writeCsv(writer, wording);
            }
            case "dot", "svg" -> createDrawing(format);
            default -> report(Report.Format.withId(format));
        };
    }

    private Report report(Report.Format format) {
        GrammarReport report = new GrammarReport(reading, format, wording);
        if (parse.isPresent()) {
            report.addParse(table().method(), parse.get());
        } else {
            // The table comes first, so that the line of classes knows of it.
            Optional<ParseTable> table = asked.isPresent() ? Optional.of(table()) : withinLimit(reading.usualMethod());
            report.addGrammar(asked.isEmpty() && table.isPresent());
            table.ifPresent(report::addTable);
        }
        return report.getReport();
    }

    /** A table that was not asked for by name is left out, with a note, if it is too large. */
    private Optional<ParseTable> withinLimit(ParsingMethod method) {
        try {
            return Optional.of(analysis.table(method));
        } catch (Refusal tooLarge) {
            request.terminal()
                    .complain(Cli.explain(Message.of("grammar.left-out", method.title(), tooLarge.reason()), wording));
            return Optional.empty();
        }
    }

    /** A CSV file holds one table: the parse, or else the method's table, or else the sets. */
    private Table onlyTable() {
        GrammarTables tables = new GrammarTables(wording);
        if (parse.isPresent()) {
            return tables.trace(trace(), trace().steps().size());
        }
        return asked.isPresent() ? tables.parseTable(table()) : tables.sets(analysis.sets());
    }

    /** For the formats that have no room for a verdict, an unknown terminal is an error. */
    private ParseTrace trace() {
        UnattendedParse done = parse.orElseThrow();
        return done.trace()
                .orElseThrow(() ->
                        new UserException("grammar.no-parse", done.verdict().get(0)));
    }

    private TextContent createDrawing(String format) {
        if (parse.isPresent()) {
            Graph tree = TreeFigure.ofStep(
                            trace(), trace().steps().get(trace().steps().size() - 1), request.required("--parse"))
                    .whole();
            return DiagramVerb.createContent(format, DOT_TITLE, List.of(tree));
        }
        ParsingMethod method =
                asked.orElse(reading.usualMethod() == ParsingMethod.LALR ? ParsingMethod.LALR : ParsingMethod.SLR);
        if (method == ParsingMethod.LL1) {
            throw new UserException("automaton.none-for-ll1");
        }
        LrTable table = analysis.lrTable(method);
        LrFigure figure = new LrFigure(table, wording);
        long state = request.count("--state", 0);
        if (state >= table.rows()) {
            throw new UserException("grammar.no-state", state, table.rows() - 1);
        }
        if (request.value("--state").isEmpty() && format.equals("dot")) {
            return writer -> figure.writeDot(writer, DOT_TITLE);
        }
        if (request.value("--state").isEmpty() && figure.isLarge()) {
            request.terminal().complain(Cli.explain(Message.of("grammar.drawn-around", table.rows()), wording));
        }
        return DiagramVerb.createContent(format, DOT_TITLE, List.of(figure.around((int) state, null)));
    }

    private void write(List<ParseTable> tables, JsonWriter json) throws IOException {
        ContextFreeGrammar grammar = analysis.grammar();
        FirstFollow sets = analysis.sets();
        GrammarNotation notation = reading.source().notation();
        json.beginObject()
                .name("notation")
                .value(notation.family().id())
                .name("ebnf")
                .value(notation.hasEbnf());
        json.name("start").value(grammar.start().name()).name("productions").beginArray();
        for (Production production : reading.source().grammar().productions()) {
            writeNames(
                    json.beginObject()
                            .name("left")
                            .value(production.left().name())
                            .name("right"),
                    production.right());
            json.endObject();
        }
        writeNames(
                json.endArray().name("nullable"),
                grammar.nonterminals().stream().filter(sets::isNullable).toList());
        writeSets(json.name("first"), sets::first);
        writeSets(json.name("follow"), sets::follow);
        json.name("methods").beginObject();
        for (ParseTable table : tables) {
            writeCounts(json.name(table.method().id()), table);
        }
        json.endObject();
        if (parse.isPresent()) {
            json.name("accepted")
                    .value(parse.get().isAccepted())
                    .name("verdict")
                    .value(String.join(" ", parse.get().verdict()));
        }
        json.endObject();
    }

    private void writeSets(JsonWriter json, Function<GrammarSymbol, BitSet> setOf) throws IOException {
        json.beginObject();
        for (GrammarSymbol nonterminal : analysis.grammar().nonterminals()) {
            writeNames(json.name(nonterminal.name()), analysis.grammar().terminalsIn(setOf.apply(nonterminal)));
        }
        json.endObject();
    }

    private static void writeNames(JsonWriter json, List<GrammarSymbol> symbols) throws IOException {
        json.beginArray();
        for (GrammarSymbol symbol : symbols) {
            json.value(symbol.name());
        }
        json.endArray();
    }

    private static void writeCounts(JsonWriter json, ParseTable table) throws IOException {
        json.beginObject().name("fits").value(table.fits());
        if (table instanceof LrTable lr) {
            json.name("states")
                    .value(lr.rows())
                    .name("shiftReduce")
                    .value(lr.shiftReduceConflicts())
                    .name("reduceReduce")
                    .value(lr.reduceReduceConflicts())
                    .name("settled")
                    .value(lr.settledCells().size());
        } else {
            json.name("conflicts").value(table.conflicts().size());
        }
        json.endObject();
    }
}
