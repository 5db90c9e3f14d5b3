package passo.compiler.generator;

/** A program's text, and the input to run it on. */
public record TestProgram(String text, String input) {
    public TestProgram withText(String other) {
        return new TestProgram(other, input);
    }
}
