program
    int p[5][5];
    int row;
    int col;

    for (row = 0; row < 5; row = row + 1) beginfor
        p[row][0] = 1;
        for (col = 1; col <= row; col = col + 1) beginfor
            p[row][col] = p[row - 1][col - 1] + p[row - 1][col];
        endfor
    endfor

    output 'The last row:';
    for (col = 0; col < 5; col = col + 1) beginfor
        output p[4][col];
    endfor
end
