/* Subtrair 0x20 converte uma minuscula em maiuscula. */
var char texto[16];
    integer i, ultimo = 15;

write("Algumas palavras: ");
readln(texto);
for i = 0 to ultimo do {
    /* O for sempre reavalia o limite, logo isto o encerra. */
    if texto[i] = '$' then ultimo = i;
    if (texto[i] >= 'a') and (texto[i] <= 'z') then
        texto[i] = texto[i] - 0x20;
}
writeln(texto);
