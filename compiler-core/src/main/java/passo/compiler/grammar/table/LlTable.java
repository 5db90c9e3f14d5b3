package passo.compiler.grammar.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.grammar.Claims;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;

/** The predictive table: {@code A → α} goes in row A under FIRST(α), and under FOLLOW(A) too if α is nullable. */
public final class LlTable implements ParseTable {
    private final FirstFollow sets;
    private final ContextFreeGrammar grammar;
    private final Map<GrammarSymbol, Integer> rowOf = new HashMap<>();
    private final Map<Production, BitSet> predicting = new HashMap<>();
    private final List<Cell> conflicts = new ArrayList<>();

    LlTable(FirstFollow sets) {
        this.sets = sets;
        grammar = sets.grammar();
        for (GrammarSymbol nonterminal : grammar.nonterminals()) {
            int row = rowOf.size();
            rowOf.put(nonterminal, row);
            Claims claims = new Claims();
            for (Production production : grammar.productionsOf(nonterminal)) {
                BitSet terminals = sets.first(production.right());
                if (sets.isNullable(production.right())) {
                    terminals.or(sets.follow(nonterminal));
                }
                predicting.put(production, terminals);
                claims.add(terminals);
            }
            grammar.terminalsIn(claims.disputed()).forEach(terminal -> conflicts.add(new Cell(row, terminal)));
        }
    }

    @Override
    public ParsingMethod method() {
        return ParsingMethod.LL1;
    }

    @Override
    public FirstFollow sets() {
        return sets;
    }

    @Override
    public int rows() {
        return rowOf.size();
    }

    @Override
    public String nameOfRow(int row) {
        return nonterminalOf(row).label();
    }

    public GrammarSymbol nonterminalOf(int row) {
        return grammar.nonterminals().get(row);
    }

    public int rowOf(GrammarSymbol nonterminal) {
        return requireNonNull(rowOf.get(nonterminal));
    }

    @Override
    public List<GrammarSymbol> columns() {
        return grammar.terminals();
    }

    @Override
    public List<ParseAction> actions(Cell cell) {
        int terminal = grammar.positionOf(cell.column());
        List<ParseAction> actions = new ArrayList<>();
        for (Production production : grammar.productionsOf(nonterminalOf(cell.row()))) {
            if (requireNonNull(predicting.get(production)).get(terminal)) {
                actions.add(new ParseAction.Expand(production));
            }
        }
        return actions;
    }

    @Override
    public List<Cell> conflicts() {
        return Collections.unmodifiableList(conflicts);
    }

    @Override
    public ParserConfiguration start() {
        return LlConfiguration.start(this);
    }
}
