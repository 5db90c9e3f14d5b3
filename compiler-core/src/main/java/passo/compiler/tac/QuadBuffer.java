package passo.compiler.tac;

import static passo.compiler.tac.Address.Unused.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.Operator;
import passo.compiler.typed.Symbol;
import passo.compiler.typed.Type;
import passo.vm.text.Span;

/** Collects the quadruples of one routine, and hands out its temporaries, labels and names. */
final class QuadBuffer {
    private static final Pattern LIKE_A_TEMPORARY = Pattern.compile("t[0-9]+");

    private final List<Quad> code = new ArrayList<>();
    private final Map<Symbol, Address.Name> names = new HashMap<>();

    /** For each name, how many of the routine's variables and the globals have it. */
    private final Map<String, Integer> namesakes = new HashMap<>();

    private final @Nullable QuadBuffer topLevel;
    private final Set<Address> jumpedTo = new HashSet<>();
    private int labels;
    private int statements;
    private int temporaries;
    private Span statement = Span.at(0);
    private Quad.Stop stop = Quad.Stop.NONE;

    /** A function's buffer is given that of the top level, which knows the globals and numbers all the labels. */
    QuadBuffer(@Nullable QuadBuffer topLevel) {
        this.topLevel = topLevel;
    }

    List<Quad> code() {
        return code;
    }

    /** What follows belongs to that statement, and may use every temporary again. */
    void begin(Span span, Quad.Stop kind) {
        statement = span;
        stop = kind;
        statements++;
        temporaries = 0;
    }

    Address.Temporary temporary(Type type) {
        return new Address.Temporary(++temporaries, statements, type);
    }

    Address.Label label() {
        return topLevel == null ? new Address.Label(++labels) : topLevel.label();
    }

    Address.Name nameOf(Symbol symbol) {
        if (topLevel != null && symbol.isGlobal()) {
            return topLevel.nameOf(symbol);
        }
        return names.computeIfAbsent(symbol, unseen -> {
            String name = symbol.name();
            int outside = topLevel != null && topLevel.namesakes.containsKey(name) ? topLevel.namesakes.get(name) : 0;
            int count = outside
                    + namesakes.merge(name, 1, Integer::sum)
                    + (LIKE_A_TEMPORARY.matcher(name).matches() ? 1 : 0);
            return new Address.Name(symbol, count == 1 ? name : name + "." + count);
        });
    }

    void emit(Quad.Op op, Address arg1, Address arg2, Address result, Span span) {
        emit(op, null, arg1, arg2, result, span);
    }

    void emit(Quad.Op op, @Nullable Operator operator, Address arg1, Address arg2, Address result, Span span) {
        Quad quad = new Quad(op, operator, arg1, arg2, result, span, statement, stop);
        code.add(quad);
        stop = Quad.Stop.NONE;
        if (quad.isJump()) {
            jumpedTo.add(result);
        }
    }

    void jump(Address.Label target, Span span) {
        emit(Quad.Op.GOTO, NONE, NONE, target, span);
    }

    /** Puts a label that a later jump will come back to. */
    void placeLoopStart(Address.Label label, Span span) {
        code.add(new Quad(Quad.Op.LABEL, null, NONE, NONE, label, span, span, Quad.Stop.NONE));
    }

    /** Puts a label that only earlier jumps go to. If there was none, it is left out. */
    void place(Address.Label label, Span span) {
        if (jumpedTo.contains(label)) {
            placeLoopStart(label, span);
        }
    }

    /** Whether the last instruction goes on to the next. If not, a jump here would be idle. */
    boolean fallsThrough() {
        return code.isEmpty() || code.get(code.size() - 1).fallsThrough();
    }
}
