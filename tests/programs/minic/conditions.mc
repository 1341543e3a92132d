int a = 3
int zero
if (!a == 4) print(1)
if (a > 1 && (a < 5 || a == 9)) print(2)
if (!(a >= 1 && a <= 2)) print(3) else print(0)
if (zero != 0 && (a / zero) > 1) print(0) else if (a + 1 == 4) print(4)
if ((a % 2) == 1) if (a == 1) print(0) else print(5)
while (a > 0) a = a - 1;
print(-7 / 2) print(-7 % 2) print(a - -1)
// expect exactly: "12345-3-11"
// no warnings
