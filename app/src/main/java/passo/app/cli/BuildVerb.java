package passo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import passo.app.files.Overwrite;
import passo.app.files.UserException;
import passo.app.toolchain.NativeCompiler;
import passo.compiler.codegen.GeneratedCode;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Target;
import passo.vm.text.Message;

/** Generates code. */
final class BuildVerb implements Verb {
    @Override
    public void declare(Options options) {
        Stream<String> generated = Stream.of(Target.values()).map(Target::id);
        Stream<String> compiledFromC =
                Stream.of(NativeCompiler.Product.values()).map(NativeCompiler.Product::id);
        options.modules()
                .choice("--target", Stream.concat(generated, compiledFromC).toArray(String[]::new))
                .value("-o", "OUT");
    }

    @Override
    public int run(Request request) {
        request.required("--target");
        String id = request.choice("--target");
        Request.Source source = Modules.link(request);
        Optional<Target> target = Target.withId(id);
        // An executable and native assembly are made from the C.
        Target generator = target.orElse(Target.C);
        if (!generator.appliesTo(source.compileResult())) {
            Message refusal =
                    generator.refusalOf(source.analysis("--target " + id).language());
            throw new UserException(refusal.key(), refusal.arguments().toArray());
        }
        if (!request.report(source)) {
            return Exit.COMPILE_ERROR;
        }
        if (target.isPresent()) {
            return generate(request, source, target.get());
        }
        NativeCompiler.Product product = id.equals(NativeCompiler.Product.EXECUTABLE.id())
                ? NativeCompiler.Product.EXECUTABLE
                : NativeCompiler.Product.ASSEMBLY;
        buildNative(request, source, source.analysis("--target " + id), product);
        return Exit.DONE;
    }

    private static int generate(Request request, Request.Source source, Target target) {
        CompileResult program = source.compileResult();
        GeneratedCode code = target.generate(program, source.fileName(), request.wording());
        if (!code.errors().isEmpty()) {
            request.terminal().complain(DiagnosticText.of(source, code.errors(), request.wording()));
            return Exit.COMPILE_ERROR;
        }
        request.deliver(code.text());
        return Exit.DONE;
    }

    /** An executable is no text, so without {@code -o} it goes beside its source. */
    private static void buildNative(
            Request request, Request.Source source, Analysis analysis, NativeCompiler.Product product) {
        NativeCompiler compiler = NativeCompiler.find(product);
        if (product == NativeCompiler.Product.ASSEMBLY) {
            request.deliver(new String(compiler.compile(analysis, source.fileName(), request.wording()), UTF_8));
            return;
        }
        Optional<Path> chosen = request.value("-o").map(Path::of);
        Path output = chosen.orElseGet(() -> product.beside(Path.of(source.path())));
        Overwrite overwrite = chosen.isPresent() ? Overwrite.NAMED_BY_USER : Overwrite.OWN_EXECUTABLE;
        compiler.build(analysis, source.fileName(), request.wording(), request.addOutput(output, overwrite));
        if (chosen.isEmpty()) {
            request.terminal()
                    .complain(request.wording().say("toolchain.built", DiagnosticText.printable(output.toString()))
                            + "\n");
        }
    }
}
