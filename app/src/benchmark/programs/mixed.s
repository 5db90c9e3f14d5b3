# Rounds of a sieve and a recursive Fibonacci: loads, stores, branches and calls.
        .data
marks:  .space 20000
        .text
main:   li    $s0, 54           # rounds
        li    $s1, 0            # checksum
round:  jal   sieve
        addu  $s1, $s1, $v0
        li    $a0, 19
        jal   fib
        addu  $s1, $s1, $v0
        addiu $s0, $s0, -1
        bgtz  $s0, round
        move  $a0, $s1
        li    $v0, 1
        syscall
        li    $a0, 10
        li    $v0, 11
        syscall
        li    $v0, 10
        syscall

# Counts the primes below 20000. A number is crossed out by marking it with the round.
sieve:  la    $t0, marks
        li    $t1, 2
        li    $t2, 20000
        li    $v0, 0
number: addu  $t3, $t0, $t1
        lb    $t4, 0($t3)
        beq   $t4, $s0, next
        addiu $v0, $v0, 1
        move  $t5, $t1
cross:  addu  $t3, $t0, $t5
        sb    $s0, 0($t3)
        addu  $t5, $t5, $t1
        slt   $t6, $t5, $t2
        bnez  $t6, cross
next:   addiu $t1, $t1, 1
        bne   $t1, $t2, number
        jr    $ra

fib:    addiu $sp, $sp, -12
        sw    $ra, 8($sp)
        sw    $s0, 4($sp)
        sw    $s1, 0($sp)
        move  $v0, $a0
        slti  $t0, $a0, 2
        bnez  $t0, done
        move  $s0, $a0
        addiu $a0, $s0, -1
        jal   fib
        move  $s1, $v0
        addiu $a0, $s0, -2
        jal   fib
        addu  $v0, $v0, $s1
done:   lw    $s1, 0($sp)
        lw    $s0, 4($sp)
        lw    $ra, 8($sp)
        addiu $sp, $sp, 12
        jr    $ra
