# Scurry has five types, and never converts between them.
main:
    string greeting = "Hello, world";
    char mark = '!';
    int side = 3;
    real radius = 1.5;
    bool large = side > 2;

    print(greeting);
    println(mark);
    println(side ** 2);
    println(3.14 * radius * radius);
    println(large);
end
