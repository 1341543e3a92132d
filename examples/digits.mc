// The C-like language: reads a number and adds up its digits.
int number = read()
int total = digitSum()
print("The digits add up to ")
print(total)
print("\n")

digitSum() {
  int rest = number
  int sum
  while (rest > 0) {
    sum = sum + rest % 10
    rest = rest / 10
  }
  return sum
}
