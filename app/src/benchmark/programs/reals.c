#include <stdio.h>

int main(void) {
    int total = 0;
    double y = -1.5;
    for (int row = 0; row < 600; row++, y += 0.005) {
        double x = -2.0;
        for (int column = 0; column < 600; column++, x += 0.005) {
            double a = 0.0, b = 0.0;
            int n = 0;
            for (; n < 250 && a * a + b * b <= 4.0; n++) {
                double next = a * a - b * b + x;
                b = 2.0 * a * b + y;
                a = next;
            }
            total += n;
        }
    }
    printf("%d\n", total);
    return 0;
}
