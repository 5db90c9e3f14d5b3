program
    int a; int b; int c;
    boolean closes;

    output 'Three sides:';
    input a;
    input b;
    input c;
    closes = a < b + c and b < a + c and c < a + b;
    if (not closes) then
        output 'not a triangle';
    else
        if (a == b or b == c or a == c) then
            output 'at least two equal sides';
        else
            output 'all sides differ';
        endif
    endif
end
