; The run-time support of the generated MVN assembly. RuntimeLibrary describes the format.
; A label such as k_10 or k_m1 is a constant, which the generator defines. The free memory starts after the last section.
;: rt_left
rt_left         K   /0              ; the first operand of a routine
;: rt_right
rt_right        K   /0
;: rt_MM
rt_MM           MM  /0              ; plus an address, this stores there
;: rt_load
; Takes an address and gives the word there, by building the LD that fetches it.
rt_load         K   /0
                +   rt_LD
                MM  rt_fetch
rt_fetch        K   /0
                RS  rt_load
rt_LD           LD  /0
;: rt_store rt_to
; Stores the accumulator at the address in rt_to, which then moves on.
rt_store        K   /0
                MM  rt_word
                LD  rt_to
                +   rt_MM
                MM  rt_put
                LD  rt_word
rt_put          K   /0
                LD  rt_to
                +   k_2
                MM  rt_to
                RS  rt_store
rt_word         K   /0
rt_to           K   /0
;: rt_clear
; Zeroes that many words from rt_to on.
rt_clear        K   /0
rt_clear_next   MM  rt_right
                LV  =0
                SC  rt_store
                LD  rt_right
                -   k_1
                JZ  rt_cleared
                JP  rt_clear_next
rt_cleared      RS  rt_clear
;: rt_index
; Checks the index in rt_left against a length, and gives it in bytes.
rt_index        K   /0
                MM  rt_right
                LD  rt_left
                JN  rt_outside
                -   rt_right
                JN  rt_inside
rt_outside      LD  rt_says_index
                SC  rt_error
                LD  rt_left
                SC  rt_print_int
                JP  rt_halt
rt_inside       LD  rt_left
                +   rt_left
                RS  rt_index
${rt_says_index index}
;: rt_compare
; Gives the sign of rt_left minus the accumulator. Only equal signs can be subtracted without overflow.
rt_compare      K   /0
                MM  rt_right
                JN  rt_below_zero
                LD  rt_left
                JN  rt_compared
rt_subtract     LD  rt_left
                -   rt_right
rt_compared     RS  rt_compare
rt_below_zero   LD  rt_left
                JN  rt_subtract
                LV  =1
                RS  rt_compare
;: rt_divide
; Divides rt_left by the accumulator.
rt_divide       K   /0
                JZ  rt_by_zero
                MM  rt_right
                LD  rt_left
                /   rt_right
                RS  rt_divide
rt_by_zero      LD  rt_says_zero
                SC  rt_error
                JP  rt_halt
${rt_says_zero zero}
;: rt_remainder
; Gives what is left when rt_left is divided by the accumulator.
rt_remainder    K   /0
                SC  rt_divide
                *   rt_right
                *   k_m1
                +   rt_left
                RS  rt_remainder
;: rt_modulo
; Gives what is left when rt_left is divided by the accumulator, which is known not to be zero.
rt_modulo       K   /0
                MM  rt_right
                LD  rt_left
                /   rt_right
                *   rt_right
                *   k_m1
                +   rt_left
                RS  rt_modulo
;: rt_allocate
; Takes that many words from the stack, and gives their address.
rt_allocate     K   /0
                *   k_m2
                +   rt_top
                MM  rt_top
                -   rt_heap
                JN  rt_full
                LD  rt_top
                RS  rt_allocate
;: rt_copy rt_from rt_count
; Copies rt_count words from rt_from to rt_to.
rt_copy         K   /0
rt_copy_next    LD  rt_from
                SC  rt_load
                SC  rt_store
                LD  rt_from
                +   k_2
                MM  rt_from
                LD  rt_count
                -   k_1
                JZ  rt_copied
                MM  rt_count
                JP  rt_copy_next
rt_copied       RS  rt_copy
rt_from         K   /0
rt_count        K   /0
;: rt_save rt_restore
; Copies the frame at that address to the stack, and links the frame to its copy.
rt_save         K   /0
                MM  rt_left
                MM  rt_from
                +   k_2
                SC  rt_load
                MM  rt_count
                SC  rt_allocate
                MM  rt_to
                SC  rt_copy
                LD  rt_left
                +   k_4
                MM  rt_to
                LD  rt_top
                SC  rt_store
                RS  rt_save
