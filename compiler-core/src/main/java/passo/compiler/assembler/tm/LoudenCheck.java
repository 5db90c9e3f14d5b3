package passo.compiler.assembler.tm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.compiler.pipeline.SimulatorError;
import passo.vm.text.Message;

/** Finds what {@link TmLoader} accepts and the loader of Louden's {@code tm.c} rejects or misreads. */
final class LoudenCheck {
    /** {@code tm.c} reads at most this many bytes at a time, and parses the remainder as another line. */
    private static final int MAX_LINE_LENGTH = 118;

    /** The part of a line that is parsed: an instruction up to its last register, or what precedes a comment. */
    private static final Pattern PARSED_PREFIX =
            Pattern.compile("(?<instruction>[^:*]*+:[^,]*+,[^,(]*+[,(][^0-9]*+[0-9]++)|[^*]*+");

    private static final Pattern INVALID_CHARACTER = Pattern.compile("[^ -~]");
    private static final Pattern SIGN = Pattern.compile(" *+[+-]");
    private static final Pattern INSTRUCTION_AFTER_CARRIAGE_RETURN = Pattern.compile("\r[ \t]*+[0-9]");
    private static final Pattern BLANK_OR_COMMENT = Pattern.compile("(?s) *+(?:\\*.*)?");

    private LoudenCheck() {}

    static Optional<SimulatorError> findError(byte[] code) {
        // tm.c opens the file in text mode, which converts CRLF only on Windows.
        String[] lines = new String(code, ISO_8859_1).split(System.lineSeparator() + "|\n", -1);
        for (int index = 0; index < lines.length; index++) {
            Optional<Message> reason = checkLine(lines[index]);
            if (reason.isPresent()) {
                return Optional.of(new SimulatorError(index + 1, reason.get()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Message> checkLine(String line) {
        Matcher prefix = PARSED_PREFIX.matcher(line);
        if (!prefix.lookingAt()) {
            return Optional.empty();
        }
        String comment = line.substring(prefix.end());
        Matcher invalid = INVALID_CHARACTER.matcher(prefix.group());
        if (invalid.find()) {
            return Optional.of(
                    switch (invalid.group()) {
                        case "\t" -> Message.of("louden.tab");
                        case "\r" -> Message.of("louden.carriage-return");
                        default -> Message.of("louden.byte", "0x%02X".formatted((int) line.charAt(invalid.start())));
                    });
        } else if (INSTRUCTION_AFTER_CARRIAGE_RETURN.matcher(comment).find()) {
            return Optional.of(Message.of("louden.carriage-return"));
        } else if (prefix.group("instruction") != null && SIGN.matcher(comment).lookingAt()) {
            return Optional.of(Message.of("louden.sign"));
        }
        for (int offset = MAX_LINE_LENGTH; offset < line.length(); offset += MAX_LINE_LENGTH) {
            String remainder = line.substring(offset, Math.min(line.length(), offset + MAX_LINE_LENGTH));
            if (!BLANK_OR_COMMENT.matcher(remainder).matches()) {
                return Optional.of(Message.of("louden.line-length", MAX_LINE_LENGTH, line.length()));
            }
        }
        return Optional.empty();
    }
}
