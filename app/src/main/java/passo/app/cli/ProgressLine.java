package passo.app.cli;

import passo.vm.text.Message;

/** One line of a terminal, which is rewritten each time and erased at the end. A file or a pipe gets nothing. */
final class ProgressLine implements AutoCloseable {
    private final Request request;
    private int width;

    ProgressLine(Request request) {
        this.request = request;
    }

    void show(Message progress) {
        if (request.terminal().interactive()) {
            String line = request.wording().say(progress);
            request.terminal().complain("\r" + line + " ".repeat(Math.max(0, width - line.length())));
            width = line.length();
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            request.terminal().complain("\r" + " ".repeat(width) + "\r");
        }
    }
}
