program
    boolean crossed[16];
    int i;
    int j;

    for (i = 2; i < 16; i = i + 1) beginfor
        if (not crossed[i]) then
            output i;
            for (j = i * i; j < 16; j = j + i) beginfor
                crossed[j] = true;
            endfor
        endif
    endfor
end
