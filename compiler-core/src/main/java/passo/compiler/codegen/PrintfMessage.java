package passo.compiler.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import passo.compiler.diagnostic.Wording;

/** One of the VM's run-time messages as a format for {@code printf}, with its arguments in the wording's order. */
public record PrintfMessage(String format, List<String> arguments) {
    /**
     * English and Portuguese may put the arguments in different orders. So the message is worded with a mark for each
     * argument, counting from this private-use character, and the marks are then replaced in the order in which they
     * came out.
     */
    private static final char FIRST_MARK = '\uE000';

    /** Reads a library's blank: the key, then each argument, as in {@code index | %lld i | %s name | %lld last}. */
    public static PrintfMessage of(String blank, Wording wording) {
        List<String> parts = List.of(blank.split(" \\| ", -1));
        Object[] marks = IntStream.range(0, parts.size() - 1)
                .mapToObj(i -> Character.toString(FIRST_MARK + i))
                .toArray();
        StringBuilder format = new StringBuilder();
        List<String> arguments = new ArrayList<>();
        for (char character : wording.say("runtime." + parts.get(0), marks).toCharArray()) {
            if (character >= FIRST_MARK && character < FIRST_MARK + marks.length) {
                String argument = parts.get(1 + character - FIRST_MARK);
                int space = argument.indexOf(' ');
                format.append(argument.substring(0, space));
                arguments.add(argument.substring(space + 1));
            } else {
                format.append(character == '%' ? "%%" : Character.toString(character));
            }
        }
        return new PrintfMessage(format.toString(), arguments);
    }
}
