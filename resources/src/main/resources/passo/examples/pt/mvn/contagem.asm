; Conta de N até 1.
        @  /0
LACO    LD N
        JZ FIM
        SC MOSTRA
        LD N
        -  UM
        MM N
        JP LACO
FIM     HM FIM

MOSTRA  K  =0       ; SC guarda aqui o endereço de retorno
        *  BYTE
        +  ASCII
        PD /100
        RS MOSTRA

N       K  =5
UM      K  =1
BYTE    K  /100
ASCII   K  /300A    ; o algarismo 0 e um fim de linha
        #  LACO
