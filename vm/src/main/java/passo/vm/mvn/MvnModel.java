package passo.vm.mvn;

import java.util.Optional;
import java.util.OptionalInt;
import passo.vm.machine.DeviceList;
import passo.vm.machine.MachineModel;

/** What the rest of Passo may ask about the MVN. */
public enum MvnModel implements MachineModel {
    MVN;

    @Override
    public String id() {
        return "mvn";
    }

    @Override
    public boolean readsBytes() {
        return true;
    }

    @Override
    public int bytesPerRead() {
        return 2;
    }

    @Override
    public boolean showsRegistersAndMemory() {
        return true;
    }

    @Override
    public boolean canDump() {
        return true;
    }

    @Override
    public boolean hasDevices() {
        return true;
    }

    /** A type digit and a two-digit unit, in hexadecimal. The first keyboard and monitor are always the console. */
    @Override
    public OptionalInt deviceNumber(String name) {
        if (!name.matches("[0-3][0-9A-Fa-f]{2}")) {
            return OptionalInt.empty();
        }
        int number = Integer.parseInt(name, 16);
        return MvnDevices.isConsole(number) ? OptionalInt.empty() : OptionalInt.of(number);
    }

    @Override
    public Optional<DeviceList> deviceList() {
        return Optional.of(new DiskList());
    }

    @Override
    public String address(int pc) {
        return MvnOpcode.hex(pc);
    }
}
