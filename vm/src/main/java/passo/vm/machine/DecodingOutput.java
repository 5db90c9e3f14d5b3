package passo.vm.machine;

/** A console for people to read: the bytes that a machine writes are printed as text, without their padding zeros. */
public abstract class DecodingOutput implements Output {
    private ByteDecoder decoder = new ByteDecoder();

    @Override
    public final void write(int octet) {
        if (octet != 0) {
            print(decoder.decode(octet));
        }
    }

    @Override
    public final void endOfBytes() {
        print(decoder.finish());
    }

    /** The start of a character whose other bytes have not come yet. A console that goes back must keep it. */
    protected final String waitingBytes() {
        return decoder.waiting();
    }

    protected final void restoreWaitingBytes(String waiting) {
        decoder = new ByteDecoder(waiting);
    }
}
