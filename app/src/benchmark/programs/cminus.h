/* With these two, a C-minus program is a C program. */
#include <stdio.h>
#define main(parameters) cminus_main(parameters)
void main(void);
static void println(int value) { printf("%d\n", value); }
int (main)(void) { cminus_main(); return 0; }
