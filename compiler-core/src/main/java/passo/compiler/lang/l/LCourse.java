package passo.compiler.lang.l;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Name;
import passo.compiler.ast.Stmt;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.CourseFormats;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.text.SourceText;

/** The one line that the course's automatic grader compares. Its wording is the grader's, so it is never translated. */
final class LCourse implements CourseFormats {
    private static final String END_OF_FILE = "fim de arquivo nao esperado.";
    private static final String WRONG_TYPES = "tipos incompatíveis.";
    private static final Set<String> BEFORE_STATEMENT = Set.of("", ";", "{", "}", "then", "else", "do");

    @Override
    public Optional<String> check(Submission submission, Wording wording) {
        return Optional.of(firstMet(submission)
                .map(error -> verdict(submission, error) + "\n")
                .orElse(""));
    }

    /** The course's compiler makes one pass, so it never learns the type of what it could not read to the end. */
    private static Optional<Diagnostic> firstMet(Submission submission) {
        Optional<Diagnostic> first = submission.firstError();
        if (first.isEmpty()) {
            return first;
        }
        for (Diagnostic other : submission.diagnostics()) {
            if (other.isError() && other.phase() != Diagnostic.Phase.SEMANTIC) {
                boolean interruptsFirst =
                        other.span().start() < first.get().span().end();
                return interruptsFirst ? Optional.of(other) : first;
            }
        }
        return first;
    }

    private static String verdict(Submission submission, Diagnostic error) {
        SourceText source = submission.source();
        String token = error.lexeme();
        // The grader counts the line feeds, so the empty line after the last one counts too.
        int lastLine = source.lineCount();
        if (error.phase() == Diagnostic.Phase.SEMANTIC) {
            return submission.lineOf(error) + ":" + semantic(error);
        }
        Optional<SourceToken> unknown = unknownNameBefore(submission, error);
        if (unknown.isPresent()) {
            return source.lineOf(unknown.get().start()) + ":"
                    + undeclared(unknown.get().text(source.text()));
        }
        // In `a > 0 and b > 0`, one pass fails on `0 and b` before it sees the second comparison.
        if (error.message().key().equals("l.logic-binds-tighter")) {
            return submission.lineOf(error) + ":" + WRONG_TYPES;
        }
        if (error.phase() == Diagnostic.Phase.SYNTAX) {
            return token.isEmpty()
                    ? lastLine + ":" + END_OF_FILE
                    : submission.lineOf(error) + ":token nao esperado [" + token + "].";
        }
        // The course's lexer meets the character that ends a bad lexeme before it judges the lexeme.
        int start = source.text().indexOf(token, error.span().start());
        int end = start + token.length();
        boolean couldGoOn = token.length() > 1 || "\"'_.".contains(token);
        int seenUpTo = Math.min(source.text().length(), couldGoOn ? end + 1 : end);
        for (int at = start; at < seenUpTo; at++) {
            if (!L.isLegal(source.text().charAt(at))) {
                return source.lineOf(at) + ":caractere invalido.";
            }
        }
        if (couldGoOn && end == source.text().length()) {
            return lastLine + ":" + END_OF_FILE;
        }
        return submission.lineOf(error) + ":lexema nao identificado [" + token + "].";
    }

    /**
     * The course's compiler looks a name up on reading it, so for it a misspelt or a missing keyword leaves an
     * undeclared name.
     */
    private static Optional<SourceToken> unknownNameBefore(Submission submission, Diagnostic error) {
        String text = submission.source().text();
        Map<String, Integer> declaredAt = declarations(submission.ast());
        String previous = "";
        for (SourceToken token : submission.tokens()) {
            String word = token.text(text).toLowerCase(Locale.ROOT);
            boolean blamed = error.phase() == Diagnostic.Phase.SYNTAX
                    && token.span().equals(error.span())
                    && !word.equalsIgnoreCase(error.lexeme());
            boolean startsStatement = BEFORE_STATEMENT.contains(previous)
                    && token.start() <= error.span().start();
            // Recovery may have read the start of a statement as a declaration, which then does not count.
            int declaredBefore = startsStatement ? token.start() : token.end();
            if (token.kind() == TokenKind.NAME
                    && (blamed || startsStatement)
                    && declaredAt.getOrDefault(word, Integer.MAX_VALUE) >= declaredBefore) {
                return Optional.of(token);
            }
            previous = token.kind().isSignificant() ? word : previous;
        }
        return Optional.empty();
    }

    /** Where each name is first declared. L has one scope, so only the top level declares. */
    private static Map<String, Integer> declarations(CompilationUnit program) {
        List<Name> names = new ArrayList<>();
        for (Stmt item : program.items()) {
            if (item instanceof Stmt.Declare variable) {
                names.add(variable.name());
            } else if (item instanceof Stmt.Constant constant) {
                names.add(constant.name());
            }
        }
        Map<String, Integer> offsets = new HashMap<>();
        for (Name name : names) {
            offsets.putIfAbsent(
                    name.text().toLowerCase(Locale.ROOT), name.span().start());
        }
        return offsets;
    }

    private static String undeclared(String name) {
        return "identificador nao declarado [" + name + "].";
    }

    private static String semantic(Diagnostic error) {
        return switch (error.message().key()) {
            case "name.redeclared" -> "identificador ja declarado [" + error.lexeme() + "].";
            case "name.constant" -> "classe de identificador incompatível [" + error.lexeme() + "].";
            case "array.too-large" -> "tamanho do vetor excede o máximo permitido.";
            // Of the other errors only an unknown name has a lexeme, whichever common mistake it is put down to.
            default -> error.lexeme().isEmpty() ? WRONG_TYPES : undeclared(error.lexeme());
        };
    }
}
