; The run-time support of the generated LLVM IR. RuntimeLibrary describes the format.
;: rt.begin_error
; Starts an error message. The caller finishes it and exits with status 3.
define internal void @rt.begin_error(i32 %line) {
  call i32 @fflush(i8* null)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${"%s:%d: runtime error: "}, ${FILE}, i32 %line)
  ret void
}

;: rt.check_divisor
define internal void @rt.check_divisor(i64 %dividend, i64 %divisor, i32 %line) {
  %zero = icmp eq i64 %divisor, 0
  br i1 %zero, label %fail, label %fine
fail:
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${division-by-zero | %lld i64 %dividend})
  call void @exit(i32 3)
  unreachable
fine:
  ret void
}

;: rt.divide
; In 64 bits the smallest integer can be divided by -1.
define internal i64 @rt.divide(i64 %dividend, i64 %divisor, i32 %line) {
  call void @rt.check_divisor(i64 %dividend, i64 %divisor, i32 %line)
  %quotient = sdiv i64 %dividend, %divisor
  ret i64 %quotient
}

;: rt.remainder
define internal i64 @rt.remainder(i64 %dividend, i64 %divisor, i32 %line) {
  call void @rt.check_divisor(i64 %dividend, i64 %divisor, i32 %line)
  %remainder = srem i64 %dividend, %divisor
  ret i64 %remainder
}

;: rt.power
define internal i64 @rt.power(i64 %base, i64 %exponent, i32 %line) {
entry:
  %negative = icmp slt i64 %exponent, 0
  br i1 %negative, label %fail, label %bit
fail:
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${negative-exponent | %lld i64 %base | %lld i64 %exponent})
  call void @exit(i32 3)
  unreachable
bit:
  %result = phi i64 [ 1, %entry ], [ %product, %bit ]
  %square = phi i64 [ %base, %entry ], [ %squared, %bit ]
  %rest = phi i64 [ %exponent, %entry ], [ %half, %bit ]
  %odd = trunc i64 %rest to i1
  %factor = select i1 %odd, i64 %square, i64 1
  %product = mul i64 %result, %factor
  %squared = mul i64 %square, %square
  %half = lshr i64 %rest, 1
  %more = icmp ne i64 %half, 0
  br i1 %more, label %bit, label %done
done:
  ret i64 %product
}

;: rt.index
; Compared without sign, a negative index is too large.
define internal i64 @rt.index(i64 %index, i64 %length, i8* %array, i32 %line) {
  %inside = icmp ult i64 %index, %length
  br i1 %inside, label %fine, label %fail
fine:
  ret i64 %index
fail:
  call void @rt.begin_error(i32 %line)
  %last = sub i64 %length, 1
  %none = icmp eq i64 %length, 0
  br i1 %none, label %empty, label %outside
empty:
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${index-of-empty | %lld i64 %index | %s i8* %array})
  call void @exit(i32 3)
  unreachable
outside:
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${index | %lld i64 %index | %s i8* %array | %lld i64 %last})
  call void @exit(i32 3)
  unreachable
}

;: rt.whole_part
; A NaN fails both ordered comparisons. It is printed without the sign that some C libraries would give it.
define internal i64 @rt.whole_part(double %real, i32 %line) {
  %too_small = fsub double ${SMALLEST}.0, 1.0
  %too_large = fadd double ${LARGEST}.0, 1.0
  %above = fcmp ogt double %real, %too_small
  %below = fcmp olt double %real, %too_large
  %fits = and i1 %above, %below
  br i1 %fits, label %fine, label %fail
fine:
  %whole = fptosi double %real to i64
  ret i64 %whole
fail:
  %nan = fcmp uno double %real, %real
  %shown = select i1 %nan, double 0x7FF8000000000000, double %real
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${real-too-large | %f double %shown})
  call void @exit(i32 3)
  unreachable
}

