package passo.vm.mvn;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.vm.machine.Device;
import passo.vm.machine.DeviceList;

/**
 * The {@code disp.lst} of the course's simulators. A disk's line is {@code 3 UNIT [CLASS] FILE MODE}. Only the Java
 * simulators write a class, so it also tells whose rules the program expects.
 */
final class DiskList implements DeviceList {
    private static final int FIRST_DISK = 0x300;
    private static final int LAST_DISK = 0x3FF;
    private static final Pattern DISK = Pattern.compile(
            "3\\h++(?<unit>[0-9]{1,9})\\h++(?<class>\\H++\\h++)?(?<file>\\H++)\\h++(?<mode>[lebLEB])\\H*+\\h*+");

    @Override
    public String fileName() {
        return "disp.lst";
    }

    @Override
    public boolean covers(int number) {
        return FIRST_DISK <= number && number <= LAST_DISK;
    }

    @Override
    public String nameOf(int number) {
        return MvnOpcode.operandHex(number);
    }

    @Override
    public Optional<Entry> find(String text, int number) {
        return text.lines()
                .map(line -> DISK.matcher(line.strip()))
                .filter(disk -> disk.matches() && FIRST_DISK + Integer.parseInt(disk.group("unit")) == number)
                .reduce((earlier, later) -> later)
                .map(DiskList::entryOf);
    }

    /** The modes are {@code l} for leitura, {@code e} for escrita and {@code b} for both. */
    private static Entry entryOf(Matcher disk) {
        boolean reads = !disk.group("mode").equalsIgnoreCase("e");
        boolean writes = !disk.group("mode").equalsIgnoreCase("l");
        Device.Rules rules = disk.group("class") == null
                ? new Device.Rules(reads, true, Device.PastTheEnd.ZERO)
                : new Device.Rules(true, true, Device.PastTheEnd.ONES);
        return new Entry(disk.group("file"), reads, writes, rules);
    }
}
