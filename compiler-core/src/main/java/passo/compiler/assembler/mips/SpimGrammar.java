package passo.compiler.assembler.mips;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import passo.vm.mips.MipsOpcode;

/**
 * The reserved words and the operand forms of SPIM 8.0.
 *
 * <p>A form is a regular expression over a signature, which has one character for each token: {@code R} for a register,
 * {@code L} a label, {@code K} a keyword, {@code N} a number, {@code M} a negative number and {@code "} a string. A
 * symbol stands for itself.
 */
final class SpimGrammar {
    /** The global labels that SPIM's start-up code defines. */
    static final Set<String> STARTUP_LABELS = Set.of("__start", "__eoth");

    /** The keywords that SPIM has and Passo does not. */
    private static final Pattern RESERVED = Pattern.compile(String.join(
            "|",
            "\\$|\\$f[0-9]+",
            "[ls]w[lr]|ulw|ulhu?|us[wh]|ll|sc|mulou|m(?:add|sub)u?|synci?|ssnop|cache|prefx?|ext|ins|[de]i|ehb|se[bh]",
            "wsbh|rotrv?|tlb(?:p|r|wi|wr)|mov[ft]|cop2|sdbbp|d?eret|rfe|rdhwr|(?:rd|wr)pgpr|j(?:al)?r\\.hb",
            "t(?:eq|ne)i?|t(?:lt|ge)i?u?|b(?:eq|ne|gez|gtz|lez|ltz|gezal|ltzal)l|bc[12][ft]l?",
            "[cm][ft]c[012]|m[ft]hc[12]|m[ft]c1\\.d|[ls][dw]c[12]|[ls][duw]xc1",
            "(?:abs|add|sub|mul|neg|mov[fntz]?|n?m(?:add|sub))\\.(?:[sd]|ps)|(?:alnv|p[lu][lu])\\.ps",
            "(?:div|r?sqrt|recip|li?|s|(?:ceil|floor|round|trunc)\\.[lw])\\.[sd]",
            "c\\.(?:s?f|un|[su]?eq|[ou]?l[te]|ng(?:le?|[et]))\\.(?:[sd]|ps)",
            "cvt\\.(?:d\\.[lsw]|[lw]\\.[sd]|s\\.(?:[dlw]|p[lu])|ps\\.s)",
            "\\.(?:l?comm|loc|verstamp|livereg|float|double|k(?:text|data)|err|lab|repeat|(?:no)?alias|asm0|bgnb)",
            "\\.(?:end[br]|struct|vreg)"));

    private static final String NUMBER = "[NM]";

    /** A sum has at most two terms, and a minus is only ever the sign of a number. */
    private static final String SUM = "[NM](?:\\+[NM]|M)?";

    private static final String ITEM = "[NML]";
    private static final Map<String, Pattern> FORMS = new HashMap<>();

    static {
        for (MipsOpcode opcode : MipsOpcode.values()) {
            defineForm(opcode.mnemonic(), getOperandForm(opcode));
        }
        defineForm("sll srl sra sllv srlv srav", "RR[RN]");
        defineForm("movn movz", "RRR");
        defineForm("= .align .space", NUMBER);
        defineForm(".text .data .rdata .sdata", NUMBER + "?");
        defineForm(".word .half .byte", "(?:" + ITEM + ":N|" + ITEM + ")" + ITEM + "*+");
        defineForm(".ascii .asciiz", "(?:\"(?::N)?)++");
        defineForm(".extern", "LN");
        defineForm(".globl .option .set", "L");
        defineForm(".ent", "L" + NUMBER + "?");
        defineForm(".end", "L?");
        defineForm(".frame", "R" + NUMBER + "R");
        defineForm(".mask .fmask", NUMBER + NUMBER);
        defineForm(".file", "N\"");
    }

    private SpimGrammar() {}

    static boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    /** {@code operation} is a mnemonic, a directive, or {@code =} for the definition of a constant. */
    static boolean acceptsOperands(String operation, String signature) {
        Pattern form = FORMS.get(operation);
        return form != null && form.matcher(signature).matches();
    }

    /** The assembler has already checked the number of registers. */
    private static String getOperandForm(MipsOpcode opcode) {
        return switch (opcode.syntax()) {
            case ADDRESS -> "R(?:L|(?:L[+-])?" + SUM + ")?(?:\\(R\\))?";
            case CODE -> NUMBER;
            default -> "R*+(?:" + SUM + ")?L?";
        };
    }

    private static void defineForm(String operations, String form) {
        Pattern pattern = Pattern.compile(form);
        for (String operation : operations.split(" ", -1)) {
            FORMS.put(operation, pattern);
        }
    }
}
