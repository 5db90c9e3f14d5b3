; Counts down from N to 1.
        @  /0
LOOP    LD N
        JZ DONE
        SC SHOW
        LD N
        -  ONE
        MM N
        JP LOOP
DONE    HM DONE

SHOW    K  =0       ; SC stores the return address here
        *  BYTE
        +  ASCII
        PD /100
        RS SHOW

N       K  =5
ONE     K  =1
BYTE    K  /100
ASCII   K  /300A    ; the digit 0 and a line end
        #  LOOP