; Puts the frame on top of the stack back in its place, and keeps the accumulator.
rt_restore      K   /0
                MM  rt_left
                LD  rt_top
                MM  rt_from
                SC  rt_load
                MM  rt_to
                LD  rt_top
                +   k_2
                SC  rt_load
                MM  rt_count
                SC  rt_copy
                LD  rt_from
                MM  rt_top
                LD  rt_left
                RS  rt_restore
;: rt_newline
rt_newline      K   /0
                LV  =10
                PD  /100
                RS  rt_newline
;: rt_print_int
; Prints the accumulator in decimal. It works on the negative, because -32768 has no positive.
rt_print_int    K   /0
                JN  rt_minus
                *   k_m1
                MM  rt_rest
                JP  rt_measure
rt_minus        MM  rt_rest
                LV  =45             ; a minus sign
                PD  /100
rt_measure      LV  =1
rt_wider        MM  rt_power
                LD  rt_rest
                /   rt_power
                /   k_10
                JZ  rt_next_digit
                LD  rt_power
                *   k_10
                JP  rt_wider
rt_next_digit   LD  rt_rest
                /   rt_power
                *   k_m1
                MM  rt_digit
                +   k_48            ; the digit zero
                PD  /100
                LD  rt_digit
                *   rt_power
                +   rt_rest
                MM  rt_rest
                LD  rt_power
                /   k_10
                JZ  rt_printed_int
                MM  rt_power
                JP  rt_next_digit
rt_printed_int  RS  rt_print_int
rt_rest         K   /0
rt_power        K   /0
rt_digit        K   /0
;: rt_print_text
; A text is zero if it is empty, or else the address just before its bytes, which end with a zero word.
rt_print_text   K   /0
                JZ  rt_printed_text
rt_print_pair   +   k_2
                MM  rt_cursor
                SC  rt_load
                JZ  rt_printed_text
                PD  /100
                LD  rt_cursor
                JP  rt_print_pair
rt_printed_text RS  rt_print_text
rt_cursor       K   /0
;: rt_true rt_false
${rt_true true}
${rt_false false}
;: rt_print_bool
rt_print_bool   K   /0
                JZ  rt_print_false
                LD  rt_true
                JP  rt_print_truth
rt_print_false  LD  rt_false
rt_print_truth  SC  rt_print_text
                RS  rt_print_bool
;: rt_compare_texts
; Gives zero if the text in rt_left equals the one in the accumulator.
rt_compare_texts K  /0
                JZ  rt_one_empty
                MM  rt_right
                LD  rt_left
                JZ  rt_other_empty
rt_compare_pair +   k_2
                MM  rt_left
                SC  rt_load
                MM  rt_pair
                LD  rt_right
                +   k_2
                MM  rt_right
                SC  rt_load
                -   rt_pair
                JZ  rt_same_pair
                RS  rt_compare_texts
rt_same_pair    LD  rt_pair
                JZ  rt_texts_done
                LD  rt_left
                JP  rt_compare_pair
rt_one_empty    LD  rt_left
rt_texts_done   RS  rt_compare_texts
rt_other_empty  LD  rt_right
                RS  rt_compare_texts
rt_pair         K   /0
;: rt_read_byte rt_byte rt_skip
; Reads into rt_byte, and gives a negative word if that is white space. The keyboard delivers two bytes at a time.
rt_read_byte    K   /0
                LD  rt_spare
                JN  rt_read_pair
                MM  rt_byte
                LD  k_m1
                JP  rt_keep
rt_read_pair    GD  /000
                MM  rt_spare
                JN  rt_top_bit
                /   k_256
                JP  rt_split
rt_top_bit      +   k_m32768
                /   k_256
                +   k_128
rt_split        MM  rt_byte
                *   k_m256
                +   rt_spare
rt_keep         MM  rt_spare
                LD  rt_byte
                -   k_33
                RS  rt_read_byte
