// From source text to code. Only passo.compiler is public; the app reaches the rest from the class path.
@SuppressWarnings({"requires-automatic", "module"})
module passo.compiler {
    requires transitive passo.vm;
    requires passo.resources;
    requires org.antlr.antlr4.runtime;

    exports passo.compiler;
}
