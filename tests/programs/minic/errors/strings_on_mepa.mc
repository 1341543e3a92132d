// targets: mepa
print(1)
print("text") // error: not-on-mepa strings
