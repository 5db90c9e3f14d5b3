; Uma biblioteca. ESCREVE mostra AC, de 0 a 99, com dois dígitos.
ESCREVE >           ; exportado: outros módulos podem importá-lo
        &  /0
ESCREVE K  /0       ; SC guarda aqui o endereço de retorno
        MM NUMERO
        /  DEZ
        *  DESLOCA  ; dezenas * 256 - dezenas * 10 ...
        +  NUMERO   ; ... deixa dezenas e unidades em um byte cada
        +  ZEROS    ; transforma em caracteres
        PD /100     ; o monitor recebe os dois de uma vez
        RS ESCREVE

NUMERO  K  =0
DEZ     K  =10
DESLOCA K  =246
ZEROS   K  '00
        #  ESCREVE
