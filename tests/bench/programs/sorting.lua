local size, numbers = 1000000, {}

local function exchange(items, a, b)
  items[a], items[b] = items[b], items[a]
end

local function sort(items, first, last)
  local left, right, pivot = first, last, items[(first + last) // 2]
  repeat
    while items[left] < pivot do left = left + 1 end
    while items[right] > pivot do right = right - 1 end
    if left <= right then
      exchange(items, left, right)
      left = left + 1
      right = right - 1
    end
  until left > right
  if first < right then sort(items, first, right) end
  if left < last then sort(items, left, last) end
end

local seed, total = 1, 0
for _ = 1, 4 do
  for i = 1, size do
    seed = seed * 48271 % 2147483647
    numbers[i] = seed % 1000000
  end
  sort(numbers, 1, size)
  for i = 1, size do total = (total * 31 + numbers[i]) % 1000000007 end
end
print(total)
