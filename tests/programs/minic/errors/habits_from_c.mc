int a, b              // error: not-in-language several
int c = 1
float d = 2           // error: unexpected-token `int`
c = c + 1
c++                   // error: unexpected-token only assignment
c = c + 1
int late              // error: misplaced-declaration
if (c = 1) print(c)   // error: foreign-operator `==`
c = c + 1
print(“text”)         // error: curly-quote
c = 1.5               // error: fraction
prnt(c)               // error: misspelt-keyword
int f(int x) {        // error: not-in-language type
  c = c + 1
  if (c > 1) { return 1 } // error: not-in-language `return`
  c = c + 1
  return 2
}
