package passo.app.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Marks;
import passo.app.files.UserException;
import passo.app.regex.AutomatonChart;
import passo.app.tables.Report;
import passo.compiler.diagnostic.Wording;
import passo.compiler.regex.RegexAutomata;
import passo.compiler.regex.RegexAutomata.Stage;
import passo.compiler.regex.RegexDialect;
import passo.compiler.regex.RegexResult;
import passo.compiler.registry.Detection;
import passo.vm.text.Message;

/** Gives an automaton of a regular expression, and tries words on it. */
final class RegexVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.literalArgument("EXPR")
                .choice("--stage", Stream.of(Stage.values()).map(Stage::id).toArray(String[]::new))
                .repeated("--test", "WORD")
                .choice("--format", "text", "json", "markdown", "latex", "csv", "dot", "svg")
                .value("-o", "OUT");
    }

    @Override
    public int run(Request request) {
        String format = request.choice("--format");
        Stage stage = request.optionalChoice("--stage", Stage.values()).orElse(Stage.MINIMAL);
        if (request.arguments().size() > 1) {
            throw new UserException("regex.one-expression", request.arguments().get(1));
        }
        String argument = request.arguments().getFirst();
        boolean isFile = Detection.byExtension(argument).equals(Optional.of(RegexDialect.INSTANCE));
        RegexResult result = isFile
                ? RegexDialect.INSTANCE.analyse(request.readInput(Wildcards.pathOf(argument)))
                : RegexDialect.INSTANCE.analyseExpression(argument);
        if (!request.report(new Request.Source(List.of(isFile ? argument : "regex"), RegexDialect.INSTANCE, result))) {
            return Exit.COMPILE_ERROR;
        }
        AutomatonChart chart = new AutomatonChart(result.automata().orElseThrow(), stage, request.wording());
        Map<String, Boolean> tests = new LinkedHashMap<>();
        request.values("--test")
                .forEach(word -> tests.put(word, chart.automata().accepts(stage, RegexAutomata.wordOf(word))));
        request.writeResult(
                switch (format) {
                    case "json" -> Json.toTextContent(json -> write(chart, tests, json));
                    case "csv" -> writer -> chart.table().writeCsv(writer, request.wording());
                    case "dot", "svg" ->
                        DiagramVerb.createContent(format, chart.title(), List.of(drawing(chart, format, request)));
                    default -> report(chart, tests, Report.Format.withId(format), request.wording());
                });
        return Exit.DONE;
    }

    private static Graph drawing(AutomatonChart chart, String format, Request request) {
        if (format.equals("dot") || !chart.isLarge()) {
            return chart.whole();
        }
        request.terminal().complain(Cli.explain(Message.of("regex.drawn-around", chart.size()), request.wording()));
        return chart.figure(0, Marks.UNMARKED).whole();
    }

    private static Report report(
            AutomatonChart chart, Map<String, Boolean> tests, Report.Format format, Wording wording) {
        Report report = new Report(format)
                .heading(wording.say("regex.heading", chart.title(), chart.size()))
                .table(chart.table());
        List<String> verdicts = new ArrayList<>();
        tests.forEach((word, isAccepted) ->
                verdicts.add(wording.say(isAccepted ? "regex.accepts" : "regex.rejects", word.isEmpty() ? "ε" : word)));
        return verdicts.isEmpty() ? report : report.sentences(verdicts);
    }

    private static void write(AutomatonChart chart, Map<String, Boolean> tests, JsonWriter json) throws IOException {
        json.beginObject()
                .name("stage")
                .value(chart.stage().id())
                .name("states")
                .value(chart.size())
                .name("start")
                .value(0)
                .name("accepting")
                .beginArray();
        for (int state = 0; state < chart.size(); state++) {
            if (chart.automata().isFinal(chart.stage(), state)) {
                json.value(state);
            }
        }
        json.endArray().name("transitions").beginArray();
        for (AutomatonChart.Transition edge : chart.transitions()) {
            json.beginObject()
                    .name("from")
                    .value(edge.from())
                    .name("on")
                    .value(edge.label())
                    .name("to")
                    .value(edge.to())
                    .endObject();
        }
        json.endArray().name("tests").beginObject();
        for (Map.Entry<String, Boolean> test : tests.entrySet()) {
            json.name(test.getKey()).value(test.getValue());
        }
        json.endObject().endObject();
    }
}
