local total = 0
local y = -1.5
for _ = 1, 600 do
  local x = -2.0
  for _ = 1, 600 do
    local a, b, n = 0.0, 0.0, 0
    while n < 250 and a * a + b * b <= 4.0 do
      a, b = a * a - b * b + x, 2.0 * a * b + y
      n = n + 1
    end
    total = total + n
    x = x + 0.005
  end
  y = y + 0.005
end
print(total)
