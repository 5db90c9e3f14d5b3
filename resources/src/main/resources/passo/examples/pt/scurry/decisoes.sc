# Mude o ano e execute passo a passo de novo.
main:
    int ano = 2100;
    bool bissexto = false;

    if ano mod 400 == 0:
        bissexto = true;
    else if ano mod 100 <> 0:
        bissexto = ano mod 4 == 0;
    end

    bissexto ? println("366 dias") : println("365 dias");
    println("Fevereiro termina no dia 28") unless bissexto;
end
