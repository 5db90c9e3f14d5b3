package passo.compiler.lang.cminus;

import java.util.Optional;
import passo.compiler.lang.CourseFormats;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;

/** The token listing and the bracketed tree that MATA61 grades. */
final class CMinusCourse implements CourseFormats {
    @Override
    public Optional<String> tokens(Submission submission) {
        StringBuilder listing = new StringBuilder();
        for (SourceToken token : submission.tokens()) {
            if (!token.kind().isSignificant()) {
                continue;
            }
            String kind = switch (token.kind()) {
                case KEYWORD -> "KEY";
                case NAME -> "ID";
                case NUMBER -> "NUM";
                case SYMBOL -> "SYM";
                case TEXT -> "STR";
                case COMMENT, SPACE, ERROR, IMAGINARY -> "ERROR";
            };
            String text = token.text(submission.source().text());
            // A comment that is never closed is listed by its opening alone.
            String shown = text.startsWith("/*") ? "/*" : text;
            int line = submission.source().lineOf(token.start());
            listing.append("(" + line + "," + kind + ",\"" + shown + "\")\n");
            if (token.kind() == TokenKind.ERROR) {
                break;
            }
        }
        return Optional.of(listing.toString());
    }

    @Override
    public Optional<String> ast(Submission submission) {
        if (submission.firstError().isPresent()) {
            return Optional.of("");
        }
        return Optional.of(BracketedTree.of(submission.ast()));
    }
}
