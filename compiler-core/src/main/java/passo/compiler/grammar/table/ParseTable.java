package passo.compiler.grammar.table;

import java.util.List;
import java.util.stream.Stream;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;

/** What a parser does for each top of its stack and each next symbol. */
public sealed interface ParseTable permits LlTable, LrTable {
    ParsingMethod method();

    FirstFollow sets();

    default ContextFreeGrammar grammar() {
        return sets().grammar();
    }

    int rows();

    String nameOfRow(int row);

    List<GrammarSymbol> columns();

    /** None means an error, and several a conflict. The first is the one that yacc would take. */
    List<ParseAction> actions(Cell cell);

    /** The cells with several actions, row by row. */
    List<Cell> conflicts();

    /** The cells in which precedence has removed every action but one, or all of them. */
    default List<Cell> settledCells() {
        return List.of();
    }

    /** The conflicts, and then the cells that precedence has settled. */
    default List<Cell> disputedCells() {
        return Stream.concat(conflicts().stream(), settledCells().stream()).toList();
    }

    /** The actions before precedence had its say. */
    default List<ParseAction> candidates(Cell cell) {
        return actions(cell);
    }

    default boolean fits() {
        return conflicts().isEmpty();
    }

    /** A parser that has read nothing yet. */
    ParserConfiguration start();
}
