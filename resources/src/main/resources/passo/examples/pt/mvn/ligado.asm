; Escreve 42 com uma sub-rotina que digitos.asm exporta.
; A aba Módulos mostra onde o ligador põe cada arquivo.
ESCREVE <           ; importado: outro módulo o define
        &  /0       ; relocável: o ligador escolhe o lugar
INICIO  LV =6
        *  SETE
        SC ESCREVE  ; entre nela, e o outro arquivo se abre
        LD FECHO
        PD /100
FIM     HM FIM

SETE    K  =7
FECHO   K  /210A    ; ! e um fim de linha
        #  INICIO
