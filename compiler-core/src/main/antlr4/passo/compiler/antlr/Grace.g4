grammar Grace;

program  : 'program' (function | statement)* 'end' EOF ;
function : 'function' type ID '(' (declaration (',' declaration)*)? ')' 'beginfunction' block return 'endfunction' ;
return   : 'return' expression ';' ;
type     : 'int' | 'float' | 'string' | 'boolean' ;

block       : statement* ;
statement   : (declaration | assignment | input | output) ';' | if | while | for ;
declaration : type ID ('[' INT ']' ('[' INT ']')?)? ;
assignment  : variable '=' expression ;
input       : 'input' variable ;
output      : 'output' expression ;
if          : 'if' '(' expression ')' 'then' block ('else' block)? 'endif' ;
while       : 'while' '(' expression ')' 'do' block 'endwhile' ;
for         : 'for' '(' (assignment | declaration) ';' expression ';' assignment ')' 'beginfor' block 'endfor' ;

expression  : conjunction (('or' | 'xor') conjunction)* ;
conjunction : negation ('and' negation)* ;
negation    : 'not' negation | comparison ;
comparison  : sum (('<' | '>' | '<=' | '>=' | '==' | '<>') sum)? ;
sum         : term (('+' | '-') term)* ;
term        : unary (('*' | '/' | '%') unary)* ;
unary       : '-' unary | literal | variable | call | '(' expression ')' ;
literal     : INT | REAL | TEXT | 'true' | 'false' ;
variable    : ID ('[' expression ']' ('[' expression ']')?)? ;
call        : ID '(' (expression (',' expression)*)? ')' ;

watch : expression EOF ;

ID    : [a-zA-Z] [a-zA-Z0-9_]* ;
INT   : [0-9]+ ;
REAL  : [0-9]+ '.' [0-9]+ ;
TEXT  : '\'' ~['\r\n]* '\'' ;
SPACE : [ \t\r\n]+ ;

UNCLOSED_TEXT : '\'' ~['\r\n]* ;
BAD_CHARACTER : . ;
