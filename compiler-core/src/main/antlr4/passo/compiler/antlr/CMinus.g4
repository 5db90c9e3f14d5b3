grammar CMinus;

program        : declaration+ EOF ;
declaration    : varDeclaration | funDeclaration ;
varDeclaration : type ID ('[' INT ']')? ';' ;
funDeclaration : type ID '(' parameters ')' compound ;
type           : 'int' | 'void' ;
parameters     : 'void' | parameter (',' parameter)* ;
parameter      : type ID ('[' ']')? ;

compound  : '{' varDeclaration* statement* '}' ;
statement : expression? ';' | compound | selection | iteration | return ;
selection : 'if' '(' expression ')' statement ('else' statement)? ;
iteration : 'while' '(' expression ')' statement ;
return    : 'return' expression? ';' ;

expression : variable '=' expression | comparison ;
comparison : sum (('<=' | '<' | '>' | '>=' | '==' | '!=') sum)? ;
sum        : term (('+' | '-') term)* ;
term       : factor (('*' | '/') factor)* ;
factor     : '(' expression ')' | variable | call | INT ;
variable   : ID ('[' expression ']')? ;
call       : ID '(' (expression (',' expression)*)? ')' ;

ID      : [a-zA-Z] [a-zA-Z0-9]* ;
INT     : [0-9]+ ;
COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' ;
SPACE   : [ \t\r\n]+ ;

BAD_NUMBER       : [0-9]+ [a-zA-Z] [a-zA-Z0-9]* ;
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* ;
BAD_CHARACTER    : . ;
