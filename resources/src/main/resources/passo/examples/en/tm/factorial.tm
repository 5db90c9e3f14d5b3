* n! by recursion. The stack grows down from cell 1023, and r5 is its top.
 0: LD   5,0(0)    cell 0 holds the highest address
 1: IN   1,0,0     the argument goes in r1
 2: LDA  0,1(7)    a call: the way back goes in r0,
 3: LDA  7,2(7)    and then comes the jump
 4: OUT  0,0,0     the result is in r0
 5: HALT 0,0,0

* factorial: each call keeps its way back and its n.
 6: ST   0,0(5)    save the way back
 7: ST   1,-1(5)   save n
 8: LDC  0,1(0)
 9: JLE  1,7(7)    0! is 1
10: LDA  1,-1(1)   the next argument is n - 1
11: LDA  5,-2(5)   push a frame
12: LDA  0,1(7)
13: LDA  7,-8(7)   call factorial
14: LDA  5,2(5)    pop the frame
15: LD   1,-1(5)   get n back
16: MUL  0,0,1     n * (n - 1)!
17: LD   7,0(5)    return
