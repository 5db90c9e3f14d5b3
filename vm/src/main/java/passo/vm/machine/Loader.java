package passo.vm.machine;

/** A program for some machine, which can be loaded any number of times. */
public interface Loader {
    MachineModel model();

    /** A new machine that stands before the program's first instruction. */
    Machine load(Input input, Output output);
}
