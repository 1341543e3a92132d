int a = 1
print("no end)        // error: unclosed-string
a = a + 1
while (a < 3) {       // error: unclosed-block
  a = a + 1
