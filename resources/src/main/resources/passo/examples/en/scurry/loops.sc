main:
    # Both bounds count, and i exists only inside the loop.
    for i = 3 downto 1:
        print(i);
        print("... ");
    end
    println("go!");

    # The body runs first, then repeats until the test holds.
    int n = 6;
    do:
        n mod 2 == 0 ? n = n / 2 : n = 3 * n + 1;
        println(n);
    until n == 1;
end
