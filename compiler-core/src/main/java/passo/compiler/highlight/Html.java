package passo.compiler.highlight;

import java.util.HexFormat;
import java.util.List;

/** Styles are inline and the text is ASCII, because a clipboard keeps neither a style sheet nor an encoding. */
final class Html {
    private Html() {}

    static String page(String title, String body) {
        return """
                <!DOCTYPE html>
                <html>
                <head>
                <meta charset="utf-8">
                <title>%s</title>
                </head>
                <body>
                %s
                </body>
                </html>
                """.formatted(escaped(title), body);
    }

    static String of(List<StyledText> runs) {
        // A browser drops the line end that directly follows the tag, so it is given one to drop.
        StringBuilder html = new StringBuilder("<pre style=\"font-family:Consolas,'DejaVu Sans Mono',monospace;"
                + "tab-size:4;background:#ffffff;" + css(TokenStyle.PLAIN) + "\">\n");
        for (StyledText run : runs) {
            String text = escaped(run.text());
            html.append(
                    run.style() == TokenStyle.PLAIN
                            ? text
                            : "<span style=\"" + css(run.style()) + "\">" + text + "</span>");
        }
        return html.append("</pre>").toString();
    }

    private static String css(TokenStyle style) {
        String emphasis = switch (style) {
            case KEYWORD -> ";font-weight:bold";
            case COMMENT -> ";font-style:italic";
            case ERROR -> ";text-decoration:underline";
            case PLAIN, NUMBER, TEXT -> "";
        };
        return "color:#" + HexFormat.of().toHexDigits(style.rgb, 6) + emphasis;
    }

    private static String escaped(String text) {
        StringBuilder html = new StringBuilder();
        for (int character : text.codePoints().toArray()) {
            html.append(
                    switch (character) {
                        case '&' -> "&amp;";
                        case '<' -> "&lt;";
                        case '>' -> "&gt;";
                        case '"' -> "&quot;";
                        default -> character > '~' ? "&#" + character + ";" : Character.toString(character);
                    });
        }
        return html.toString();
    }
}
