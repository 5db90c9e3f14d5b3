package passo.vm.machine;

import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;

/** The result of a watch expression: its value, or why it has none. */
public record Evaluation(long cell, @Nullable Message fault) {}