;: rt.need_value
define internal void @rt.need_value(i64 %result, i8* %function, i32 %line) {
  %nothing = icmp eq i64 %result, ${NOTHING}
  br i1 %nothing, label %fail, label %fine
fail:
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${no-value | %s i8* %function})
  call void @exit(i32 3)
  unreachable
fine:
  ret void
}

;: rt.missing_return
define internal void @rt.missing_return(i8* %function, i32 %line) {
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${missing-return | %s i8* %function})
  call void @exit(i32 3)
  unreachable
}

;: rt.out_of_memory
define internal void @rt.out_of_memory(i32 %line) {
  %cells = add i32 0, ${MAX_CELLS}
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${memory | %d i32 %cells})
  call void @exit(i32 3)
  unreachable
}

;: rt.run rt.stack_limit
; Deep calls need far more stack than a system gives by default, so the program runs on a thread of its own.
@rt.stack_size = internal global i64 2147483648
@rt.stack_limit = internal global i64 0

define internal i8* @rt.start(i8* %address) {
  %marker = alloca i8
  %top = ptrtoint i8* %marker to i64
  %size = load i64, i64* @rt.stack_size
  %half = lshr i64 %size, 1
  %quarter = lshr i64 %size, 2
  %usable = add i64 %half, %quarter
  %limit = sub i64 %top, %usable
  store i64 %limit, i64* @rt.stack_limit
  %program = bitcast i8* %address to void ()*
  call void %program()
  ret i8* null
}

define internal void @rt.run(void ()* %program) {
  %attributes = alloca i8, i32 256, align 16
  %thread = alloca i8*
  %address = bitcast void ()* %program to i8*
  call i32 @pthread_attr_init(i8* %attributes)
  br label %try
try:
  %size = load i64, i64* @rt.stack_size
  call i32 @pthread_attr_setstacksize(i8* %attributes, i64 %size)
  %error = call i32 @pthread_create(i8** %thread, i8* %attributes, i8* (i8*)* @rt.start, i8* %address)
  %started = icmp eq i32 %error, 0
  br i1 %started, label %wait, label %smaller
smaller:
  %half = lshr i64 %size, 1
  store i64 %half, i64* @rt.stack_size
  %hopeless = icmp eq i64 %half, 0
  br i1 %hopeless, label %fail, label %try
fail:
  call void @rt.out_of_memory(i32 1)
  unreachable
wait:
  %running = load i8*, i8** %thread
  call i32 @pthread_join(i8* %running, i8** null)
  ret void
}

;: rt.enter rt.leave
; Applies the limits of Passo's own machine to a call, and stops well short of the end of the stack.
@rt.depth = internal global i32 0
@rt.cells = internal global i32 0

define internal void @rt.enter(i32 %below, i32 %frame, i8* %function, i32 %line) {
  %marker = alloca i8
  %depth = load i32, i32* @rt.depth
  %deepest = icmp eq i32 %depth, ${MAX_DEPTH}
  br i1 %deepest, label %too_deep, label %count
too_deep:
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${too-deep | %d i32 %depth | %s i8* %function})
  call void @exit(i32 3)
  unreachable
count:
  %deeper = add i32 %depth, 1
  store i32 %deeper, i32* @rt.depth
  %cells = load i32, i32* @rt.cells
  %base = add i32 %cells, %below
  store i32 %base, i32* @rt.cells
  %top = add i32 %base, %frame
  %no_cells = icmp sgt i32 %top, ${MAX_CELLS}
  %here = ptrtoint i8* %marker to i64
  %limit = load i64, i64* @rt.stack_limit
  %no_stack = icmp slt i64 %here, %limit
  %full = or i1 %no_cells, %no_stack
  br i1 %full, label %fail, label %fine
fail:
  call void @rt.out_of_memory(i32 %line)
  unreachable
fine:
  ret void
}

define internal void @rt.leave(i32 %below) {
  %depth = load i32, i32* @rt.depth
  %outer = sub i32 %depth, 1
  store i32 %outer, i32* @rt.depth
  %cells = load i32, i32* @rt.cells
  %base = sub i32 %cells, %below
  store i32 %base, i32* @rt.cells
  ret void
}

