// targets: mepa
int a = -7
int zero
if (zero != 0 && (a / zero) > 1) print(0)
print(a / 2) // expect: -3
print(a % 2) // expect: -1
a = twice()
print(a)     // expect: -14
twice() { return a * 2 }
