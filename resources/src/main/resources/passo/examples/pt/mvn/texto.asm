; Imprime as palavras de TEXTO até um zero.
        @  /0
BUSCA   LD TEXTO    ; esta instrução muda a cada iteração
        JZ FIM
        PD /100
        LD BUSCA    ; carrega a própria instrução,
        +  DOIS     ; faz com que aponte para a palavra seguinte
        MM BUSCA    ; e a grava no mesmo lugar
        JP BUSCA
FIM     HM FIM

DOIS    K  =2
TEXTO   K  'Pa
        K  'ss
        K  'o!
        K  /210A    ; outro ! e um fim de linha
        K  =0
        #  BUSCA
