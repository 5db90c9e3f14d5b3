/* A capital letter is 0x20 below its small one. */
var char text[16];
    integer i, last = 15;

write("Some words: ");
readln(text);
for i = 0 to last do {
    /* The limit is read on every pass, so this ends the loop. */
    if text[i] = '$' then last = i;
    if (text[i] >= 'a') and (text[i] <= 'z') then
        text[i] = text[i] - 0x20;
}
writeln(text);
