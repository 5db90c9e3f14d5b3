/* A compiler for the checks of test-compiler. It does what its source says, and then copies it by way of a file with a
 * fixed name. Without a source it sleeps, which makes it its own stray child. */
#include <process.h>
#include <stdio.h>
#include <string.h>
#include <windows.h>

static void copy_line(const char *from, char *line, int size, FILE *to) {
    FILE *file = fopen(from, "r");
    fputs(fgets(line, size, file), to);
    fclose(file);
}

int main(int count, char **words) {
    char line[100];
    if (count < 2) Sleep(INFINITE);
    FILE *scratch = fopen("scratch.txt", "w");
    copy_line(words[1], line, sizeof line, scratch);
    fclose(scratch);
    Sleep(500);
    if (strstr(line, "hang")) Sleep(INFINITE);
    if (strstr(line, "crash")) *(volatile int *) NULL = 0;
    if (strstr(line, "child")) _spawnl(_P_NOWAIT, words[0], "\"meu compilador\"", NULL);
    while (strstr(line, "flood")) printf("%65536d", 0);
    copy_line("scratch.txt", line, sizeof line, stdout);
    return 0;
}
