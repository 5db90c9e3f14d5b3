/* Uma string fica em um vetor de char e termina com $. */
var char nome[12];

write("Como voce se chama? ");
readln(nome);
writeln("Oi, ", nome, "!");
