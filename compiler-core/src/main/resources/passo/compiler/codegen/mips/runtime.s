#: rt_check_index

# ${generated.mips.check-index}
rt_check_index:
    lw    $t2, -4($t1)
    bgeu  $t0, $t2, rt_bad_index
    jr    $ra
rt_bad_index:
    la    $a0, rt_index_text
    li    $v0, 4
    syscall
    break 0 #! runtime.compiled-index t0 t2
    j     rt_fail
    .data
rt_index_text: .asciiz "${generated.error}: ${generated.bad-index}\n"
    .text
#: rt_clear

# ${generated.mips.clear}
rt_clear:
    beqz  $t0, rt_cleared
    sw    $zero, 0($t1)
    addiu $t1, $t1, 4
    addiu $t0, $t0, -1
    j     rt_clear
rt_cleared:
    jr    $ra
#: rt_divide

# ${generated.mips.divide}
rt_divide:
    beqz  $t1, rt_by_zero
    mtlo  $t0               # ${generated.mips.divide-overflow}
    mthi  $zero
    div   $t0, $t1
    jr    $ra
rt_by_zero:
    la    $a0, rt_zero_text
    li    $v0, 4
    syscall
    break 0 #! runtime.division-by-zero t0
    j     rt_fail
    .data
rt_zero_text: .asciiz "${generated.error}: ${generated.by-zero}\n"
    .text
#: rt_check_result

# ${generated.mips.check-result}
rt_check_result:
    beqz  $v1, rt_no_result
    jr    $ra
rt_no_result:
    la    $a0, rt_result_text
    li    $v0, 4
    syscall
    break 0 #! runtime.compiled-no-value
    j     rt_fail
    .data
rt_result_text: .asciiz "${generated.error}: ${generated.no-result}\n"
    .text
#: rt_putchar

# ${generated.mips.putchar}
rt_putchar:
    li    $v0, 11
    bltu  $a0, 128, rt_last_byte
    move  $t0, $a0
    srl   $a0, $t0, 6
    ori   $a0, $a0, 192
    syscall
    andi  $a0, $t0, 191
rt_last_byte:
    syscall
    jr    $ra
#: rt_input

# ${generated.mips.input}
rt_input:
    move  $t9, $ra
    li    $t1, 0            # ${generated.mips.input-number}
    li    $t2, 0            # ${generated.mips.input-sign}
rt_skip_space:
    jal   rt_next_byte
    beqz  $t0, rt_bad_input
    bleu  $t0, 32, rt_skip_space
    beq   $t0, '+', rt_after_sign
    bne   $t0, '-', rt_digit
    li    $t2, 1
rt_after_sign:
    jal   rt_next_byte
rt_digit:
    addiu $t0, $t0, -48
    bgtu  $t0, 9, rt_bad_input
    bgtu  $t1, 214748364, rt_bad_input
    mul   $t1, $t1, 10
    addu  $t1, $t1, $t0
    jal   rt_next_byte
    bgtu  $t0, 32, rt_digit
    addu  $t0, $t2, 2147483647
    bgtu  $t1, $t0, rt_bad_input
    move  $v0, $t1
    beqz  $t2, rt_have_number
    negu  $v0, $t1
rt_have_number:
    jr    $t9
rt_bad_input:
    la    $a0, rt_input_text
    li    $v0, 4
    syscall
    break 0 #! runtime.compiled-input
    j     rt_fail

# ${generated.mips.next-byte}
rt_next_byte:
    la    $a0, rt_buffer
    li    $a1, 2
    li    $v0, 8
    syscall
    lbu   $t0, rt_buffer
    jr    $ra
    .data
rt_buffer: .space 2
rt_input_text: .asciiz "${generated.error}: ${generated.bad-input}\n"
    .text
#: rt_fail

# ${generated.mips.fail}
rt_fail:
    li    $a0, 3
    li    $v0, 17
    syscall
