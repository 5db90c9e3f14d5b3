/* Em L, = tanto atribui quanto compara. */
var integer n;

write("Um numero: ");
readln(n);
if n % 2 = 0 then
    writeln("Par: ", n);
else
    writeln("Impar: ", n);

/* Sem os parenteses, o and teria precedencia sobre >= e <=. */
if (n >= 10) and (n <= 99) then
    writeln("Tem dois algarismos.");
