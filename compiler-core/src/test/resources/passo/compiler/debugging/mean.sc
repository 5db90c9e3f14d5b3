global real total;
global char mark;
real half(real x):
    result = x / 2.0;
end
void shout:
    println("hi");
end
main:
    int n = 2;
    for i = n downto 1:
        total = total + half(3.0);
    end
    do:
        n = n - 1;
    until n < 1 or false;
    n == 0 ? shout : print(mark);
    n = -5 unless not (n == 0);
    mark = '0' + '1';
    half(1.0);
    println(total);
end
