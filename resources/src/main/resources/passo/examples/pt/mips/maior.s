# Acha o maior de seis inteiros.
        .data
valores: .word 12, 7, 41, 3, 28, 19
frase:   .asciiz "O maior valor: "

        .text
main:   la    $t0, valores      # $t0 percorre o vetor
        li    $t1, 6            # quantos faltam
        lw    $t2, 0($t0)       # o maior visto
repete: lw    $t3, 0($t0)
        ble   $t3, $t2, segue
        move  $t2, $t3
segue:  addiu $t0, $t0, 4       # uma palavra ocupa quatro bytes
        addiu $t1, $t1, -1
        bgtz  $t1, repete

        la    $a0, frase
        li    $v0, 4            # imprime um texto
        syscall
        move  $a0, $t2
        li    $v0, 1            # imprime um inteiro
        syscall
        li    $a0, 10
        li    $v0, 11           # imprime um caractere: 10 muda de linha
        syscall
        li    $v0, 10           # termina
        syscall
