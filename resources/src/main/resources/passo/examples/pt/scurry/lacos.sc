main:
    # Os dois limites são incluídos, e i só existe dentro do laço.
    for i = 3 downto 1:
        print(i);
        print("... ");
    end
    println("já!");

    # O corpo vem antes do teste e se repete até ele ser verdadeiro.
    int n = 6;
    do:
        n mod 2 == 0 ? n = n / 2 : n = 3 * n + 1;
        println(n);
    until n == 1;
end
