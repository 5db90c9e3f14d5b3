/* A for loop counts upward, here two at a time. */
const LAST = 10;
var integer n, i;

write("Table of: ");
readln(n);
for i = 2 to LAST step 2 do
    writeln(n, " x ", i, " = ", n * i);
