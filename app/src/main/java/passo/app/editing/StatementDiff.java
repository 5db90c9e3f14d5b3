package passo.app.editing;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.StatementMatcher;

/** Matches the statements of two versions of a program by their tokens, so comments and layout make no difference. */
public final class StatementDiff implements StatementMatcher {
    /** How far ahead an edited statement is looked for, among those that replaced it and its neighbours. */
    private static final int LOOK_AHEAD = 50;

    private final CompileResult before;
    private final CompileResult after;

    public StatementDiff(CompileResult before, CompileResult after) {
        this.before = before;
        this.after = after;
    }

    @Override
    public Map<Integer, Match> match(List<Stop> earlier, List<Stop> edited) {
        List<String> oldTexts =
                earlier.stream().map(stop -> textOf(stop, before)).toList();
        List<String> newTexts = edited.stream().map(stop -> textOf(stop, after)).toList();
        Map<Integer, Match> matches = new HashMap<>();
        pair(oldTexts, newTexts)
                .forEach((old, fresh) -> matches.put(
                        earlier.get(old).pc(),
                        new Match(edited.get(fresh).pc(), oldTexts.get(old).equals(newTexts.get(fresh)))));
        return matches;
    }

    /** The statement's tokens. A stop after a call starts with a sign that no token has, to tell it from the start. */
    private static String textOf(Stop stop, CompileResult program) {
        StringBuilder text = new StringBuilder(stop.afterCall() ? "\n" : "");
        List<SourceToken> tokens = program.tokens();
        for (int i = TokenLookup.indexAt(tokens, stop.statement().start());
                i < tokens.size() && tokens.get(i).start() < stop.statement().end();
                i++) {
            String token = tokens.get(i).text(program.source().text());
            if (tokens.get(i).kind() != TokenKind.COMMENT && !token.isBlank()) {
                text.append(token).append(' ');
            }
        }
        return text.toString();
    }

    /** From a position in the old list to one in the new: first what stayed, then what moved, then what was edited. */
    private static Map<Integer, Integer> pair(List<String> oldTexts, List<String> newTexts) {
        List<AbstractDelta<String>> deltas =
                DiffUtils.diff(oldTexts, newTexts, true).getDeltas();
        Map<Integer, Integer> pairs = new HashMap<>();
        for (AbstractDelta<String> delta : deltas) {
            if (delta.getType() == DeltaType.EQUAL) {
                for (int i = 0; i < delta.getSource().size(); i++) {
                    pairs.put(
                            delta.getSource().getPosition() + i,
                            delta.getTarget().getPosition() + i);
                }
            }
        }
        pairMoved(oldTexts, newTexts, pairs);
        Set<Integer> taken = new HashSet<>(pairs.values());
        for (AbstractDelta<String> delta : deltas) {
            if (delta.getType() == DeltaType.CHANGE) {
                List<Integer> olds = positionsOf(delta.getSource(), pairs.keySet());
                List<Integer> news = positionsOf(delta.getTarget(), taken);
                pairEdited(olds, oldTexts, news, newTexts, pairs);
            }
        }
        return pairs;
    }

    private static List<Integer> positionsOf(Chunk<String> chunk, Set<Integer> paired) {
        return IntStream.range(chunk.getPosition(), chunk.getPosition() + chunk.size())
                .filter(position -> !paired.contains(position))
                .boxed()
                .toList();
    }

    private static void pairMoved(List<String> oldTexts, List<String> newTexts, Map<Integer, Integer> pairs) {
        Set<Integer> taken = new HashSet<>(pairs.values());
        Map<String, Deque<Integer>> free = new HashMap<>();
        for (int fresh = 0; fresh < newTexts.size(); fresh++) {
            if (!taken.contains(fresh)) {
                free.computeIfAbsent(newTexts.get(fresh), text -> new ArrayDeque<>())
                        .add(fresh);
            }
        }
        for (int old = 0; old < oldTexts.size(); old++) {
            Deque<Integer> alike = free.get(oldTexts.get(old));
            if (!pairs.containsKey(old) && alike != null && !alike.isEmpty()) {
                pairs.put(old, alike.removeFirst());
            }
        }
    }

    /** The pairs that are most alike are made first. A statement that is left over has been deleted. */
    private static void pairEdited(
            List<Integer> olds,
            List<String> oldTexts,
            List<Integer> news,
            List<String> newTexts,
            Map<Integer, Integer> pairs) {
        record Candidate(int old, int fresh, int likeness) {}

        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < olds.size(); i++) {
            for (int j = Math.max(0, i - LOOK_AHEAD); j < Math.min(news.size(), i + LOOK_AHEAD); j++) {
                String oldText = oldTexts.get(olds.get(i));
                String newText = newTexts.get(news.get(j));
                if (oldText.startsWith("\n") == newText.startsWith("\n")) {
                    TextEdit edit = TextEdit.between(oldText, newText);
                    candidates.add(
                            new Candidate(olds.get(i), news.get(j), oldText.length() - (edit.end() - edit.start())));
                }
            }
        }
        candidates.sort(Comparator.comparingInt(Candidate::likeness).reversed());
        Set<Integer> taken = new HashSet<>();
        for (Candidate candidate : candidates) {
            if (!pairs.containsKey(candidate.old()) && taken.add(candidate.fresh())) {
                pairs.put(candidate.old(), candidate.fresh());
            }
        }
    }
}
