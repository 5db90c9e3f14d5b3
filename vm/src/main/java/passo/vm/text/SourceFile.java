package passo.vm.text;

/**
 * One of the files that a program's text was {@linkplain SourceText#joined joined} from. It turns the file's own spans
 * and lines into the program's, and back.
 *
 * @param index its place among the files, from zero
 * @param start the program's offset of its first character
 * @param firstLine the program's number of its first line
 */
public record SourceFile(int index, String name, SourceText source, int start, int firstLine) {
    public Span toProgram(Span own) {
        return new Span(own.start() + start, own.end() + start);
    }

    public int toProgram(int ownLine) {
        return ownLine + firstLine - 1;
    }

    public Span toOwn(Span inProgram) {
        return new Span(inProgram.start() - start, inProgram.end() - start);
    }

    public int toOwn(int programLine) {
        return programLine - firstLine + 1;
    }

    public boolean contains(Span inProgram) {
        return toProgram(new Span(0, source.text().length())).contains(inProgram);
    }

    public boolean containsLine(int programLine) {
        return 1 <= toOwn(programLine) && toOwn(programLine) <= source.lineCount();
    }

    /** How a watch names a label of this file from anywhere in the program, as in {@code lib.asm:total}. */
    public String qualify(String label) {
        return name + ":" + label;
    }
}
