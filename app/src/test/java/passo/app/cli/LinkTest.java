package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkTest extends InFolder {
    @BeforeEach
    void writeModules() throws IOException {
        write("main.asm", "HALF <\n & /0\ngo LD n\n SC HALF\n PD /100\n HM go\nn K /82\n");
        write("lib.asm", "HALF >\n & /0\nHALF K /0\n / n\n RS HALF\nn K =2\n");
    }

    @Test
    void runsAndBuildsModulesAtABase() {
        assertThat(passo("run /main.asm /lib.asm --base 200")).isEqualTo(Invocation.done("\0A"));
        assertThat(passo("build /main.asm /lib.asm --target mvn --base 0x200 -o /all.mvn")
                        .status())
                .isZero();
        assertThat(folder.resolve("all.mvn")).content().startsWith("0000 0000\n0200 8208\n0202 A20A\n");
        assertThat(passo("run /all.mvn").err()).contains("runtime error", "--start 200");
        assertThat(passo("run /all.mvn --start 200")).isEqualTo(Invocation.done("\0A"));
    }

    @Test
    void errorsNameTheirOwnFileAndLine() throws IOException {
        write("bad.asm", "HALF >\n & /0\nHALF K /0\n / zero\n");
        assertThat(passo("run /main.asm /bad.asm").err()).startsWith("bad.asm:4:4: error: the label `zero`");
        write("bad.asm", "HALF >\n & /0\nHALF K /0\n / zero\nzero K =0");
        Invocation failed = passo("run /main.asm /bad.asm");
        assertThat(failed.err()).startsWith("bad.asm:4:2: runtime error: division by zero");
        assertThat(failed.status()).isEqualTo(Exit.RUNTIME_ERROR);
    }

    @Test
    void checkAcceptsAnImportThatAnotherOfItsFilesExports() {
        assertThat(passo("check /lib.asm")).isEqualTo(Invocation.done(""));
        assertThat(passo("check /main.asm /lib.asm")).isEqualTo(Invocation.done(""));
        assertThat(passo("check /main.asm").err()).startsWith("main.asm:1:1: error: no module exports `HALF`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            run /main.asm /lib.asm --base 1000                → --base takes a hexadecimal address
            run /main.asm /lib.asm --start go                 → --start takes a hexadecimal address
            run /main.asm /a.cm                               → cannot be linked with MVN modules
            run /a.cm /lib.asm                                → one too many
            run /a.cm --base 10                               → --base is only for MVN programs
            run /main.asm /gone.asm                           → it does not exist
            build /main.asm /lib.asm --target mvn -o /lib.asm → the same file as the input
            """)
    void refusesWhatCannotBeLinked(String line, String complaint) throws IOException {
        write("a.cm", DOUBLER);
        Invocation refused = passo(line);
        assertThat(refused.err()).contains(complaint);
        assertThat(refused.status()).isEqualTo(Exit.BAD_REQUEST);
    }

    @Test
    void theDebuggerCrossesModulesBothWaysAndKeepsTheirLabelsApart() {
        String commands =
                "b 8\nb x:1\nb lib.asm:4 if n == 2\np n\nc\nbt\np n\np main.asm:n\nuntil 5\nrs 2\ninfo globals\n";
        assertThat(passo("debug /main.asm /lib.asm", commands).out()).isEqualTo("""
                main.asm:3  go LD n
                there is no code at or after line 8 of main.asm
                `x` is not one of the modules; write main.asm or lib.asm
                Breakpoint 1 at line 4 of lib.asm, if n == 2
                n = 130 (/0082)
                Breakpoint 1
                lib.asm:4  / n
                #0  HALF()  lib.asm:4
                #1  program  main.asm:4
                n = 2 (/0002)
                main.asm:n = 130 (/0082)
                lib.asm:5  RS HALF
                Breakpoint 1
                lib.asm:4  / n
                main.asm:n = 130 (/0082)
                HALF = 4 (/0004)
                lib.asm:n = 2 (/0002)
                """);
    }
}
