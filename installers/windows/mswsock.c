/* Replaces mswsock.dll in the Wine prefixes of the build and the check; no package contains it.
 *
 * To copy one file to another, the JDK first calls TransmitFile, and uses read and write if that reports WSAENOTSOCK, as
 * Windows does. Wine 8 reports another error, which makes jpackage fail. */
#include <winsock2.h>

__declspec(dllexport) BOOL WINAPI TransmitFile(
    SOCKET socket, HANDLE file, DWORD byte_count, DWORD block_size, OVERLAPPED *overlapped, void *buffers, DWORD flags) {
    SetLastError(WSAENOTSOCK);
    return FALSE;
}
