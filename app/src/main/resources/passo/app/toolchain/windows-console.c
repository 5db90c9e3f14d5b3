/*
 * Linked into every executable that is built on Windows. The generated C reads and writes UTF-8, as it does on any
 * system, but a console of Windows has a code page of its own. This is a file apart so that the thousands of names in
 * windows.h cannot clash with the student's.
 */
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

enum { LONGEST_PIECE = 4096, CTRL_Z = 26 };

static UINT old_code_page;

static int is_console(DWORD stream) {
    DWORD mode;
    return GetConsoleMode(GetStdHandle(stream), &mode);
}

static void restore_code_page(void) {
    fflush(NULL);
    SetConsoleOutputCP(old_code_page);
}

/* Ctrl+C ends the program without calling what atexit was given. */
static BOOL WINAPI restore_on_ctrl_c(DWORD event) {
    (void) event;
    SetConsoleOutputCP(old_code_page);
    return FALSE;
}

/* A console must get each character whole, so the output waits in a buffer, and this keeps that wait short. */
static DWORD WINAPI keep_flushing(void *unused) {
    (void) unused;
    for (;;) {
        Sleep(20);
        fflush(stdout);
    }
    return 0;
}

static void prepare(FILE *stream, DWORD handle) {
    /* The library then passes on the very bytes that the VM would write, with no \r added and no conversion. */
    _setmode(_fileno(stream), _O_BINARY);
    if (is_console(handle)) {
        setvbuf(stream, NULL, _IOFBF, LONGEST_PIECE);
    }
}

__attribute__((constructor)) static void before_main(void) {
    prepare(stdout, STD_OUTPUT_HANDLE);
    prepare(stderr, STD_ERROR_HANDLE);
    if (is_console(STD_OUTPUT_HANDLE) || is_console(STD_ERROR_HANDLE)) {
        old_code_page = GetConsoleOutputCP();
        SetConsoleOutputCP(CP_UTF8);
        atexit(restore_code_page);
        SetConsoleCtrlHandler(restore_on_ctrl_c, TRUE);
        CreateThread(NULL, 0, keep_flushing, NULL, 0, NULL);
    }
}

/* Takes the place of the library's. Before Windows 11 a console cannot be read in UTF-8, only in UTF-16. */
int getchar(void) {
    static char bytes[3 * LONGEST_PIECE];
    static int length, position, from_console = -1;
    if (from_console < 0) {
        from_console = is_console(STD_INPUT_HANDLE);
    }
    if (!from_console) {
        return getc(stdin);
    }
    if (position == length) {
        wchar_t typed[LONGEST_PIECE];
        DWORD count = 0;
        if (!ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), typed, LONGEST_PIECE, &count, NULL) || count == 0
                || typed[0] == CTRL_Z) {
            return EOF;
        }
        length = WideCharToMultiByte(CP_UTF8, 0, typed, count, bytes, sizeof bytes, NULL, NULL);
        position = 0;
    }
    return (unsigned char) bytes[position++];
}
