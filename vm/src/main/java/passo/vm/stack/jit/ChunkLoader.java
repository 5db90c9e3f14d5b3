package passo.vm.stack.jit;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Loads the classes that {@link ChunkWriter} makes. The latest are kept, so that running a program again, on its next
 * test say, finds them already compiled by HotSpot. A chunk has no state, so threads may share it.
 */
final class ChunkLoader {
    private static final int KEPT = 256;

    /** By class file, the least recently used first. */
    private static final Map<ByteBuffer, Chunk> LOADED = new LinkedHashMap<>(KEPT, 1, true);

    private ChunkLoader() {}

    static synchronized Chunk load(byte[] classFile) {
        Chunk chunk = LOADED.computeIfAbsent(ByteBuffer.wrap(classFile), absent -> define(classFile));
        if (LOADED.size() > KEPT) {
            LOADED.remove(LOADED.keySet().iterator().next());
        }
        return chunk;
    }

    private static Chunk define(byte[] classFile) {
        try {
            Class<?> defined =
                    MethodHandles.lookup().defineHiddenClass(classFile, true).lookupClass();
            return (Chunk) defined.getConstructor().newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a chunk is written with a public constructor", impossible);
        }
    }
}
