program
    function int potencia(int base, int n)
    beginfunction
        int r;
        r = 1;
        if (n > 0) then
            r = potencia(base, n / 2);
            r = r * r;
            if (n % 2 == 1) then
                r = r * base;
            endif
        endif
        return r;
    endfunction

    int x; int y;
    output 'Base e expoente:';
    input x;
    input y;
    output potencia(x, y);
end
