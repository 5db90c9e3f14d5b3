* n! por recursão. A pilha desce a partir da célula 1023, e r5 é o seu topo.
 0: LD   5,0(0)    a célula 0 guarda o maior endereço
 1: IN   1,0,0     o argumento vai em r1
 2: LDA  0,1(7)    uma chamada: o retorno vai em r0,
 3: LDA  7,2(7)    e então vem o desvio
 4: OUT  0,0,0     o resultado está em r0
 5: HALT 0,0,0

* fatorial: cada chamada guarda o seu retorno e o seu n.
 6: ST   0,0(5)    salva o retorno
 7: ST   1,-1(5)   salva n
 8: LDC  0,1(0)
 9: JLE  1,7(7)    0! é 1
10: LDA  1,-1(1)   o próximo argumento é n - 1
11: LDA  5,-2(5)   empilha um quadro
12: LDA  0,1(7)
13: LDA  7,-8(7)   chama fatorial
14: LDA  5,2(5)    desempilha o quadro
15: LD   1,-1(5)   recupera n
16: MUL  0,0,1     n * (n - 1)!
17: LD   7,0(5)    retorna
