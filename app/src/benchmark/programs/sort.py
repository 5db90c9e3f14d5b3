def sort(a, count):
    for n in range(count, 1, -1):
        for j in range(1, n):
            if a[j - 1] > a[j]:
                a[j - 1], a[j] = a[j], a[j - 1]


numbers = [i * i * 31 % 10007 for i in range(8000)]
sort(numbers, 8000)
print(numbers[4000])