;: rt.clear_strings
define internal void @rt.clear_strings(i8** %array, i64 %count) {
entry:
  br label %each
each:
  %i = phi i64 [ 0, %entry ], [ %next, %each ]
  %element = getelementptr i8*, i8** %array, i64 %i
  store ${""}, i8** %element
  %next = add i64 %i, 1
  %more = icmp slt i64 %next, %count
  br i1 %more, label %each, label %done
done:
  ret void
}

;: rt.newline
define internal void @rt.newline() {
  call i32 @putchar(i32 10)
  ret void
}

;: rt.print_int
define internal void @rt.print_int(i64 %value) {
  call i32 (i8*, ...) @printf(${"%lld"}, i64 %value)
  ret void
}

;: rt.print_real
; Some C libraries print the sign of a NaN.
define internal void @rt.print_real(double %value) {
  %nan = fcmp uno double %value, %value
  %format = select i1 %nan, ${"nan"}, ${"%f"}
  call i32 (i8*, ...) @printf(i8* %format, double %value)
  ret void
}

;: rt.print_text
define internal void @rt.print_text(i8* %text) {
  call i32 (i8*, ...) @printf(${"%s"}, i8* %text)
  ret void
}

;: rt.print_bool
define internal void @rt.print_bool(i1 %truth) {
  %word = select i1 %truth, ${"true"}, ${"false"}
  call void @rt.print_text(i8* %word)
  ret void
}

;: rt.print_char
; A char is a Latin-1 code, and the output is UTF-8.
define internal void @rt.print_char(i8 %char) {
  %code = zext i8 %char to i32
  %ascii = icmp ult i32 %code, 128
  br i1 %ascii, label %one_byte, label %two_bytes
one_byte:
  call i32 @putchar(i32 %code)
  ret void
two_bytes:
  %high = lshr i32 %code, 6
  %first = or i32 %high, 192
  %second = and i32 %code, 191
  call i32 @putchar(i32 %first)
  call i32 @putchar(i32 %second)
  ret void
}

;: rt.chars_length
; The text in a char array ends at a ${END_MARK_NAME}, or with the array.
define internal i64 @rt.chars_length(i8* %chars, i64 %size) {
  %mark = call i8* @memchr(i8* %chars, i32 ${END_MARK}, i64 %size)
  %end = ptrtoint i8* %mark to i64
  %start = ptrtoint i8* %chars to i64
  %before = sub i64 %end, %start
  %unmarked = icmp eq i8* %mark, null
  %length = select i1 %unmarked, i64 %size, i64 %before
  ret i64 %length
}

;: rt.print_chars
define internal void @rt.print_chars(i8* %chars, i64 %size) {
entry:
  %length = call i64 @rt.chars_length(i8* %chars, i64 %size)
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %each ]
  %more = icmp slt i64 %i, %length
  br i1 %more, label %each, label %done
each:
  %address = getelementptr i8, i8* %chars, i64 %i
  %char = load i8, i8* %address
  call void @rt.print_char(i8 %char)
  %next = add i64 %i, 1
  br label %test
done:
  ret void
}

;: rt.same_chars
define internal i1 @rt.same_chars(i8* %first, i64 %first_size, i8* %second, i64 %second_size) {
  %length = call i64 @rt.chars_length(i8* %first, i64 %first_size)
  %other = call i64 @rt.chars_length(i8* %second, i64 %second_size)
  %as_long = icmp eq i64 %length, %other
  br i1 %as_long, label %compare, label %differ
compare:
  %order = call i32 @memcmp(i8* %first, i8* %second, i64 %length)
  %same = icmp eq i32 %order, 0
  ret i1 %same
differ:
  ret i1 false
}

;: rt.is_space
define internal i1 @rt.is_space(i32 %byte) {
  %class = call i32 @isspace(i32 %byte)
  %space = icmp ne i32 %class, 0
  ret i1 %space
}

