; Soma A e B e imprime o único algarismo do resultado.
        @  /0
        LD A
        +  B
        MM TOTAL
        *  BYTE     ; leva o algarismo para o byte alto
        +  ASCII    ; converte em caractere e fim de linha
        PD /100     ; o monitor recebe dois bytes de cada vez
FIM     HM FIM

A       K  =3
B       K  =4
TOTAL   K  =0
BYTE    K  /100
ASCII   K  /300A
        #  FIM
