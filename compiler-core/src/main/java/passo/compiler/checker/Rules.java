package passo.compiler.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.BaseType;
import passo.compiler.ast.Operator;
import passo.compiler.typed.Semantics;
import passo.compiler.typed.Type;
import passo.vm.text.Message;

/** A language's static rules, as far as the languages differ. The defaults are what most of them do. */
public interface Rules {
    /** Where a program starts. */
    enum Entry {
        TOP_LEVEL,
        /** At {@code main}, wherever it stands. */
        MAIN,
        /** At {@code main}, which is the last declaration. */
        MAIN_LAST
    }

    /**
     * A routine that the language provides.
     *
     * @param accepts for one that prints, the type that it takes, or null for any
     * @param redeclarable whether the program may declare the same name at the top level
     */
    record Builtin(String name, Effect effect, @Nullable BaseType accepts, boolean redeclarable) {}

    /** What a call of a builtin does. */
    enum Effect {
        READS_INT,
        PRINTS,
        PRINTS_LINE
    }

    Semantics semantics();

    /** The keyword for a type; null if the language has none for it. */
    @Nullable
    String keywordOf(BaseType type);

    /** Whether the operator takes operands of that type. */
    boolean applies(Operator operator, BaseType operand);

    default Entry entry() {
        return Entry.TOP_LEVEL;
    }

    /** Why {@code main} may not have such a heading, or null if it may. */
    default @Nullable Message objectionToMain(BaseType result, boolean hasParameters) {
        return result == BaseType.VOID && !hasParameters ? null : Message.of("main.signature");
    }

    default List<Builtin> builtins() {
        return List.of();
    }

    default boolean ignoresCase() {
        return false;
    }

    /** Whether an unknown name is reported even if it leads to a syntax error, as a one-pass compiler would. */
    default boolean resolvesNamesWhileParsing() {
        return false;
    }

    /** The type of a comparison and of a condition. */
    default BaseType truthType() {
        return BaseType.BOOL;
    }

    default boolean widensIntToReal() {
        return false;
    }

    /** Whether integers, reals and truth values all convert to one another by themselves, as in C. */
    default boolean convertsAsC() {
        return false;
    }

    /** Whether a global's initial value must be made of literals alone. */
    default boolean needsConstantGlobals() {
        return false;
    }

    /** Whether a one-character literal may stand for a text. */
    default boolean charLiteralIsText() {
        return false;
    }

    default boolean prints(Type type) {
        return !type.isArray();
    }

    /** The most elements that an array of that type may have. */
    default int largestArray(BaseType element) {
        return Integer.MAX_VALUE;
    }

    default boolean allowsEmptyArrays() {
        return false;
    }

    /** Whether a literal index outside its array is a compile error. */
    default boolean checksLiteralIndexes() {
        return false;
    }

    /** Whether an array argument of another length than its parameter's is an error rather than a warning. */
    default boolean needsExactArraySizes() {
        return true;
    }

    default boolean variablesMayHideFunctions() {
        return true;
    }

    /** Whether a function may take the name of an earlier function's variable. */
    default boolean functionsMayReuseVariableNames() {
        return true;
    }

    default boolean mainMayHideGlobals() {
        return true;
    }

    /** Whether naming a routine without parentheses calls it. */
    default boolean callsByBareName() {
        return false;
    }

    /** Whether a counting loop declares its counter when no integer of that name is visible. */
    default boolean declaresCounters() {
        return false;
    }

    /** Whether a counting loop's step may be zero, which then draws a warning. */
    default boolean allowsZeroStep() {
        return false;
    }

    /** Whether every function must contain a {@code return}. */
    default boolean needsReturn() {
        return false;
    }

    /** The variable that holds a function's result, in a language without {@code return}. */
    default @Nullable String resultVariable() {
        return null;
    }

    /** A type as the language writes it, or as a sentence names it where the language cannot. */
    default Message describe(Type type) {
        String keyword = keywordOf(type.base());
        if (keyword == null) {
            return Message.of("type." + type.base().name());
        }
        return Message.of("code", keyword + type.brackets());
    }
}
