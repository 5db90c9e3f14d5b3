# The iterations of a 600 by 600 picture of the Mandelbrot set.
main:
    int total = 0;
    real y = -1.5;
    for row = 1 to 600:
        real x = -2.0;
        for column = 1 to 600:
            real a = 0.0;
            real b = 0.0;
            int n = 0;
            while n < 250 and a * a + b * b <= 4.0:
                real next = a * a - b * b + x;
                b = 2.0 * a * b + y;
                a = next;
                n = n + 1;
            end
            total = total + n;
            x = x + 0.005;
        end
        y = y + 0.005;
    end
    println(total);
end
