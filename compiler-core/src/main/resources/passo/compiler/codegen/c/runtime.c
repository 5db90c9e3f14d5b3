// The run-time support of the generated C. RuntimeLibrary describes the format. A function comes after those it calls.
//: rt_fail
static void rt_fail(int line, const char *format, ...) {
    va_list values;
    fflush(stdout);
    fprintf(stderr, "%s:%d: runtime error: ", ${FILE}, line);
    va_start(values, format);
    vfprintf(stderr, format, values);
    va_end(values);
    fputc('\n', stderr);
    exit(3);
}

//: rt_wrap
/* Keeps the low ${INT_BITS} bits, in two's complement. */
static integer rt_wrap(integer value) {
    unsigned long long sign = 1ULL << (${INT_BITS} - 1);
    return (integer) ((value + sign) % (2 * sign)) - (integer) sign;
}

//: rt_check_divisor
static void rt_check_divisor(integer dividend, integer divisor, int line) {
    if (divisor == 0) {
        rt_fail(line, ${division-by-zero | %lld dividend});
    }
}

//: rt_divide
static integer rt_divide(integer dividend, integer divisor, int line) {
    rt_check_divisor(dividend, divisor, line);
    return rt_wrap(dividend / divisor);
}

//: rt_remainder
static integer rt_remainder(integer dividend, integer divisor, int line) {
    rt_check_divisor(dividend, divisor, line);
    return dividend % divisor;
}

//: rt_power
static integer rt_power(integer base, integer exponent, int line) {
    integer result = 1;
    if (exponent < 0) {
        rt_fail(line, ${negative-exponent | %lld base | %lld exponent});
    }
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) {
            result = rt_wrap(result * base);
        }
        base = rt_wrap(base * base);
    }
    return result;
}

//: rt_index
static integer rt_index(integer index, integer length, const char *array, int line) {
    if (length == 0) {
        rt_fail(line, ${index-of-empty | %lld index | %s array});
    }
    if (index < 0 || index >= length) {
        rt_fail(line, ${index | %lld index | %s array | %lld length - 1});
    }
    return index;
}

//: rt_value
static integer rt_value(integer result, const char *function, int line) {
    if (result == RT_NOTHING) {
        rt_fail(line, ${no-value | %s function});
    }
    return result;
}

//: rt_no_real
/* What a function of reals gives when it ends without a return: a NaN that no arithmetic makes. */
static double rt_no_real(void) {
    union { unsigned long long bits; double real; } nothing = {0x7FFC000000000000ULL};
    return nothing.real;
}

//: rt_real_value
static double rt_real_value(double result, const char *function, int line) {
    double nothing = rt_no_real();
    if (memcmp(&result, &nothing, sizeof result) == 0) {
        rt_fail(line, ${no-value | %s function});
    }
    return result;
}

//: rt_missing_return
static void rt_missing_return(const char *function, int line) {
    rt_fail(line, ${missing-return | %s function});
}

//: rt_out_of_memory
static void rt_out_of_memory(int line) {
    int cells = ${MAX_CELLS};
    rt_fail(line, ${memory | %d cells});
}

//: rt_run
/* Deep calls need far more stack than a system gives by default, so the program runs on a thread of its own. */
static size_t rt_stack_size = (size_t) 1 << 31;
static uintptr_t rt_stack_top;
static void (*rt_first_function)(rt_call);

static void rt_begin(void) {
    rt_call top_level = {0, 0, 0};
    rt_stack_top = (uintptr_t) &top_level;
    rt_first_function(top_level);
}

#ifdef _WIN32
static unsigned long __stdcall rt_start(void *unused) {
    (void) unused;
    rt_begin();
    return 0;
}

static bool rt_run_on_thread(void) {
    unsigned long only_reserve = 0x10000; /* Otherwise the whole stack would count as memory in use. */
    unsigned long for_ever = 0xFFFFFFFF;
    void *thread = CreateThread(NULL, rt_stack_size, rt_start, NULL, only_reserve, NULL);
    return thread != NULL && WaitForSingleObject(thread, for_ever) == 0;
}
#else
static void *rt_start(void *unused) {
    rt_begin();
    return unused;
}

static bool rt_run_on_thread(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    return pthread_attr_setstacksize(&attributes, rt_stack_size) == 0
            && pthread_create(&thread, &attributes, rt_start, NULL) == 0 && pthread_join(thread, NULL) == 0;
}
#endif

static void rt_run(void (*program)(rt_call)) {
    rt_first_function = program;
    while (!rt_run_on_thread()) {
        rt_stack_size /= 2;
        if (rt_stack_size == 0) {
            rt_out_of_memory(1);
        }
    }
}

//: rt_from
/* A call made on a line, by a caller that has that many cells in use. */
static rt_call rt_from(rt_call caller, int line, int cells) {
    rt_call call = {caller.depth + 1, caller.cells + cells, line};
    return call;
}

//: rt_enter
/* Applies the limits of Passo's own machine, and stops well short of the end of the stack that rt_run made. */
static void rt_enter(rt_call call, const char *function, int cells) {
    if (call.depth > ${MAX_DEPTH}) {
        rt_fail(call.line, ${too-deep | %d call.depth - 1 | %s function});
    }
    if (call.cells + cells > ${MAX_CELLS} || rt_stack_top - (uintptr_t) &call > rt_stack_size / 4 * 3) {
        rt_out_of_memory(call.line);
    }
}

//: rt_clear_strings
static void rt_clear_strings(void *array, int count) {
    for (int i = 0; i < count; i++) {
        ((string *) array)[i] = "";
    }
}

