program
    float taxa;
    float saldo;
    int anos;

    output 'Juros ao ano, em porcentagem:';
    input taxa;
    saldo = 100;
    anos = 0;
    while (saldo < 200 and anos < 100) do
        saldo = saldo + saldo * taxa / 100;
        anos = anos + 1;
        output saldo;
    endwhile
    output 'Anos:';
    output anos;
end
