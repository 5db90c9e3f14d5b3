grammar Fase2;

program     : 'program' ID ':' body 'end' EOF ;
body        : declaration* statement* ;
declaration : type item (',' item)* ';' ;
item        : ID ('[' number ']')? ;
type        : 'int' | 'float' | 'string' | 'boolean' ;

statement  : assignment | print | 'break' ';' | if | while | for ;
assignment : variable '=' (expression | list) ';' ;
list       : '[' sum (',' sum)* ']' ;
print      : 'print' expression (',' expression)* ';' ;
if         : 'if' expression block ('else' block)? ;
while      : 'while' expression block ;
for        : 'for' ID 'inrange' '(' bound ',' bound ')' block ;
block      : '{' statement* '}' ;

expression  : conjunction ('or' conjunction)* ;
conjunction : negation ('and' negation)* ;
negation    : 'not'? comparison ;
comparison  : sum (('<' | '>' | '==' | '>=' | '<=' | '<>') sum)? ;
sum         : term (('+' | '-') term)* ;
term        : factor (('*' | '/') factor)* ;
factor      : ('+' | '-')? atom ('^' factor)? ;
atom        : variable | number | TEXT | 'True' | 'False' ;
variable    : ID ('[' bound ']')? ;
bound       : number | ID ;
number      : ('+' | '-')? (INT | REAL) ;

watch : expression EOF ;

// Reserved, though no rule uses them.
ELIF  : 'elif' ;
IN    : 'in' ;
NOTIN : 'notin' ;

ID      : [a-zA-Z] [a-zA-Z0-9]* ;
INT     : [0-9]+ ;
REAL    : [0-9]+ '.' [0-9]+ ;
TEXT    : '\'' (~['\\\r\n] | '\\' [nt\\'])* '\'' ;
COMMENT : '#' ~[\r\n]* ;
SPACE   : [ \t\r\n]+ ;

BAD_NUMBER    : [0-9]+ ('.' [0-9]*)? [a-zA-Z] [a-zA-Z0-9]* | [0-9]+ '.' ;
FLAWED_TEXT   : '\'' (~['\\\r\n] | '\\' ~[\r\n])* '\'' ;
UNCLOSED_TEXT : '\'' (~['\\\r\n] | '\\' ~[\r\n])* ;
BAD_CHARACTER : . ;
