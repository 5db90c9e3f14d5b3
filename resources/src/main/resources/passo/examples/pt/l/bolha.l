/* Cada passagem leva o maior valor restante para o fim. */
const N = 6;
var integer v[6], i, j, x;

writeln("Seis numeros, um por linha:");
for i = 0 to N - 1 do {
    readln(x);
    v[i] = x;
}

for i = 1 to N - 1 do
    for j = 0 to N - 1 - i do
        if v[j] > v[j + 1] then {
            x = v[j];
            v[j] = v[j + 1];
            v[j + 1] = x;
        }

write("Em ordem:");
for i = 0 to N - 1 do write(" ", v[i]);
writeln("");
