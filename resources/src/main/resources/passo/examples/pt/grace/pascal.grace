program
    int p[5][5];
    int lin;
    int col;

    for (lin = 0; lin < 5; lin = lin + 1) beginfor
        p[lin][0] = 1;
        for (col = 1; col <= lin; col = col + 1) beginfor
            p[lin][col] = p[lin - 1][col - 1] + p[lin - 1][col];
        endfor
    endfor

    output 'A linha final:';
    for (col = 0; col < 5; col = col + 1) beginfor
        output p[4][col];
    endfor
end
