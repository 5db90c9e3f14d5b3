# Finds the largest of six numbers.
        .data
numbers: .word 12, 7, 41, 3, 28, 19
message: .asciiz "The largest is "

        .text
main:   la    $t0, numbers      # $t0 walks along the array
        li    $t1, 6            # how many are left
        lw    $t2, 0($t0)       # the largest so far
loop:   lw    $t3, 0($t0)
        ble   $t3, $t2, next
        move  $t2, $t3
next:   addiu $t0, $t0, 4       # a word takes four bytes
        addiu $t1, $t1, -1
        bgtz  $t1, loop

        la    $a0, message
        li    $v0, 4            # print a string
        syscall
        move  $a0, $t2
        li    $v0, 1            # print an integer
        syscall
        li    $a0, 10
        li    $v0, 11           # print a character: 10 ends the line
        syscall
        li    $v0, 10           # end
        syscall
