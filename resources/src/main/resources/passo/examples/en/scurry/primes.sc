# There is no return: a function gives its variable result.
bool prime(int n):
    int d = 2;
    result = true;
    while result and d * d <= n:
        result = n mod d <> 0;
        d = d + 1;
    end
end

main:
    for n = 2 to 15:
        println(n) unless not prime(n);
    end
end
