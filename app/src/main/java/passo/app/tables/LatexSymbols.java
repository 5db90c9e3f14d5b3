package passo.app.tables;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Maps characters beyond Latin-1 to commands of pdfLaTeX with {@code amssymb}. */
final class LatexSymbols {
    /** Each entry is a character and then its math-mode command. */
    private static final Map<Integer, String> MATH_COMMANDS = parseEntries("""
            α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ϑ\\vartheta
            ι\\iota κ\\kappa ϰ\\varkappa λ\\lambda μ\\mu ν\\nu ξ\\xi οo π\\pi ϖ\\varpi ρ\\rho ϱ\\varrho σ\\sigma
            ς\\varsigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega ϝ\\digamma
            Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega
            Α\\mathrm{A} Β\\mathrm{B} Ε\\mathrm{E} Ζ\\mathrm{Z} Η\\mathrm{H} Ι\\mathrm{I} Κ\\mathrm{K}
            Μ\\mathrm{M} Ν\\mathrm{N} Ο\\mathrm{O} Ρ\\mathrm{P} Τ\\mathrm{T} Χ\\mathrm{X}
            ɛ\\varepsilon Ɛ\\varepsilon є\\varepsilon ∆\\Delta ℓ\\ell ℵ\\aleph ℘\\wp ∂\\partial ∇\\nabla
            ℕ\\mathbb{N} ℤ\\mathbb{Z} ℚ\\mathbb{Q} ℝ\\mathbb{R} ℂ\\mathbb{C} ℙ\\mathbb{P} 𝔹\\mathbb{B}
            →\\rightarrow ←\\leftarrow ↔\\leftrightarrow ↑\\uparrow ↓\\downarrow ↕\\updownarrow ↦\\mapsto
            ⇒\\Rightarrow ⇐\\Leftarrow ⇔\\Leftrightarrow ⇑\\Uparrow ⇓\\Downarrow ⇝\\rightsquigarrow
            ⟶\\longrightarrow ⟵\\longleftarrow ⟷\\longleftrightarrow ⟼\\longmapsto ⟹\\Longrightarrow
            ⟸\\Longleftarrow ⟺\\Longleftrightarrow ↵\\hookleftarrow ↩\\hookleftarrow ↪\\hookrightarrow
            ↗\\nearrow ↘\\searrow ↙\\swarrow ↖\\nwarrow ↠\\twoheadrightarrow ⇀\\rightharpoonup
            ∧\\wedge ∨\\vee ⊻\\veebar ⊼\\barwedge ⋀\\bigwedge ⋁\\bigvee ∀\\forall ∃\\exists ∄\\nexists ⊤\\top ⊥\\bot
            ⊢\\vdash ⊣\\dashv ⊨\\models ⊬\\nvdash ⊭\\nvDash ∴\\therefore ∵\\because
            ∅\\emptyset ∈\\in ∉\\notin ∋\\ni ∪\\cup ∩\\cap ⋃\\bigcup ⋂\\bigcap ⊎\\uplus ⊔\\sqcup ⊓\\sqcap ∖\\setminus
            ⊂\\subset ⊃\\supset ⊆\\subseteq ⊇\\supseteq ⊊\\subsetneq ⊄\\not\\subset ⊈\\nsubseteq ⊑\\sqsubseteq
            ⊒\\sqsupseteq ≤\\leq ≥\\geq ⩽\\leqslant ⩾\\geqslant ≠\\neq ≡\\equiv ≢\\not\\equiv ≈\\approx ≅\\cong
            ≃\\simeq ∼\\sim ≐\\doteq ≜\\triangleq ≔:= ≪\\ll ≫\\gg ≺\\prec ≻\\succ ⪯\\preceq ⪰\\succeq ⋖\\lessdot
            ⋗\\gtrdot ∝\\propto ∣\\mid ∤\\nmid ∥\\parallel ‖\\| ∷:: −- ∓\\mp ∗\\ast ⋆\\star ★\\bigstar ∘\\circ
            ◦\\circ ○\\bigcirc ∙\\bullet •\\bullet ●\\bullet ⋅\\cdot ∕/ ⁄/ ⊕\\oplus ⊖\\ominus ⊗\\otimes ⊘\\oslash
            ⊙\\odot ⋈\\bowtie √\\surd ∞\\infty ∑\\sum ∏\\prod ∫\\int ⟨\\langle ⟩\\rangle 〈\\langle 〉\\rangle
            ⟦[\\![ ⟧]\\!] ⌊\\lfloor ⌋\\rfloor ⌈\\lceil ⌉\\rceil …\\ldots ⋯\\cdots ⋮\\vdots ′{}' ″{}'' ‴{}'''
            ␣\\sqcup □\\square ■\\blacksquare ◇\\lozenge ◊\\lozenge ⋄\\diamond △\\triangle ▽\\triangledown
            ▷\\triangleright ◁\\triangleleft ⊳\\rhd ⊲\\lhd †\\dagger ‡\\ddagger ♯\\sharp ✓\\checkmark
            ♠\\spadesuit ♣\\clubsuit ♥\\heartsuit ♦\\diamondsuit
            """);

