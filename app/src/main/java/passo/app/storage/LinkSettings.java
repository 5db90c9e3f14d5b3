package passo.app.storage;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import passo.compiler.pipeline.Linker;

/**
 * How a main file is linked. The addresses are kept as they were typed, and are empty for the usual ones.
 *
 * @param modules the others, in order: each is an absolute path, or the name of a tab that has no file
 */
public record LinkSettings(List<String> modules, String base, String start) {
    public static final LinkSettings NONE = new LinkSettings(List.of(), "", "");

    public LinkSettings {
        modules = List.copyOf(requireNonNullElse(modules, List.of()));
        base = requireNonNullElse(base, "");
        start = requireNonNullElse(start, "");
    }

    public LinkSettings withModules(List<String> others) {
        return new LinkSettings(others, base, start);
    }

    public LinkSettings withBase(String address) {
        return new LinkSettings(modules, address, start);
    }

    public LinkSettings withStart(String address) {
        return new LinkSettings(modules, base, address);
    }

    public Linker.Options options(Linker linker) {
        return new Linker.Options(linker.address(base).orElse(0), linker.address(start));
    }

    public boolean hasAddresses() {
        return !base.isEmpty() || !start.isEmpty();
    }
}
