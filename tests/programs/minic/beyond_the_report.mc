// targets: pasvm ewvm
// input: 5
int interest_rate2 = read()
int printer = interest_rate2-1
print("Any text: 100% ç, /* kept */ \\n \d\n") // expect: Any text: 100% ç, /* kept */ \n \d
printer =
  printer
  * 10
print(printer) print("\n") // expect: 40