    private static final Map<Integer, String> TEXT_COMMANDS = parseEntries("""
            –\\textendash —\\textemdash ‘\\textquoteleft ’\\textquoteright “\\textquotedblleft ”\\textquotedblright
            „\\quotedblbase ‹\\guilsinglleft ›\\guilsinglright €\\texteuro œ\\oe Œ\\OE ł\\l Ł\\L đ\\dj Đ\\DJ ı\\i
            """);

    /** The accent command of each combining mark. */
    private static final Map<Character, String> ACCENT_COMMANDS = Map.ofEntries(
            Map.entry('\u0300', "`"),
            Map.entry('\u0301', "'"),
            Map.entry('\u0302', "^"),
            Map.entry('\u0303', "~"),
            Map.entry('\u0304', "="),
            Map.entry('\u0306', "u"),
            Map.entry('\u0307', "."),
            Map.entry('\u0308', "\""),
            Map.entry('\u030A', "r"),
            Map.entry('\u030B', "H"),
            Map.entry('\u030C', "v"),
            Map.entry('\u0327', "c"),
            Map.entry('\u0328', "k"));

    private LatexSymbols() {}

    private static Map<Integer, String> parseEntries(String entries) {
        Map<Integer, String> commands = new HashMap<>();
        Pattern.compile("\\s+")
                .splitAsStream(entries)
                .forEach(entry -> commands.put(entry.codePointAt(0), entry.substring(entry.offsetByCodePoints(0, 1))));
        return commands;
    }

    /** Returns text-mode LaTeX for {@code codePoint}, or its {@code U+} notation if pdfLaTeX has no glyph for it. */
    static String toLatex(int codePoint) {
        if (MATH_COMMANDS.containsKey(codePoint)) {
            return "$" + MATH_COMMANDS.get(codePoint) + "$";
        }
        if (TEXT_COMMANDS.containsKey(codePoint)) {
            return TEXT_COMMANDS.get(codePoint) + "{}";
        }
        // Subscripts, superscripts, mathematical alphabets and accented letters all decompose into simpler characters.
        String original = Character.toString(codePoint);
        String decomposed = Normalizer.normalize(original, Normalizer.Form.NFKD);
        if (decomposed.equals(original)) {
            return String.format(Locale.ROOT, "U+%04X", codePoint);
        }
        String accent = ACCENT_COMMANDS.get(decomposed.charAt(decomposed.length() - 1));
        if (accent != null) {
            return "\\" + accent + "{" + Latex.escaped(decomposed.substring(0, decomposed.length() - 1)) + "}";
        }
        String name = Character.getName(codePoint);
        String latex = Latex.escaped(decomposed);
        if (name.contains("SUBSCRIPT")) {
            return "\\textsubscript{" + latex + "}";
        }
        return name.startsWith("SUPERSCRIPT") || name.startsWith("MODIFIER LETTER")
                ? "\\textsuperscript{" + latex + "}"
                : latex;
    }
}
