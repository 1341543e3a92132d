local size = 300
local a, b, c = {}, {}, {}

local function multiply(left, right, product)
  for i = 1, size do
    for j = 1, size do
      local sum = 0.0
      for k = 1, size do sum = sum + left[i][k] * right[k][j] end
      product[i][j] = sum
    end
  end
end

for i = 1, size do
  a[i], b[i], c[i] = {}, {}, {}
  for j = 1, size do
    a[i][j] = (i * j % 17) / 4
    b[i][j] = ((i + 2 * j) % 13) / 8
  end
end
local trace = 0.0
for pass = 1, 8 do
  multiply(a, b, c)
  for i = 1, size do trace = trace + c[i][i] end
  a[pass][pass] = pass + 0.0
end
print(string.format("%.5f", trace))
