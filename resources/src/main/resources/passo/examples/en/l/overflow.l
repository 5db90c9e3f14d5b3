/* An integer has 16 bits: after 32767 comes -32768. */
var integer i, power = 1024;

for i = 11 to 16 do {
    power = power * 2;
    writeln("2^", i, " = ", power);
}
