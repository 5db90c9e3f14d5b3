def main():
    for i in range(3000000):
        print(i)


main()
