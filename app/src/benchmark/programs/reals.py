def main():
    total = 0
    y = -1.5
    for _ in range(600):
        x = -2.0
        for _ in range(600):
            a, b, n = 0.0, 0.0, 0
            while n < 250 and a * a + b * b <= 4.0:
                a, b = a * a - b * b + x, 2.0 * a * b + y
                n += 1
            total += n
            x += 0.005
        y += 0.005
    print(total)


main()
