; Adds A and B, and prints the one digit of their sum.
        @  /0
        LD A
        +  B
        MM TOTAL
        *  BYTE     ; move the digit to the high byte
        +  ASCII    ; make it a character and a line end
        PD /100     ; the monitor takes two bytes at a time
DONE    HM DONE

A       K  =3
B       K  =4
TOTAL   K  =0
BYTE    K  /100
ASCII   K  /300A
        #  DONE
