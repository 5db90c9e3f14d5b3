package passo.app.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each mailbox stands for a copy of Passo. {@code SeparateProcessTest} has real ones. */
class MailboxTest {
    private static final Mailbox.Letter LETTER = new Mailbox.Letter(List.of("/aulas/João\n\"1\".cm"), "l", "pt");
    private static final Duration PATIENT = Duration.ofMinutes(1);
    private static final Duration HASTY = Duration.ofMillis(40);

    @TempDir
    Path home;

    private final List<Mailbox.Letter> received = new ArrayList<>();

    private Mailbox firstCopy() {
        Mailbox first = new Mailbox(home, "desk", PATIENT);
        assertThat(first.handOver(LETTER)).isFalse();
        return first;
    }

    /** The first copy keeps collecting until the second has its answer. */
    private boolean isTaken(Mailbox first, boolean windowAnswers, Mailbox second) {
        CompletableFuture<Boolean> taken = CompletableFuture.supplyAsync(() -> second.handOver(LETTER));
        while (!taken.isDone()) {
            first.collect(() -> windowAnswers, received::add);
        }
        first.collect(() -> true, received::add);
        return taken.join();
    }

    @Test
    void theFirstCopyGetsTheLetterOnce() {
        assertThat(isTaken(firstCopy(), true, new Mailbox(home, "desk", PATIENT)))
                .isTrue();
        assertThat(received).containsExactly(LETTER);
        assertThat(home.resolve("mailbox").toFile().list()).containsExactly("lock");
    }

    @Test
    void aLetterToAStuckWindowIsTakenBackAndItsSenderDoesNotBecomeTheFirst() {
        Mailbox first = firstCopy();
        Mailbox second = new Mailbox(home, "desk", HASTY);
        assertThat(isTaken(first, false, second)).isFalse();
        assertThat(received).isEmpty();
        assertThat(first.isFirst()).isTrue();
        assertThat(second.isFirst()).isFalse();
    }

    @Test
    void aWindowOnAnotherDesktopGetsNothing() {
        assertThat(isTaken(firstCopy(), true, new Mailbox(home, "other desk", HASTY)))
                .isFalse();
        assertThat(received).isEmpty();
    }

    @Test
    void aSenderBecomesTheFirstWhenThatOneEnds() throws IOException {
        Path folder = Files.createDirectories(home.resolve("mailbox"));
        ProcessLock first = ProcessLock.take(folder.resolve("lock")).orElseThrow();
        Mailbox second = new Mailbox(home, "desk", Duration.ofDays(1));
        CompletableFuture<Boolean> taken = CompletableFuture.supplyAsync(() -> second.handOver(LETTER));
        while (Stream.of(folder.toFile().list()).noneMatch(name -> name.endsWith(".letter"))) {
            Thread.onSpinWait();
        }
        first.close();
        assertThat(taken.join()).isFalse();
        assertThat(second.isFirst()).isTrue();
    }

    @Test
    void whereTheFolderCannotBeMadeEachCopyIsOnItsOwn() throws IOException {
        Mailbox mailbox = new Mailbox(Files.createFile(home.resolve("no folder")), "desk", PATIENT);
        assertThat(mailbox.handOver(LETTER)).isFalse();
        assertThat(mailbox.isFirst()).isTrue();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFolderIsClosedToOtherUsersEvenIfItWasOpen() throws IOException {
        Path folder = Files.createDirectories(home.resolve("mailbox"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        firstCopy();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                .isEqualTo("rwx------");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void mailboxAclGrantsAccessOnlyToTheCurrentUser() throws IOException {
        firstCopy();
        assertThat(Files.getFileAttributeView(home.resolve("mailbox"), AclFileAttributeView.class)
                        .getAcl())
                .singleElement()
                .satisfies(entry ->
                        assertThat(entry.principal().getName()).endsWithIgnoringCase(System.getProperty("user.name")));
    }
}
