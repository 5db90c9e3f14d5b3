program
int m[2][2];
int i;
function int fact(int n)
beginfunction
    int r;
    r = 1;
    if (n > 1) then r = n * fact(n - 1); endif
    return r;
endfunction
float f;
for (i = 0; i < 2; i = i + 1) beginfor
    input m[i][1];
endfor
f = m[0][1] + 0.5;
output fact(m[1][1]);
output f > 1 xor true;
end
