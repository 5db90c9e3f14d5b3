package passo.compiler.regex;

import java.util.ArrayList;
import java.util.List;

/**
 * Thompson's construction as the dragon book has it. In a concatenation the first part's last state is the second
 * part's first, and states are numbered from left to right, so {@code (a|b)*abb} gets the book's states 0 to 10.
 */
final class Thompson {
    private final List<Nfa.Edge> edges = new ArrayList<>();
    private final List<List<Nfa.Edge>> leaving = new ArrayList<>();
    private final List<Nfa.Fragment> fragments = new ArrayList<>();

    private Thompson() {}

    static Nfa of(Regex regex) {
        Thompson thompson = new Thompson();
        thompson.build(regex, thompson.newState());
        return new Nfa(thompson.edges, thompson.leaving, thompson.fragments);
    }

    /** Builds the fragment that begins in the given state, and returns the state in which it ends. */
    private int build(Regex regex, int start) {
        List<Regex> operands = regex.operands();
        int end = switch (regex.kind()) {
            case EMPTY, SYMBOL -> symbol(regex.characters(), start);
            case CONCATENATION -> build(operands.get(1), build(operands.get(0), start));
            case UNION -> union(operands.get(0), operands.get(1), start);
            case STAR, PLUS, OPTIONAL -> repetition(regex.kind(), operands.get(0), start);
        };
        fragments.add(new Nfa.Fragment(regex, start, end, edges.size()));
        return end;
    }

    private int symbol(CharacterSet characters, int start) {
        int end = newState();
        add(new Nfa.Edge(start, characters, end));
        return end;
    }

    private int union(Regex left, Regex right, int start) {
        int leftStart = newState();
        int leftEnd = build(left, leftStart);
        int rightStart = newState();
        int rightEnd = build(right, rightStart);
        int end = newState();
        addEmpty(start, leftStart);
        addEmpty(start, rightStart);
        addEmpty(leftEnd, end);
        addEmpty(rightEnd, end);
        return end;
    }

    /**
     * A star has an edge back, to repeat, and an edge around, to skip. Plus has only the first, and optional the
     * second.
     */
    private int repetition(Regex.Kind kind, Regex operand, int start) {
        int innerStart = newState();
        int innerEnd = build(operand, innerStart);
        int end = newState();
        addEmpty(start, innerStart);
        addEmpty(innerEnd, end);
        if (kind != Regex.Kind.OPTIONAL) {
            addEmpty(innerEnd, innerStart);
        }
        if (kind != Regex.Kind.PLUS) {
            addEmpty(start, end);
        }
        return end;
    }

    private int newState() {
        leaving.add(new ArrayList<>());
        return leaving.size() - 1;
    }

    private void addEmpty(int from, int to) {
        add(new Nfa.Edge(from, CharacterSet.NONE, to));
    }

    private void add(Nfa.Edge edge) {
        edges.add(edge);
        leaving.get(edge.from()).add(edge);
    }
}
