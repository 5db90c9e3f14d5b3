package passo.compiler.assembler.mips;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Spelling;
import passo.vm.mips.MipsOpcode;
import passo.vm.text.Message;

/** The words that start a statement: those that Passo assembles, and those that it knows only so as to refuse them. */
final class Mnemonics {
    static final Set<String> IGNORED_DIRECTIVES =
            Set.of(".globl", ".ent", ".end", ".frame", ".mask", ".fmask", ".file", ".option");

    private static final Map<String, MipsOpcode> OPCODES =
            Stream.of(MipsOpcode.values()).collect(Collectors.toMap(MipsOpcode::mnemonic, opcode -> opcode));
    private static final Set<String> DIRECTIVES =
            words(".text .data .rdata .sdata .word .half .byte .ascii .asciiz .space .align .extern .set");
    private static final Pattern FLOATING_POINT =
            Pattern.compile("[a-z][a-z0-9.]*\\.[sd]|cvt\\..*|[a-z]+c1|bc1[tf]|\\.float|\\.double");
    private static final Set<String> MACROS = words(".macro .end_macro .eqv .include");
    private static final Set<String> KERNEL = words(".ktext .kdata mfc0 mtc0 eret rfe");

    /** Integer instructions of SPIM that courses hardly use. */
    private static final Set<String> LEFT_OUT =
            words("lwl lwr swl swr ulw ulh ulhu usw ush ll sc mulou madd maddu msub msubu sync teq teqi tne tnei "
                    + "tlt tlti tge tgei ssnop beql bnel .comm .lcomm .loc .verstamp .livereg");

    private Mnemonics() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    static @Nullable MipsOpcode opcode(String word) {
        return OPCODES.get(word);
    }

    static boolean isKeyword(String word) {
        return OPCODES.containsKey(word) || DIRECTIVES.contains(word) || IGNORED_DIRECTIVES.contains(word);
    }

    /** Why a word that is no keyword cannot start a statement. */
    static Message objectionTo(String word) {
        if (FLOATING_POINT.matcher(word).matches()) {
            return Message.of("mips.floating-point", word);
        } else if (MACROS.contains(word)) {
            return Message.of("mips.macro", word);
        } else if (KERNEL.contains(word)) {
            return Message.of("mips.kernel", word);
        } else if (LEFT_OUT.contains(word)) {
            return Message.of("mips.left-out", word);
        }
        List<String> known = (word.startsWith(".")
                        ? Stream.concat(DIRECTIVES.stream(), IGNORED_DIRECTIVES.stream())
                        : Stream.of(MipsOpcode.values()).map(MipsOpcode::mnemonic))
                .sorted()
                .toList();
        return Spelling.closest(word, known)
                .map(meant -> Message.of("mips.misspelt", word, meant))
                .orElse(Message.of("mips.unknown", word));
    }
}
