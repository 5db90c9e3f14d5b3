package passo.vm.machine;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The devices of one run. One may be found only when it is first used, but from then on the answer never changes. */
public interface Devices {
    Devices NONE = number -> null;

    /** Null if nothing is attached there. */
    @Nullable
    Device at(int number);

    /** The same devices for another run, on media of their own, so that what it writes reaches no file. */
    default Devices withoutWrites() {
        Map<Medium, Medium> copies = new HashMap<>();
        return number -> {
            Device device = at(number);
            if (device == null) {
                return null;
            }
            Medium copy = copies.computeIfAbsent(device.medium(), Medium::pristine);
            return new Device(copy, device.rules(), device.unreadable(), device.unwritable());
        };
    }
}
