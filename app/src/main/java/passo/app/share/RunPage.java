package passo.app.share;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import passo.app.files.ShippedText;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.Recipe;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.StepSize;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceText;

/**
 * A run as one HTML file that needs neither Passo nor a network. The debugger takes every step here, and the page holds
 * the record of what each one showed.
 *
 * @param cut why the record ends before the program does, if it does
 */
public record RunPage(String html, @Nullable Message cut) {
    public static final int MOST_STEPS = 20_000;

    /** Each snapshot replays the instructions since a checkpoint, and looks back at up to 64 of them. */
    private static final int INSTRUCTIONS_BETWEEN_CHECKPOINTS = 64;

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{[a-z.]+}}");
    private static final Set<TokenKind> COLOURED =
            EnumSet.of(TokenKind.KEYWORD, TokenKind.NUMBER, TokenKind.TEXT, TokenKind.COMMENT);

    /** The program is the analysis of the text, even if the recipe runs it compiled for another machine. */
    public static RunPage of(String title, CompileResult program, Recipe recipe, StepSize stepSize, Wording wording) {
        Debugger debugger = recipe.debug();
        debugger.setStepSize(stepSize);
        StepFacts facts = new StepFacts(program, wording);
        // The debugger replays its steps to describe them, so the console is written by a machine that only goes
        // forward.
        ConsoleLog console = new ConsoleLog(wording);
        Machine printer = recipe.load(console);
        ChangeLog log = new ChangeLog();
        long lastCheckpoint = 0;
        while (true) {
            catchUp(printer, debugger);
            log.add(facts.collectFacts(debugger.snapshot(SnapshotDetail.PICTURE), console.length()));
            if (debugger.status() != Status.READY || log.getStepCount() > MOST_STEPS) {
                break;
            }
            if (debugger.now() - lastCheckpoint >= INSTRUCTIONS_BETWEEN_CHECKPOINTS) {
                lastCheckpoint = debugger.now();
                debugger.checkpointHere();
            }
            debugger.stepForward(Move.INTO, Cancellation.never());
        }
        Object line = program.source().describeLine(debugger.line());
        Message cut = switch (debugger.status()) {
            case READY -> Message.of("page.cut", MOST_STEPS, line);
            case WAITING -> Message.of("page.cut-at-input", line);
            case FINISHED, FAILED -> null;
        };

        Map<String, Object> record = new LinkedHashMap<>();
        record.put("title", title);
        record.put("language", wording.language());
        record.put("words", wordsOf(stepSize, wording));
        record.put("cut", cut == null ? "" : wording.say(cut));
        record.put("lines", linesOf(program));
        record.put("files", filesOf(program.source()));
        record.put("console", console.pieces());
        record.put("keys", log.keys());
        record.put("templates", log.templates());
        // The steps are serialized already, and become the object's first member.
        String json = "{\"steps\":" + log.getStepsJson() + ","
                + ScriptJson.toJson(record).substring(1);
        return new RunPage(filled(json), cut);
    }

    /** An instruction that fails on a line of input has echoed it, without counting as a step. */
    private static void catchUp(Machine printer, Debugger debugger) {
        while (printer.status() == Status.READY
                && (printer.steps() < debugger.now() || debugger.status() != Status.READY)) {
            printer.step();
        }
    }

    /** Patterns keep their {@code {0}}, which the page fills in. */
    private static Map<String, String> wordsOf(StepSize stepSize, Wording wording) {
        Map<String, String> words = new TreeMap<>();
        for (String id : List.of("first", "back", "forward", "last", "slider", "bars")) {
            words.put(id, wording.say("page." + id));
        }
        for (String id : List.of("globals", "call", "folded", "more")) {
            words.put(id, wording.say("stack." + id, "{0}", "{1}"));
        }
        words.put("console", wording.say("view.console"));
        words.put("count", wording.say("run.clock.FINISHED", Message.of("run.unit." + stepSize), "{0}", "{1}"));
        return words;
    }

    /** The name of each file of a linked program, by the number of its first line. */
    private static Map<Integer, String> filesOf(SourceText source) {
        Map<Integer, String> names = new TreeMap<>();
        if (source.hasSeveralFiles()) {
            source.files().forEach(file -> names.put(file.firstLine(), file.name()));
        }
        return names;
    }

    /** Each line as its offset, its text, and the start, the end and the kind of every coloured token that it meets. */
    private static List<List<Object>> linesOf(CompileResult program) {
        SourceText source = program.source();
        List<List<Object>> lines = new ArrayList<>();
        for (int line = 1; line <= source.lineCount(); line++) {
            lines.add(new ArrayList<>(List.of(source.line(line).start(), source.text(source.line(line)))));
        }
        for (SourceToken token : program.tokens()) {
            if (!COLOURED.contains(token.kind())) {
                continue;
            }
            for (int line = source.lineOf(token.start()); line <= source.lineOf(token.end()); line++) {
                lines.get(line - 1)
                        .add(List.of(
                                token.start(), token.end(), token.kind().name().toLowerCase(Locale.ROOT)));
            }
        }
        return lines;
    }

    /** The template is filled in one pass, so a placeholder in a student's text is not taken for one. */
    private static String filled(String record) {
        String[] parts = PLACEHOLDER.splitWithDelimiters(resource("run.html"), -1);
        for (int index = 1; index < parts.length; index += 2) {
            String name = parts[index].substring(2, parts[index].length() - 2);
            parts[index] = name.equals("record") ? record : resource(name);
        }
        return String.join("", parts);
    }

    private static String resource(String name) {
        return ShippedText.read("/passo/page/" + name);
    }
}
