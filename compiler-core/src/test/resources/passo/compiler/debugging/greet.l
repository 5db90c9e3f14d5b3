var char name[8], c; integer i, v[3], n = 2;
const TEN = 10;
readln(name);
readln(n);
for i = 0 to n do
    v[i] = i * TEN;
if (name = "Ana") and not (n < 0) then
    writeln("Oi, ", name, v[1]);
else
    write('?');
name = "Bia";
c = name[0];
