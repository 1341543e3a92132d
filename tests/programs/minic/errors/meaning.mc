int count = 1
int count          // error: duplicate-name
int own = own      // error: unknown-name
cuont = 2          // error: unknown-name `count`
count = g()        // error: unknown-name
count = f          // error: wrong-kind-of-name parentheses
count = count()    // error: wrong-kind-of-name a variable
print(local)       // error: unknown-name
if (count) print(1) // error: type-mismatch
count = count < 2  // error: type-mismatch
f() { int local return local }
