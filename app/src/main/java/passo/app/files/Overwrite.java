package passo.app.files;

/** Which existing file an {@link OutputFile} may replace. No policy lets it replace an input or another output. */
public enum Overwrite {
    /** None: the file must be new. */
    NEVER,

    /** Any, because the user chose this path, on the command line or in a save dialog. */
    NAMED_BY_USER,

    /** Only an unmodified executable that Passo built at this path. For a name derived from the source's. */
    OWN_EXECUTABLE,

    /** Only a blank file, or the unmodified output of an earlier run. For a name taken from a device list. */
    OWN_DEVICE_OUTPUT;

    boolean usesRegistry() {
        return this == OWN_EXECUTABLE || this == OWN_DEVICE_OUTPUT;
    }
}
