/**
 * What is shown of a student's grammar: its tables, its drawings and the sentences about them. The window and the
 * command line both take them from here. Start at {@code GrammarReport}.
 */
package passo.app.grammars;
