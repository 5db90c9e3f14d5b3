* Reads n, and prints 1 + 2 + ... + n.
* r0 counts down from n, and r1 holds the sum.
0: IN   0,0,0     read n
1: LDC  1,0(0)    the sum starts at 0
* A jump adds to r7, which already points at the next instruction.
2: JLE  0,3(7)    if r0 <= 0, go to 6
3: ADD  1,1,0     add r0 to the sum
4: LDA  0,-1(0)   r0 = r0 - 1
5: LDA  7,-4(7)   go back to 2
6: OUT  1,0,0     print the sum
7: HALT 0,0,0
