for i = 0, 2999999 do io.write(i, "\n") end
