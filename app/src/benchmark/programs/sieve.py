def main():
    composite = [0] * 200000
    primes = 0
    for _ in range(100):
        for i in range(200000):
            composite[i] = 0
        primes = 0
        for i in range(2, 200000):
            if composite[i] == 0:
                primes += 1
                for j in range(i + i, 200000, i):
                    composite[j] = 1
    print(primes)


main()
