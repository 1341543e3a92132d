local s = 0
for i = 1, 30000000 do s = s + i * 7 % 1000 end
print(s)
