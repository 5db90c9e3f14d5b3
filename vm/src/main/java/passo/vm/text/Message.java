package passo.vm.text;

import java.util.List;

/** Something to tell the user, not yet in any human language. An argument may itself be a message, or a list. */
public record Message(String key, List<Object> arguments) {
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }
}
