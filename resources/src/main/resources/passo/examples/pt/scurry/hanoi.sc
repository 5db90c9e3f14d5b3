global int movimentos;

# Para mover n discos, primeiro tire do caminho os n - 1 de cima.
void mover(int n, char origem, char destino, char apoio):
    if n > 0:
        mover(n - 1, origem, apoio, destino);
        print(origem);
        print(" -> ");
        println(destino);
        movimentos = movimentos + 1;
        mover(n - 1, apoio, destino, origem);
    end
end

main:
    mover(3, 'A', 'C', 'B');
    print(movimentos);
    println(" movimentos");
end
