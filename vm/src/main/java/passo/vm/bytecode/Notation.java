package passo.vm.bytecode;

/** How a program's language writes the values that the debugger shows. */
public record Notation(String trueWord, String falseWord, char textQuote) {}
