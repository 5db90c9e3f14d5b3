/* hold FILE SHARING MILLISECONDS: keeps a file open, as a virus scanner does. SHARING is 0 for none, 3 for all but renaming. */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

int main(int count, char **words) {
    if (count != 4
            || CreateFileA(words[1], GENERIC_READ, atoi(words[2]), NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE) {
        return 1;
    }
    puts("held");
    fflush(stdout);
    Sleep(atoi(words[3]));
    return 0;
}
