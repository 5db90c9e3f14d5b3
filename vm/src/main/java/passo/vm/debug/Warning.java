package passo.vm.debug;

import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * Something that a run has done which is no fault, but is probably a mistake.
 *
 * @param step the state just before the instruction that did it
 */
public record Warning(long step, Span span, Message message) {}