;: rt.read rt.reader
@rt.reader = internal global i32 0 ; the line of the program that is reading
@rt.item = internal global i8* null
@rt.last = internal global i32 0
@rt.byte_order_mark = private constant [3 x i8] c"\EF\BB\BF"

; Reads a word or a line. The text lasts until the next is read.
define internal i8* @rt.read(i1 %whole_line, i32 %line) {
entry:
  call i32 @fflush(i8* null)
  store i32 %line, i32* @rt.reader
  %by_words = xor i1 %whole_line, true
  br label %skip
skip:
  %last = load i32, i32* @rt.last
  %first = call i32 @getchar()
  store i32 %first, i32* @rt.last
  %after_cr = icmp eq i32 %last, 13
  %lf = icmp eq i32 %first, 10
  %crlf = and i1 %after_cr, %lf
  %space = call i1 @rt.is_space(i32 %first)
  %gap = and i1 %by_words, %space
  %skipped = or i1 %crlf, %gap
  br i1 %skipped, label %skip, label %begin
begin:
  %ended = icmp slt i32 %first, 0
  br i1 %ended, label %fail, label %grow
fail:
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${input-ended})
  call void @exit(i32 3)
  unreachable
grow:
  %length = phi i64 [ 0, %begin ], [ %longer, %keep ]
  %byte = phi i32 [ %first, %begin ], [ %next, %keep ]
  %longer = add i64 %length, 1
  %room = or i64 %longer, 4095
  %old = load i8*, i8** @rt.item
  %item = call i8* @realloc(i8* %old, i64 %room)
  store i8* %item, i8** @rt.item
  %end = getelementptr i8, i8* %item, i64 %length
  %refused = icmp eq i8* %item, null
  br i1 %refused, label %full, label %look
full:
  call void @rt.out_of_memory(i32 %line)
  unreachable
look:
  switch i32 %byte, label %inside_line [ i32 -1, label %done  i32 10, label %done  i32 13, label %done ]
inside_line:
  %blank = call i1 @rt.is_space(i32 %byte)
  %word_ends = and i1 %by_words, %blank
  br i1 %word_ends, label %done, label %keep
keep:
  %kept = trunc i32 %byte to i8
  store i8 %kept, i8* %end
  %next = call i32 @getchar()
  br label %grow
done:
  store i8 0, i8* %end
  store i32 %byte, i32* @rt.last
  %order = call i32 @strncmp(i8* %item, i8* bitcast ([3 x i8]* @rt.byte_order_mark to i8*), i64 3)
  %marked = icmp eq i32 %order, 0
  %offset = select i1 %marked, i64 3, i64 0
  %text = getelementptr i8, i8* %item, i64 %offset
  ret i8* %text
}

;: rt.strip
define internal i8* @rt.strip(i8* %item) {
entry:
  %spaces = call i64 @strspn(i8* %item, ${" \t\13\f"})
  %start = getelementptr i8, i8* %item, i64 %spaces
  %whole = call i64 @strlen(i8* %start)
  br label %cut
cut:
  %length = phi i64 [ %whole, %entry ], [ %shorter, %look ]
  %end = getelementptr i8, i8* %start, i64 %length
  store i8 0, i8* %end
  %empty = icmp eq i64 %length, 0
  br i1 %empty, label %done, label %look
look:
  %shorter = sub i64 %length, 1
  %address = getelementptr i8, i8* %start, i64 %shorter
  %char = load i8, i8* %address
  %byte = zext i8 %char to i32
  %space = call i1 @rt.is_space(i32 %byte)
  br i1 %space, label %cut, label %done
done:
  ret i8* %start
}

;: rt.to_int
define internal i${INT_BITS} @rt.to_int(i8* %typed) {
  %stop = alloca i8*
  %line = load i32, i32* @rt.reader
  %item = call i8* @rt.strip(i8* %typed)
  %first = load i8, i8* %item
  %is_blank = icmp eq i8 %first, 0
  br i1 %is_blank, label %blank, label %convert
blank:
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${blank-input})
  call void @exit(i32 3)
  unreachable
