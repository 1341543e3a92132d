def main():
    s = 0
    for i in range(1, 30000001):
        s = s + i * 7 % 1000
    print(s)


main()
