package passo.app.grammars;

import java.util.ArrayList;
import java.util.List;
import passo.app.tables.Report;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.conflict.Ambiguity;
import passo.compiler.grammar.conflict.ConflictExamples;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParsingMethod;

/** The sections that the command line prints about a grammar. */
public final class GrammarReport {
    /** Each takes a search. The window explains any of them when it is chosen. */
    private static final int MOST_EXPLAINED = 30;

    private static final int MOST_KERNEL_ITEMS = 50_000;

    private final GrammarResult.Reading reading;
    private final GrammarAnalysis analysis;
    private final Wording wording;
    private final GrammarTables tables;
    private final Report report;

    public GrammarReport(GrammarResult.Reading reading, Report.Format format, Wording wording) {
        this.reading = reading;
        this.analysis = reading.analysis();
        this.wording = wording;
        this.tables = new GrammarTables(wording);
        this.report = new Report(format);
    }

    /**
     * Where the other tables cannot tell whether the grammar is LR(1), that automaton is built only if it is to be
     * settled.
     */
    public void addGrammar(boolean settlesLr1) {
        report.heading(wording.say("view.rules"))
                .sentences(List.of(
                        wording.say(reading.source().notation().describe()),
                        new TableSentences(wording)
                                .classes(analysis.fits(
                                        analysis.fit(ParsingMethod.LR1) == GrammarAnalysis.Fit.UNKNOWN && settlesLr1))))
                .table(tables.productions(reading.source().grammar()))
                .heading(wording.say("view.sets"))
                .table(tables.sets(analysis.sets()));
    }

    public void addTable(ParseTable table) {
        if (table instanceof LrTable lr
                && lr.automaton().states().stream()
                                .mapToInt(state -> state.kernel().size())
                                .sum()
                        > MOST_KERNEL_ITEMS) {
            report.sentence(wording.say("report.too-many-items", MOST_KERNEL_ITEMS));
        } else if (table instanceof LrTable lr) {
            report.heading(wording.say("report.automaton", table.method().title()))
                    .table(tables.items(lr.automaton()));
        }
        report.heading(wording.say("report.table", table.method().title()))
                .sentence(new TableSentences(wording).summary(table))
                .table(tables.parseTable(table));
        List<Cell> cells = table.disputedCells();
        ConflictExamples examples = ConflictExamples.withSharedBudget(analysis, table);
        cells.stream()
                .limit(MOST_EXPLAINED)
                .forEach(cell -> add(ConflictExplanation.of(table, cell, examples, wording)));
        if (cells.size() > MOST_EXPLAINED) {
            report.sentence(wording.say("report.more-conflicts", cells.size() - MOST_EXPLAINED));
        }
    }

    private void add(ConflictExplanation conflict) {
        List<String> sentences = new ArrayList<>(conflict.sentences());
        conflict.ambiguity().map(Ambiguity::narrowed).ifPresent(found -> {
            sentences.add(wording.say(
                    "report.tree",
                    tables.briefly(found.firstAction(), conflict.cell().column()),
                    found.first()));
            sentences.add(wording.say(
                    "report.tree",
                    tables.briefly(found.secondAction(), conflict.cell().column()),
                    found.second()));
        });
        report.heading(conflict.title()).sentences(sentences);
    }

    public void addParse(ParsingMethod method, UnattendedParse parse) {
        report.heading(wording.say("report.parse", method.title()));
        parse.trace()
                .ifPresent(
                        trace -> report.table(tables.trace(trace, trace.steps().size())));
        report.sentences(parse.verdict());
    }

    public Report getReport() {
        return report;
    }
}