convert:
  %value = call i64 @strtoll(i8* %item, i8** %stop, i32 10)
  %end = load i8*, i8** %stop
  %after = load i8, i8* %end
  %no_digits = icmp eq i8* %end, %item
  %left_over = icmp ne i8 %after, 0
  %bad = or i1 %no_digits, %left_over
  br i1 %bad, label %malformed, label %range
malformed:
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${not-an-integer | %.40s i8* %item})
  call void @exit(i32 3)
  unreachable
range:
  %narrow = trunc i64 %value to i${INT_BITS}
  %again = sext i${INT_BITS} %narrow to i64
  %fits = icmp eq i64 %value, %again
  br i1 %fits, label %fine, label %outside
outside:
  %largest = add i64 0, ${LARGEST}
  %smallest = xor i64 %largest, -1
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${input-out-of-range | %.40s i8* %item | %lld i64 %smallest | %lld i64 %largest})
  call void @exit(i32 3)
  unreachable
fine:
  ret i${INT_BITS} %narrow
}

;: rt.to_real
; The C library also reads hexadecimal, inf and nan, which are not numbers here.
define internal i1 @rt.is_real(i8* %item) {
  %stop = alloca i8*
  call double @strtod(i8* %item, i8** %stop)
  %end = load i8*, i8** %stop
  %after = load i8, i8* %end
  %all_read = icmp eq i8 %after, 0
  %count = call i64 @strspn(i8* %item, ${"+-.0123456789eE"})
  %legal_end = getelementptr i8, i8* %item, i64 %count
  %all_legal = icmp eq i8* %legal_end, %end
  %real = and i1 %all_read, %all_legal
  ret i1 %real
}

define internal double @rt.to_real(i8* %item) {
  %real = call i1 @rt.is_real(i8* %item)
  br i1 %real, label %fine, label %fail
fine:
  %value = call double @strtod(i8* %item, i8** null)
  ret double %value
fail:
  %line = load i32, i32* @rt.reader
  call void @rt.begin_error(i32 %line)
  %comma = call i8* @strchr(i8* %item, i32 44)
  %no_comma = icmp eq i8* %comma, null
  br i1 %no_comma, label %malformed, label %try_point
try_point:
  store i8 46, i8* %comma
  %with_point = call i1 @rt.is_real(i8* %item)
  store i8 44, i8* %comma
  br i1 %with_point, label %advise, label %malformed
advise:
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${decimal-comma | %.40s i8* %item})
  call void @exit(i32 3)
  unreachable
malformed:
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${not-a-real | %.40s i8* %item})
  call void @exit(i32 3)
  unreachable
}

;: rt.to_bool
define internal i1 @rt.to_bool(i8* %item) {
  %from_true = call i32 @strcmp(i8* %item, ${"true"})
  %from_false = call i32 @strcmp(i8* %item, ${"false"})
  %true = icmp eq i32 %from_true, 0
  %false = icmp eq i32 %from_false, 0
  %either = or i1 %true, %false
  br i1 %either, label %fine, label %fail
fine:
  ret i1 %true
fail:
  %line = load i32, i32* @rt.reader
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${not-a-boolean | %.40s i8* %item})
  call void @exit(i32 3)
  unreachable
}

;: rt.to_text
define internal i8* @rt.to_text(i8* %item) {
  %copy = call i8* @strdup(i8* %item)
  %refused = icmp eq i8* %copy, null
  br i1 %refused, label %fail, label %fine
fail:
  %line = load i32, i32* @rt.reader
  call void @rt.out_of_memory(i32 %line)
  unreachable
fine:
  ret i8* %copy
}

