package passo.compiler.highlight;

import java.util.List;

/** Rich text. It has no fragments, so an excerpt is a whole document too. */
final class Rtf {
    private static final List<TokenStyle> COLOUR_TABLE = List.of(TokenStyle.values());

    private Rtf() {}

    static String of(List<StyledText> runs) {
        StringBuilder rtf =
                new StringBuilder("{\\rtf1\\ansi\\deff0{\\fonttbl{\\f0\\fmodern Courier New;}}\n{\\colortbl;");
        for (TokenStyle style : COLOUR_TABLE) {
            rtf.append("\\red" + (style.rgb >> 16) + "\\green" + (style.rgb >> 8 & 0xFF) + "\\blue" + (style.rgb & 0xFF)
                    + ";");
        }
        rtf.append("}\n\\deftab480\\f0\\fs20\n");
        for (StyledText run : runs) {
            String emphasis = switch (run.style()) {
                case KEYWORD -> "\\b";
                case COMMENT -> "\\i";
                case ERROR -> "\\ul";
                default -> "";
            };
            rtf.append("{\\cf" + (COLOUR_TABLE.indexOf(run.style()) + 1) + emphasis + " ");
            run.text().chars().forEach(unit -> rtf.append(escaped(unit)));
            rtf.append('}');
        }
        return rtf.append("}\n").toString();
    }

    /** Beyond ASCII, each UTF-16 unit is a signed number followed by a stand-in for readers that know no Unicode. */
    private static String escaped(int unit) {
        return switch (unit) {
            case '\\', '{', '}' -> "\\" + (char) unit;
            case '\n' -> "\\par\n";
            case '\t' -> "\\tab ";
            default -> unit > '~' ? "\\u" + (short) unit + "?" : Character.toString(unit);
        };
    }
}
