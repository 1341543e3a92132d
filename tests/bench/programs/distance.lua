local size, seed, byte = 3000, 1, string.byte

local function random_text()
  local text = ""
  for _ = 1, size do
    seed = (seed * 75 + 74) % 65537
    text = text .. string.char(97 + seed % 4)
  end
  return text
end

local function edit_distance(source, target)
  local rows = { [0] = {}, {} }
  for j = 0, #target do rows[0][j] = j end
  for i = 1, #source do
    local here = i % 2
    local above = 1 - here
    rows[here][0] = i
    for j = 1, #target do
      local best = rows[above][j - 1]
      if byte(source, i) ~= byte(target, j) then best = best + 1 end
      if rows[above][j] + 1 < best then best = rows[above][j] + 1 end
      if rows[here][j - 1] + 1 < best then best = rows[here][j - 1] + 1 end
      rows[here][j] = best
    end
  end
  return rows[#source % 2][#target]
end

for _ = 1, 5 do
  local first = random_text()
  print(edit_distance(first, random_text()))
end
