/**
 * What every phase needs in order to speak of a program: its text, places in it, and messages that are not yet in any
 * human language. Start at {@link passo.vm.text.Span}.
 */
package passo.vm.text;
