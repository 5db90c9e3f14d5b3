; Prints the words from TEXT up to a zero.
        @  /0
FETCH   LD TEXT     ; this instruction changes on every pass
        JZ DONE
        PD /100
        LD FETCH    ; load the instruction itself,
        +  TWO      ; point it at the next word
        MM FETCH    ; and put it back
        JP FETCH
DONE    HM DONE

TWO     K  =2
TEXT    K  'Pa
        K  'ss
        K  'o!
        K  /210A    ; another ! and a line end
        K  =0
        #  FETCH
