local last = 5000000
local composite, primes = { false }, 0
for _ = 1, 26 do
  for i = 2, last do composite[i] = false end
  primes = 0
  for i = 2, last do
    if not composite[i] then
      primes = primes + 1
      local multiple = i + i
      while multiple <= last do
        composite[multiple] = true
        multiple = multiple + i
      end
    end
  end
end
print(primes)
