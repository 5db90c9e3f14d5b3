program
    boolean riscado[16];
    int i;
    int j;

    for (i = 2; i < 16; i = i + 1) beginfor
        if (not riscado[i]) then
            output i;
            for (j = i * i; j < 16; j = j + i) beginfor
                riscado[j] = true;
            endfor
        endif
    endfor
end
