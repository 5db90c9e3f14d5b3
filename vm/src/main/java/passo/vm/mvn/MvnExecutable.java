package passo.vm.mvn;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import passo.vm.debug.DebugTarget;
import passo.vm.debug.Executable;
import passo.vm.debug.StopPoints;
import passo.vm.machine.Devices;
import passo.vm.machine.Input;
import passo.vm.machine.Machine;
import passo.vm.machine.MachineModel;
import passo.vm.machine.Output;

/** An image of the MVN's memory as a program that can be run and debugged, with the files attached to it. */
public record MvnExecutable(MvnImage image, Devices devices) implements Executable {
    public MvnExecutable(MvnImage image) {
        this(image, Devices.NONE);
    }

    @Override
    public MachineModel model() {
        return MvnModel.MVN;
    }

    @Override
    public Executable withDevices(Devices attached) {
        return new MvnExecutable(image, attached);
    }

    @Override
    public Executable withoutDeviceWrites() {
        return withDevices(devices.withoutWrites());
    }

    @Override
    public Machine load(Input input, Output output) {
        return newMachine(input, output);
    }

    @Override
    public DebugTarget loadForDebugging(Input input, Output output) {
        return new MvnTarget(newMachine(input, output), image, stops());
    }

    private MvnMachine newMachine(Input input, Output output) {
        return new MvnMachine(image, new MvnDevices(devices, input, output));
    }

    /** Where no word was loaded there is no statement to finish, so each such address is a stop of its own. */
    @Override
    public StopPoints stops() {
        int addresses = MvnImage.BYTES + 1;
        BitSet statements = new BitSet();
        statements.set(0, addresses);
        NavigableMap<Integer, Integer> byLine = new TreeMap<>();
        for (MvnImage.Word word : image.words()) {
            statements.set(word.address(), word.startsStatement());
            if (word.startsStatement()) {
                byLine.putIfAbsent(image.source().lineOf(word.span().start()), word.address());
            }
        }
        return StopPoints.ofMachineCode(addresses, statements, byLine);
    }
}
