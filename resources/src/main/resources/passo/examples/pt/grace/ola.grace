program
    int n;
    output 'Digite um numero:';
    input n;
    output 'O quadrado dele vale';
    output n * n;
end
