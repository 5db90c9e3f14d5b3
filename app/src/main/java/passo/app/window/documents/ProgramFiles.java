package passo.app.window.documents;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.pipeline.Linker;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;

/**
 * The files of one program as they stand now, the main one first. Most programs have only that one.
 *
 * @param options where it is placed and started
 */
public record ProgramFiles(Document main, List<Member> members, Linker.Options options) {
    /**
     * One file.
     *
     * @param reference as {@link Document#reference} gives it
     * @param tab null unless it is open
     */
    public record Member(String reference, @Nullable Document tab) {
        /** Empty if it has never been saved. */
        public Optional<Path> path() {
            try {
                return Optional.of(Path.of(reference)).filter(Path::isAbsolute);
            } catch (InvalidPathException fromAnotherSystem) {
                return Optional.empty();
            }
        }

        public String name() {
            return path().map(Path::getFileName).map(Path::toString).orElse(reference);
        }
    }

    /** The document's place among the files, or -1. */
    public int indexOf(@Nullable Document document) {
        return document == null
                ? -1
                : members.stream().map(Member::tab).toList().indexOf(document);
    }

    public List<Document> tabs() {
        return members.stream()
                .flatMap(member -> Stream.ofNullable(member.tab()))
                .toList();
    }

    /** Those that are on disk; none unless the main one is. */
    public List<Path> paths() {
        return main.path().isEmpty()
                ? List.of()
                : members.stream().flatMap(member -> member.path().stream()).toList();
    }

    /** Whether a program was made of these files, and of the texts that the open ones have now. */
    public boolean areThoseOf(SourceText source) {
        List<SourceFile> files = source.files();
        return files.size() == members.size()
                && files.stream().allMatch(file -> {
                    Member member = members.get(file.index());
                    return member.tab() == null
                            ? file.name().startsWith(member.name())
                            : file.source().text().equals(member.tab().text());
                });
    }
}
