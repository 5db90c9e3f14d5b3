grammar Scurry;

program   : (global | routine)* main EOF ;
global    : 'global' type ID ';' ;
routine   : ('void' | type) ID ('(' parameter (',' parameter)* ')')? ':' block 'end' ;
parameter : type ID ;
main      : 'main' ':' block 'end' ;
type      : 'int' | 'real' | 'string' | 'char' | 'bool' ;

block     : statement* ;
statement : simple ('unless' expression)? ';' | expression '?' simple (':' simple)? ';' | if | while | do | for ;
simple    : type ID ('=' expression)? | ID '=' expression | name ;
if        : 'if' expression ':' block ('end' | 'else' (':' block 'end' | if)) ;
while     : 'while' expression ':' block 'end' ;
do        : 'do' ':' block closer=('until' | 'unless') expression ';' ;
for       : 'for' ID '=' expression way=('to' | 'downto') expression (',' expression)? ':' block 'end' ;

expression : comparison (('and' | 'or') comparison)* ;
comparison : sum (('==' | '<>' | '<' | '>' | '<=' | '>=') sum)* ;
sum        : term (('+' | '-') term)* ;
term       : power (('*' | '/' | 'mod' | '%') power)* ;
power      : unary ('**' power)? ;
unary      : ('not' | '!' | '-') unary | '(' expression ')' | literal | name ;
name       : ID ('(' expression (',' expression)* ')')? ;
literal    : INT | REAL | CHAR | TEXT | 'true' | 'false' ;

watch : expression EOF ;

ID      : [a-zA-Z_] [a-zA-Z0-9_]* ;
INT     : [0-9]+ ;
REAL    : [0-9]+ '.' [0-9]+ ;
CHAR    : '\'' ~['\\\u0100-\u{10FFFF}] '\'' | '"' ~["\\\u0100-\u{10FFFF}] '"' ;
TEXT    : '\'' (~['\\] | '\\' .)* '\'' | '"' (~["\\] | '\\' .)* '"' ;
COMMENT : '#' ~[\r\n]* ;
SPACE   : [ \t\r\n]+ ;

UNCLOSED_TEXT : '\'' (~['\\] | '\\' .)* | '"' (~["\\] | '\\' .)* ;
BAD_CHARACTER : . ;
