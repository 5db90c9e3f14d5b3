local steps = 0
for _ = 1, 3 do
  for start = 1, 100000 do
    local n = start
    while n ~= 1 do
      if n % 2 == 0 then n = n / 2 else n = 3 * n + 1 end
      steps = steps + 1
    end
  end
end
print(steps)
