/* A string lives in a char array and ends at a $. */
var char name[12];

write("What is your name? ");
readln(name);
writeln("Hello, ", name, "!");
