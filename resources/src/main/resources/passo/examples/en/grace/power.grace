program
    function int power(int base, int n)
    beginfunction
        int r;
        r = 1;
        if (n > 0) then
            r = power(base, n / 2);
            r = r * r;
            if (n % 2 == 1) then
                r = r * base;
            endif
        endif
        return r;
    endfunction

    int x; int y;
    output 'Base and exponent:';
    input x;
    input y;
    output power(x, y);
end