//: rt_printable
/* Some C libraries print the sign of a NaN. */
static double rt_printable(double value) {
    return value == value ? value : strtod("nan", NULL);
}

//: rt_whole_part
static integer rt_whole_part(double real, int line) {
    if (!(real > ${SMALLEST}.0 - 1 && real < ${LARGEST}.0 + 1)) {
        rt_fail(line, ${real-too-large | %f rt_printable(real)});
    }
    return (integer) real;
}

//: rt_print_char
/* A char is a Latin-1 code, and the output is UTF-8. */
static void rt_print_char(unsigned char code) {
    if (code >= 0x80) {
        putchar(0xC0 | code >> 6);
    }
    putchar(code < 0x80 ? code : code & 0xBF);
}

//: rt_chars_length
/* The text in a char array ends at a ${END_MARK_NAME}, or with the array. */
static int rt_chars_length(const unsigned char *chars, int size) {
    int length = 0;
    while (length < size && chars[length] != ${END_MARK}) {
        length++;
    }
    return length;
}

//: rt_print_chars
static void rt_print_chars(const unsigned char *chars, int size) {
    int length = rt_chars_length(chars, size);
    for (int i = 0; i < length; i++) {
        rt_print_char(chars[i]);
    }
}

//: rt_same_chars
static bool rt_same_chars(const void *first, int first_size, const void *second, int second_size) {
    int length = rt_chars_length(first, first_size);
    return length == rt_chars_length(second, second_size) && memcmp(first, second, length) == 0;
}

//: rt_read
/* The line of the program that is reading. */
static int rt_reader;

/* Reads a word or a line. The text lasts until the next is read. */
static char *rt_read(bool whole_line, int line) {
    static char *item;
    static size_t room;
    static int last;
    size_t length = 0;
    fflush(stdout);
    rt_reader = line;
    int next = getchar();
    if (last == '\r' && next == '\n') {
        next = getchar();
    }
    while (!whole_line && isspace(next)) {
        next = getchar();
    }
    if (next == EOF) {
        rt_fail(line, ${input-ended});
    }
    for (;; next = getchar()) {
        if (length == room && (item = realloc(item, room = 2 * room + 64)) == NULL) {
            rt_out_of_memory(line);
        }
        if (next == EOF || next == '\n' || next == '\r' || (!whole_line && isspace(next))) {
            break;
        }
        item[length++] = (char) next;
    }
    item[length] = '\0';
    last = next;
    return strncmp(item, "\357\273\277", 3) == 0 ? item + 3 : item; /* A byte-order mark is skipped. */
}

//: rt_read_word
static char *rt_read_word(int line) {
    return rt_read(false, line);
}

//: rt_read_line
static char *rt_read_line(int line) {
    return rt_read(true, line);
}

//: rt_to_int
static integer rt_to_int(char *item) {
    char *end = item + strlen(item);
    while (end > item && isspace((unsigned char) end[-1])) {
        *--end = '\0';
    }
    item += strspn(item, " \t\v\f");
    if (*item == '\0') {
        rt_fail(rt_reader, ${blank-input});
    }
    integer value = strtoll(item, &end, 10);
    if (end == item || *end != '\0') {
        rt_fail(rt_reader, ${not-an-integer | %.40s item});
    }
    if (value != rt_wrap(value)) {
        integer largest = ${LARGEST};
        rt_fail(rt_reader, ${input-out-of-range | %.40s item | %lld -largest - 1 | %lld largest});
    }
    return value;
}

//: rt_to_real
static double rt_to_real(char *item) {
    char *end;
    char *comma = strchr(item, ',');
    if (comma != NULL) {
        *comma = '.';
    }
    double value = strtod(item, &end);
    bool is_number = *end == '\0' && item + strspn(item, "+-.0123456789eE") == end;
    if (comma != NULL) {
        *comma = ',';
    }
    if (!is_number) {
        rt_fail(rt_reader, ${not-a-real | %.40s item});
    }
    if (comma != NULL) {
        rt_fail(rt_reader, ${decimal-comma | %.40s item});
    }
    return value;
}

//: rt_to_bool
static bool rt_to_bool(char *item) {
    if (strcmp(item, "true") != 0 && strcmp(item, "false") != 0) {
        rt_fail(rt_reader, ${not-a-boolean | %.40s item});
    }
    return item[0] == 't';
}

//: rt_to_text
static string rt_to_text(char *item) {
    char *copy = malloc(strlen(item) + 1);
    if (copy == NULL) {
        rt_out_of_memory(rt_reader);
    }
    return strcpy(copy, item);
}

//: rt_decode
/* Takes one character, in UTF-8 or else in Latin-1, from the position in the item. */
static unsigned char rt_decode(const char *item, int *position) {
    unsigned char first = item[(*position)++];
    unsigned char second = item[*position];
    if (first < 0xC2 || (second & 0xC0) != 0x80) {
        return first;
    }
    if (first > 0xC3) {
        rt_fail(rt_reader, ${not-a-char | %.40s item});
    }
    (*position)++;
    return (unsigned char) (first << 6 | (second & 0x3F));
}

//: rt_to_char
static unsigned char rt_to_char(char *item) {
    int position = 0;
    return item[0] == '\0' ? '\r' : rt_decode(item, &position);
}

//: rt_to_chars
static void rt_to_chars(char *item, unsigned char *chars, int size) {
    int length = 0;
    for (int position = 0; item[position] != '\0' && length < size - 1 && length < ${LONGEST_TEXT}; length++) {
        chars[length] = rt_decode(item, &position);
    }
    chars[length] = ${END_MARK};
}
