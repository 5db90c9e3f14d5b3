// What the generated C may need above the student's program. RuntimeLibrary describes the format.
//: isspace
#include <ctype.h>
//: pow fmod
#include <math.h>
//: pthread_create
#ifdef _WIN32 /* Including windows.h would take thousands of names from the program. */
void *__stdcall CreateThread(void *, size_t, unsigned long (__stdcall *)(void *), void *, unsigned long, unsigned long *);
unsigned long __stdcall WaitForSingleObject(void *, unsigned long);
#else
#include <pthread.h>
#endif
//: va_list
#include <stdarg.h>
//: uintptr_t
#include <stdint.h>
//: exit strtod
#include <stdlib.h>
//: strcmp strlen strncmp memcmp memset memmove strchr
#include <string.h>
//: foregone_comparisons
/* The program may compare things whose order is known beforehand. */
#pragma GCC diagnostic ignored "-Wtautological-compare"
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wbool-compare"
#endif
//: endless_recursion
/* An endless recursion is caught when the program runs. */
#if __GNUC__ >= 12 || defined __clang__
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif
//: integer printf
/* Holds ${INT_BITS} bits. The spare ones let a sum or a product be computed before it is wrapped. */
typedef long long integer;
//: string
typedef const char *string;
//: RT_NOTHING
/* What a function gives when it ends without a return. No integer has this value. */
#define RT_NOTHING (1LL << 62)
//: rt_call
/* An open call: how deep it is, the memory cells in use below it, and the line that made it. */
typedef struct { int depth; int cells; int line; } rt_call;