;: rt.decode
; Takes one character, in UTF-8 or else in Latin-1, from the position in the item.
define internal i8 @rt.decode(i8* %item, i8** %position) {
  %here = load i8*, i8** %position
  %next = getelementptr i8, i8* %here, i64 1
  store i8* %next, i8** %position
  %first = load i8, i8* %here
  %second = load i8, i8* %next
  %leads = icmp uge i8 %first, 194
  %top = and i8 %second, 192
  %follows = icmp eq i8 %top, 128
  %utf8 = and i1 %leads, %follows
  br i1 %utf8, label %two_bytes, label %one_byte
one_byte:
  ret i8 %first
two_bytes:
  %fits = icmp ule i8 %first, 195
  br i1 %fits, label %join, label %fail
join:
  %after = getelementptr i8, i8* %here, i64 2
  store i8* %after, i8** %position
  %high = shl i8 %first, 6
  %low = and i8 %second, 63
  %char = or i8 %high, %low
  ret i8 %char
fail:
  %line = load i32, i32* @rt.reader
  call void @rt.begin_error(i32 %line)
  call i32 (i32, i8*, ...) @dprintf(i32 2, ${not-a-char | %.40s i8* %item})
  call void @exit(i32 3)
  unreachable
}

;: rt.to_char
define internal i8 @rt.to_char(i8* %item) {
  %position = alloca i8*
  store i8* %item, i8** %position
  %first = load i8, i8* %item
  %empty = icmp eq i8 %first, 0
  br i1 %empty, label %enter, label %typed
enter:
  ret i8 13
typed:
  %char = call i8 @rt.decode(i8* %item, i8** %position)
  ret i8 %char
}

;: rt.to_chars
define internal void @rt.to_chars(i8* %item, i8* %chars, i64 %size) {
entry:
  %position = alloca i8*
  store i8* %item, i8** %position
  br label %test
test:
  %length = phi i64 [ 0, %entry ], [ %longer, %copy ]
  %longer = add i64 %length, 1
  %end = getelementptr i8, i8* %chars, i64 %length
  %here = load i8*, i8** %position
  %byte = load i8, i8* %here
  %typed = icmp ne i8 %byte, 0
  %fits = icmp slt i64 %longer, %size
  %short = icmp slt i64 %longer, ${LONGEST_LINE}
  %room = and i1 %fits, %short
  %more = and i1 %typed, %room
  br i1 %more, label %copy, label %done
copy:
  %char = call i8 @rt.decode(i8* %item, i8** %position)
  store i8 %char, i8* %end
  br label %test
done:
  store i8 ${END_MARK}, i8* %end
  ret void
}

;: dprintf
declare i32 @dprintf(i32, i8*, ...)
;: exit
declare void @exit(i32)
;: fflush
declare i32 @fflush(i8*)
;: getchar
declare i32 @getchar()
;: isspace
declare i32 @isspace(i32)
;: memchr
declare i8* @memchr(i8*, i32, i64)
;: memcmp
declare i32 @memcmp(i8*, i8*, i64)
;: memmove
declare i8* @memmove(i8*, i8*, i64)
;: memset
declare i8* @memset(i8*, i32, i64)
;: pow
declare double @pow(double, double)
;: printf
declare i32 @printf(i8*, ...)
;: pthread_attr_init
declare i32 @pthread_attr_init(i8*)
;: pthread_attr_setstacksize
declare i32 @pthread_attr_setstacksize(i8*, i64)
;: pthread_create
declare i32 @pthread_create(i8**, i8*, i8* (i8*)*, i8*)
;: pthread_join
declare i32 @pthread_join(i8*, i8**)
;: putchar
declare i32 @putchar(i32)
;: realloc
declare i8* @realloc(i8*, i64)
;: strchr
declare i8* @strchr(i8*, i32)
;: strcmp
declare i32 @strcmp(i8*, i8*)
;: strdup
declare i8* @strdup(i8*)
;: strlen
declare i64 @strlen(i8*)
;: strncmp
declare i32 @strncmp(i8*, i8*, i64)
;: strspn
declare i64 @strspn(i8*, i8*)
;: strtod
declare double @strtod(i8*, i8**)
;: strtoll
declare i64 @strtoll(i8*, i8**, i32)
