# Não há return: a função devolve o valor final de result.
bool primo(int n):
    int d = 2;
    result = true;
    while result and d * d <= n:
        result = n mod d <> 0;
        d = d + 1;
    end
end

main:
    for n = 2 to 15:
        println(n) unless not primo(n);
    end
end
