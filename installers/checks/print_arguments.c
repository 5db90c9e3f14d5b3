/* A compiler for the checks of test-compiler. It prints each of its arguments between brackets. */
#include <stdio.h>

int main(int argc, char **argv) {
    for (int index = 1; index < argc; index++) printf("[%s]", argv[index]);
    putchar('\n');
    return 0;
}
