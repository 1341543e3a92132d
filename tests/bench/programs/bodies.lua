local count, sky, sqrt = 6, {}, math.sqrt

local function advance(dt)
  for i = 1, count - 1 do
    for j = i + 1, count do
      local dx = sky[i].x - sky[j].x
      local dy = sky[i].y - sky[j].y
      local dz = sky[i].z - sky[j].z
      local squared = dx * dx + dy * dy + dz * dz
      local pull = dt / (squared * sqrt(squared))
      sky[i].vx = sky[i].vx - dx * sky[j].mass * pull
      sky[i].vy = sky[i].vy - dy * sky[j].mass * pull
      sky[i].vz = sky[i].vz - dz * sky[j].mass * pull
      sky[j].vx = sky[j].vx + dx * sky[i].mass * pull
      sky[j].vy = sky[j].vy + dy * sky[i].mass * pull
      sky[j].vz = sky[j].vz + dz * sky[i].mass * pull
    end
  end
  for i = 1, count do
    local body = sky[i]
    body.x = body.x + dt * body.vx
    body.y = body.y + dt * body.vy
    body.z = body.z + dt * body.vz
  end
end

for i = 1, count do
  sky[i] = { x = (i - 1.0) * (i - 1), y = 0.0, z = (i - 1) / 16, vx = 0.0, vy = 0.0, vz = 0.0, mass = 1.0 }
  if i > 1 then sky[i].vy, sky[i].mass = 1 / (i - 1), 1 / 65536 end
end
for _ = 1, 2500000 do advance(1 / 1024) end
for i = 2, count do print(string.format("%.3f %.3f", sky[i].x, sky[i].y)) end
