/* In L, = both assigns and compares. */
var integer n;

write("A number: ");
readln(n);
if n % 2 = 0 then
    writeln(n, " is even");
else
    writeln(n, " is odd");

/* and binds tighter than a comparison, hence the parentheses. */
if (n >= 10) and (n <= 99) then
    writeln("It has two digits.");
