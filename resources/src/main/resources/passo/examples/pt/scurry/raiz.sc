# A média entre result e x / result é uma aproximação melhor.
real raiz(real x):
    result = x;
    while result * result - x > 0.000001:
        result = (result + x / result) / 2.0;
        println(result);
    end
end

main:
    real r = raiz(2.0);
    print("Ao quadrado: ");
    println(r * r);
end
