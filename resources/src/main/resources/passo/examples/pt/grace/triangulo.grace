program
    int a; int b; int c;
    boolean fecha;

    output 'Digite os lados:';
    input a;
    input b;
    input c;
    fecha = a < b + c and b < a + c and c < a + b;
    if (not fecha) then
        output 'os lados nao fecham';
    else
        if (a == b or b == c or a == c) then
            output 'pelo menos dois lados iguais';
        else
            output 'todos os lados diferentes';
        endif
    endif
end
