/**
 * Win32 calls, through {@code java.lang.foreign}, for what the JDK lacks on Windows. The entry point is
 * {@link passo.app.windows.Windows}, which may be called on any system.
 */
package passo.app.windows;
