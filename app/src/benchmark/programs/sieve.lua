local composite = {}
local primes = 0
for _ = 1, 100 do
  for i = 1, 199999 do composite[i] = 0 end
  primes = 0
  for i = 2, 199999 do
    if composite[i] == 0 then
      primes = primes + 1
      for j = i + i, 199999, i do composite[j] = 1 end
    end
  end
end
print(primes)
