/* O for conta em ordem crescente, aqui de dois em dois. */
const ULTIMO = 10;
var integer n, i;

write("Tabuada do: ");
readln(n);
for i = 2 to ULTIMO step 2 do
    writeln(n, " x ", i, " = ", n * i);
