// The machines and their debugger. Only passo.vm is public; the rest serves Passo's own modules.
@SuppressWarnings("module")
module passo.vm {
    requires static transitive org.jspecify;

    exports passo.vm;
    exports passo.vm.bytecode to
            passo.compiler;
    exports passo.vm.debug to
            passo.compiler;
    exports passo.vm.machine to
            passo.compiler;
    exports passo.vm.mips to
            passo.compiler;
    exports passo.vm.mvn to
            passo.compiler;
    exports passo.vm.registers to
            passo.compiler;
    exports passo.vm.stack to
            passo.compiler;
    exports passo.vm.stack.debug to
            passo.compiler;
    exports passo.vm.text to
            passo.compiler;
    exports passo.vm.tm to
            passo.compiler;
}
