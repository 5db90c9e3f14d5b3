package passo.compiler.grammar.table;

import passo.compiler.grammar.GrammarSymbol;

/** A place in a parse table. The row is an LR state, or in an LL table the position of a nonterminal. */
public record Cell(int row, GrammarSymbol column) {}
