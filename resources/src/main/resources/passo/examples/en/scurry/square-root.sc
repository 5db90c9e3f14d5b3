# The mean of a guess and x / guess is a better guess.
real root(real x):
    result = x;
    while result * result - x > 0.000001:
        result = (result + x / result) / 2.0;
        println(result);
    end
end

main:
    real r = root(2.0);
    print("Squared: ");
    println(r * r);
end
