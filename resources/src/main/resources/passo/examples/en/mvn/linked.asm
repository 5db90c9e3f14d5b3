; Prints 42 with a subroutine that digits.asm exports.
; The Modules tab shows where the linker puts each file.
PRINT   <           ; imported: another module defines it
        &  /0       ; relocatable: the linker chooses the place
START   LV =6
        *  SEVEN
        SC PRINT    ; step into it, and the other file opens
        LD ENDING
        PD /100
DONE    HM DONE

SEVEN   K  =7
ENDING  K  /210A    ; ! and a line end
        #  START
