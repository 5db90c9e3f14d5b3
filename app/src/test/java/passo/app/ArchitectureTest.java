package passo.app;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.AndFullName.Predicates.fullNameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import passo.compiler.registry.Target;

/** What each layer must not know. */
class ArchitectureTest {
    private static final String ONE_LANGUAGE = "passo.compiler.lang.*..";

    /** Every package of the VM but these belongs to one machine, so the rules cover a new machine as it arrives. */
    private static final DescribedPredicate<JavaClass> ONE_MACHINE = resideInAPackage("passo.vm.*..")
            .and(not(resideInAnyPackage(
                    "passo.vm.text", "passo.vm.bytecode", "passo.vm.machine", "passo.vm.debug", "passo.vm.registers")))
            .as("belong to one machine");

    private static JavaClasses product;

    @BeforeAll
    static void readTheProduct() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("passo");
    }

    private static void forbid(String layer, String... known) {
        noClasses()
                .that()
                .resideInAPackage(layer)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(known)
                .check(product);
    }

    @Test
    void theVmKnowsNoLanguageNoWindowAndNoFiles() {
        forbid("passo.vm..", "passo.compiler..", "passo.app..", "org.antlr..", "javafx..", "java.nio.file..");
        noClasses()
                .that()
                .resideInAPackage("passo.vm..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(RandomAccess)?File.*")
                .check(product);
    }

    @Test
    void theCompilerKnowsNoWindowAndNoCommandLine() {
        forbid("passo.compiler..", "passo.app..", "javafx..", "picocli..");
    }

    @Test
    void theAppKnowsNoLanguagesSyntax() {
        forbid("passo.app..", ONE_LANGUAGE, "passo.compiler.antlr..");
    }

    @Test
    void onlyTheListOfDialectsNamesALanguage() {
        noClasses()
                .that(not(resideInAPackage(ONE_LANGUAGE)))
                .and()
                .resideOutsideOfPackage("passo.compiler.antlr")
                .and()
                .doNotHaveSimpleName("Dialects")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ONE_LANGUAGE, "passo.compiler.antlr")
                .check(product);
        slices().matching("passo.compiler.lang.(*)..")
                .should()
                .notDependOnEachOther()
                .check(product);
    }

    @Test
    void theDebuggerKnowsNoOneMachine() {
        noClasses()
                .that()
                .resideInAnyPackage("passo.vm", "passo.vm.machine", "passo.vm.debug")
                .should()
                .dependOnClassesThat(ONE_MACHINE.or(resideInAnyPackage("passo.vm.bytecode", "passo.vm.registers")))
                .check(product);
    }

    @Test
    void theViewsTheVerbsAndTheLibraryKnowNoOneMachine() {
        noClasses()
                .that()
                .resideInAnyPackage("passo.app..", "passo.compiler")
                .should()
                .dependOnClassesThat(
                        ONE_MACHINE.or(resideInAnyPackage("passo.compiler.assembler..", "passo.compiler.codegen.*..")))
                .check(product);
    }

    /**
     * Naming a target is another way to ask for its machine. Executables are made from C or LLVM IR, so those two are
     * named.
     */
    @Test
    void theAppNamesNoMachinesTarget() {
        for (Target target : EnumSet.complementOf(EnumSet.of(Target.C, Target.LLVM))) {
            noClasses()
                    .that()
                    .resideInAPackage("passo.app..")
                    .should()
                    .accessField(Target.class, target.name())
                    .check(product);
        }
    }

    @Test
    void noMachineKnowsAnother() {
        slices().matching("passo.vm.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), not(ONE_MACHINE))
                .check(product);
    }

    @Test
    void theTextbookInterpreterStandsAlone() {
        forbid(
                "passo.vm.stack",
                "passo.vm.stack.jit",
                "passo.vm.stack.debug",
                "passo.vm.debug",
                "java.lang.classfile..");
    }

    @Test
    void onlyTheWindowLoadsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("passo.app.window..", "passo.app")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "passo.app.window..")
                .check(product);
    }

    /** The exceptions write only to a private temporary directory or file, or to the settings directory. */
    @Test
    void onlyTheFilesPackageWritesToUserPaths() {
        String fileMutators = "java\\.nio\\.file\\.Files\\.(write|writeString|newOutputStream|newBufferedWriter"
                + "|newByteChannel|copy|move|createFile|createLink|createSymbolicLink)\\(.*"
                + "|java\\.nio\\.channels\\.\\w*FileChannel\\.open\\(.*"
                + "|java\\.io\\.(FileWriter|RandomAccessFile)\\.<init>.*"
                + "|java\\.io\\.(FileOutputStream|PrintWriter|PrintStream)\\.<init>"
                + "\\((java\\.io\\.File|java\\.lang\\.String)[,)].*"
                + "|java\\.io\\.File\\.(renameTo|createNewFile)\\(.*"
                + "|java\\.lang\\.ProcessBuilder(\\$Redirect\\.(to|appendTo)|\\.redirect(Output|Error))"
                + "\\(java\\.io\\.File\\)"
                + "|javax\\.imageio\\.ImageIO\\.write\\(.*java\\.io\\.File\\)";
        noClasses()
                .that()
                .resideOutsideOfPackages("passo.app.files", "passo.app.storage", "passo.app.processes")
                .and()
                .haveNameNotMatching(".*\\.(NativeCode|NativeCompiler|AotTraining)")
                .should()
                .callCodeUnitWhere(target(fullNameMatching(fileMutators)))
                .check(product);
    }

    @Test
    void resourcesHoldNoCode() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../resources/src/main"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".java")))
                    .containsExactly("module-info.java");
        }
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        for (String module : List.of("vm", "compiler-core", "app")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java/passo"))) {
                assertThat(files.filter(file -> file.toString().endsWith(".java"))
                                .map(Path::getParent)
                                .distinct())
                        .isNotEmpty()
                        .allSatisfy(folder ->
                                assertThat(folder.resolve("package-info.java")).exists());
            }
        }
    }

    @Test
    void noPartOfTheWindowKnowsTheWhole() {
        forbid("passo.app.window.*..", "passo.app.window");
        forbid("passo.app.window.controls", "passo.app.window.documents", "passo.app.window.run");
        forbid("passo.app.window.documents", "passo.app.window.run");
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("passo.(**)").should().beFreeOfCycles().check(product);
    }
}
