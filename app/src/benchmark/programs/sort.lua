local function sort(a, count)
  for n = count, 2, -1 do
    for j = 2, n do
      if a[j - 1] > a[j] then a[j - 1], a[j] = a[j], a[j - 1] end
    end
  end
end

local numbers = {}
for i = 0, 7999 do numbers[i + 1] = i * i * 31 % 10007 end
sort(numbers, 8000)
print(numbers[4001])
