/* Um integer tem 16 bits: depois de 32767 vem -32768. */
var integer i, potencia = 1024;

for i = 11 to 16 do {
    potencia = potencia * 2;
    writeln("2^", i, " = ", potencia);
}
