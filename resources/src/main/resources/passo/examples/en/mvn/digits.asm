; A library. PRINT writes AC, from 0 to 99, as two digits.
PRINT   >           ; exported: other modules may import it
        &  /0
PRINT   K  /0       ; SC keeps the return address here
        MM NUMBER
        /  TEN
        *  SHIFT    ; tens * 256 - tens * 10 ...
        +  NUMBER   ; ... leaves the tens and the units a byte each
        +  ZEROS    ; make them characters
        PD /100     ; the monitor takes both at once
        RS PRINT

NUMBER  K  =0
TEN     K  =10
SHIFT   K  =246
ZEROS   K  '00
        #  PRINT
