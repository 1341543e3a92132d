// targets: pasvm ewvm
int n = 5
int factorial = factorial()
print(factorial)
n = next()
n = next() + next()
print(n)
// expect exactly: "1203"

factorial() {
  int mine = n
  int result = 1
  if (n > 1) {
    n = n - 1
    result = factorial()
  }
  return mine * result
}

next() {
  int before = n
  n = bump()
  bump() { return before + 1 }
  return before
}