rt_byte         K   /0
rt_spare        K   /FFFF           ; the second byte of a pair, or -1
; Reads the first byte of the next item.
rt_skip         K   /0
rt_skip_more    SC  rt_read_byte
                JN  rt_skip_more
                RS  rt_skip
;: rt_bad_input
rt_bad_input    LD  rt_says_input
                SC  rt_error
                JP  rt_halt
${rt_says_input input}
;: rt_read_int
; Reads a decimal integer. It is built as a negative, because -32768 has no positive.
rt_read_int     K   /0
                LV  =0
                MM  rt_number
                LD  k_m1
                MM  rt_sign
                SC  rt_skip
                LD  rt_byte
                -   k_43            ; a plus sign
                JZ  rt_after_sign
                -   k_2             ; a minus sign
                JZ  rt_negative
                JP  rt_figure
rt_negative     LV  =1
                MM  rt_sign
rt_after_sign   SC  rt_read_byte
rt_figure       LD  rt_number
                +   k_3276
                JN  rt_bad_input
                LV  =57             ; the digit nine
                -   rt_byte
                JN  rt_bad_input
                LD  rt_byte
                -   k_48
                JN  rt_bad_input
                MM  rt_byte
                LD  rt_number
                *   k_10
                -   rt_byte
                MM  rt_number
                JN  rt_in_range
                JZ  rt_in_range
                JP  rt_bad_input
rt_in_range     SC  rt_read_byte
                JN  rt_whole
                JP  rt_figure
rt_whole        LD  rt_sign
                JN  rt_positive
                LD  rt_number
                RS  rt_read_int
rt_positive     *   rt_number
                JN  rt_bad_input
                RS  rt_read_int
rt_number       K   /0
rt_sign         K   /0
;: rt_read_text rt_text
; Reads an item into free memory, and gives it as a text.
rt_read_text    K   /0
                LD  rt_heap
                -   k_2
                MM  rt_text
                SC  rt_skip
rt_first_byte   LD  rt_byte
                *   k_256
                MM  rt_half
                SC  rt_read_byte
                JN  rt_odd_end
                LD  rt_half
                +   rt_byte
                SC  rt_append
                SC  rt_read_byte
                JN  rt_text_end
                JP  rt_first_byte
rt_odd_end      LD  rt_half
                SC  rt_append
rt_text_end     LV  =0
                SC  rt_append
                LD  rt_text
                RS  rt_read_text
rt_text         K   /0
rt_append       K   /0
                MM  rt_half
                LD  rt_heap
                MM  rt_to
                +   k_2
                MM  rt_heap
                LD  rt_top
                -   rt_heap
                JN  rt_full
                LD  rt_half
                SC  rt_store
                RS  rt_append
rt_half         K   /0
;: rt_read_bool
rt_read_bool    K   /0
                SC  rt_read_text
                MM  rt_left
                +   k_2
                MM  rt_heap         ; the text is not kept
                LD  rt_false
                SC  rt_compare_texts
                JZ  rt_truth_read
                LD  rt_text
                MM  rt_left
                LD  rt_true
                SC  rt_compare_texts
                JZ  rt_read_true
                JP  rt_bad_input
rt_read_true    LV  =1
rt_truth_read   RS  rt_read_bool
;: rt_error rt_halt rt_line
; Prints the line of a failed check, then the text in the accumulator.
rt_error        K   /0
                MM  rt_right
                LD  rt_says_line
                SC  rt_print_text
                LD  rt_line
                SC  rt_print_int
                LD  rt_right
                SC  rt_print_text
                RS  rt_error
rt_halt         SC  rt_newline
                HM  rt_halt
rt_line         K   /0
${rt_says_line line}
;: rt_full rt_heap rt_top
rt_full         LD  rt_says_full
                SC  rt_error
                JP  rt_halt
${rt_says_full full}
rt_top          K   /1000           ; the stack grows down from the end of memory
rt_heap         K   rt_free         ; the texts that are read grow up to meet it
rt_free         K   /0
