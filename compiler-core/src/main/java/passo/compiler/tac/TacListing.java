package passo.compiler.tac;

import static java.util.stream.Collectors.joining;

import java.util.List;
import passo.compiler.codegen.CodeLines;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.diagnostic.Wording;
import passo.compiler.typed.Symbol;
import passo.vm.text.SourceText;

/** Three-address code as text: block by block, each instruction beside its quadruple and under its source line. */
public final class TacListing {
    /** The quadruples line up at the routine's longest instruction, unless that is longer than this. */
    private static final int WIDEST_COLUMN = 32;

    private TacListing() {}

    public static GeneratedCode of(List<TacRoutine> routines, SourceText source, Wording wording) {
        CodeLines lines = new CodeLines();
        lines.addSupport("# " + wording.say("tac.heading"));
        for (TacRoutine routine : routines) {
            lines.gap();
            lines.from(routine.function() == null ? null : routine.span());
            lines.add(headingOf(routine));
            int width = routine.code().stream()
                    .mapToInt(quad -> quad.text().length())
                    .filter(length -> length <= WIDEST_COLUMN)
                    .max()
                    .orElse(0);
            for (BasicBlock block : BasicBlock.of(routine.code())) {
                lines.addSupport(headingOf(block));
                addCode(lines, block, source, width);
            }
        }
        return lines.code();
    }

    private static String headingOf(TacRoutine routine) {
        Symbol function = routine.function();
        return function == null
                ? "program"
                : routine.variables().stream()
                        .limit(function.parameters().size())
                        .map(parameter -> parameter.name().text()
                                + parameter.name().type().brackets())
                        .collect(joining(", ", "function " + function.name() + "(", ")"));
    }

    /** As in {@code B2 -> B3, B5}. */
    private static String headingOf(BasicBlock block) {
        String next = block.successors().stream().map(number -> "B" + number).collect(joining(", "));
        return "B" + block.number() + (next.isEmpty() ? "" : " -> " + next);
    }

    private static void addCode(CodeLines lines, BasicBlock block, SourceText source, int width) {
        int shownLine = 0;
        for (Quad quad : block.code()) {
            int line = source.lineOf(quad.statement().start());
            if (quad.stop() != Quad.Stop.NONE && line != shownLine) {
                lines.from(quad.statement());
                lines.add("    # " + source.quoteWithNumber(line));
                shownLine = line;
            }
            String text = (quad.op() == Quad.Op.LABEL ? "  " : "    ") + quad.text();
            lines.from(quad.span());
            lines.add(text + " ".repeat(Math.max(2, width + 6 - text.length())) + quad.quadruple());
        }
    }
}
