# n! recursivo. Cada chamada guarda $ra e $s0 na pilha.
        .text
main:   li    $v0, 5            # recebe n
        syscall
        move  $a0, $v0
        jal   fatorial
        move  $a0, $v0
        li    $v0, 1            # imprime o resultado
        syscall
        li    $a0, 10
        li    $v0, 11           # muda de linha
        syscall
        li    $v0, 10           # termina
        syscall

fatorial:
        addiu $sp, $sp, -8
        sw    $ra, 4($sp)
        sw    $s0, 0($sp)
        move  $s0, $a0          # n precisa sobreviver a outra chamada
        li    $v0, 1
        blez  $s0, fim          # 0! vale 1
        addiu $a0, $s0, -1
        jal   fatorial
        mul   $v0, $v0, $s0
fim:    lw    $s0, 0($sp)       # experimente sem esta linha
        lw    $ra, 4($sp)
        addiu $sp, $sp, 8
        jr    $ra
