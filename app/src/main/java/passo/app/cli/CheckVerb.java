package passo.app.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import passo.app.files.UserException;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.lang.Lazy;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.LinkMap;
import passo.compiler.pipeline.Linker;

/**
 * Reports the errors and warnings of any number of files. One that cannot be read does not stop the others. Each is
 * checked on its own, except that a module may import what another of them exports.
 */
final class CheckVerb implements Verb {
    @Override
    public void declare(Options options) {
        options.arguments("FILE", "1..*").choice("--format", "text", "json", "course");
    }

    @Override
    public int run(Request request) {
        String format = request.choice("--format");
        // A wrong --lang is refused here, once, and not again for each file.
        request.chosenDialect();
        List<String> reports = new ArrayList<>();
        Supplier<Set<String>> exports = Lazy.of(() -> exportsOfAll(request));
        int status = Exit.DONE;
        for (String path : request.arguments()) {
            try {
                Request.Source source = amongTheOthers(request.source(path), exports);
                switch (format) {
                    case "json" ->
                        reports.add(Json.of(json -> write(source, request.wording(), json))
                                .strip());
                    case "course" -> request.terminal().print(inCourseFormat(source, request.wording()));
                    default -> request.report(source);
                }
                status = Math.max(status, source.compileResult().hasErrors() ? Exit.COMPILE_ERROR : Exit.DONE);
            } catch (UserException problem) {
                request.terminal().complain(Cli.explain(problem.reason(), request.wording()));
                status = Exit.BAD_REQUEST;
            }
        }
        if (format.equals("json")) {
            request.terminal().print("{\"files\":[" + String.join(",", reports) + "]}\n");
        }
        return status;
    }

    private static Request.Source amongTheOthers(Request.Source source, Supplier<Set<String>> exports) {
        CompileResult alone = source.compileResult();
        if (alone.linkMap().filter(LinkMap::hasUnresolvedImports).isEmpty()) {
            return source;
        }
        Linker linker = source.dialect().linker().orElseThrow();
        return new Request.Source(
                source.paths(), source.dialect(), linker.check(alone.source().text(), exports.get()));
    }

    private static Set<String> exportsOfAll(Request request) {
        Set<String> names = new HashSet<>();
        for (String path : request.arguments()) {
            try {
                request.source(path).compileResult().linkMap().stream()
                        .flatMap(map -> map.modules().stream())
                        .flatMap(module -> module.exports().stream())
                        .forEach(export -> names.add(export.name()));
            } catch (UserException unreadable) {
                // It is reported in its own turn.
            }
        }
        return names;
    }

    private static String inCourseFormat(Request.Source source, Wording wording) {
        return source.inCourseFormat("check", (course, submission) -> course.check(submission, wording));
    }

    private static void write(Request.Source source, Wording wording, JsonWriter json) throws IOException {
        json.beginObject()
                .name("file")
                .value(source.path())
                .name("language")
                .value(source.dialect().id())
                .name("diagnostics")
                .beginArray();
        for (Diagnostic found : source.compileResult().diagnostics()) {
            json.beginObject()
                    .name("severity")
                    .value(found.isError() ? "error" : "warning")
                    .name("phase")
                    .value(found.phase().name().toLowerCase(Locale.ROOT));
            Json.writeSpan(json, source.compileResult().source(), found.span());
            json.name("message")
                    .value(wording.say(found.message()))
                    .name("hint")
                    .value(wording.hint(found))
                    .endObject();
        }
        json.endArray().endObject();
    }
}
