* Lê n e imprime 1 + 2 + ... + n.
* r0 conta de n até zero, e r1 guarda a soma.
0: IN   0,0,0     lê n
1: LDC  1,0(0)    a soma começa em 0
* Um desvio soma a r7, que já aponta para a instrução seguinte.
2: JLE  0,3(7)    se r0 <= 0, vai para 6
3: ADD  1,1,0     acrescenta r0 à soma
4: LDA  0,-1(0)   r0 = r0 - 1
5: LDA  7,-4(7)   volta para 2
6: OUT  1,0,0     imprime a soma
7: HALT 0,0,0
