# n! by recursion. Each call keeps $ra and $s0 on the stack.
        .text
main:   li    $v0, 5            # read n
        syscall
        move  $a0, $v0
        jal   factorial
        move  $a0, $v0
        li    $v0, 1            # print the result
        syscall
        li    $a0, 10
        li    $v0, 11           # end the line
        syscall
        li    $v0, 10           # end
        syscall

factorial:
        addiu $sp, $sp, -8
        sw    $ra, 4($sp)
        sw    $s0, 0($sp)
        move  $s0, $a0          # n must outlive the next call
        li    $v0, 1
        blez  $s0, done         # 0! is 1
        addiu $a0, $s0, -1
        jal   factorial
        mul   $v0, $v0, $s0
done:   lw    $s0, 0($sp)       # try it without this line
        lw    $ra, 4($sp)
        addiu $sp, $sp, 8
        jr    $ra
