// A word that strict C-minus does not reserve becomes a name before parsing if the program declares it as one.
grammar RelaxedCMinus;

program        : declaration+ EOF ;
declaration    : varDeclaration | funDeclaration | prototype ;
varDeclaration : type item (',' item)* ';' ;
item           : ID ('[' INT ']' | '=' expression)? ;
funDeclaration : type ID '(' parameters? ')' compound ;
type           : 'int' | 'float' | 'bool' | 'void' ;
parameters     : 'void' | parameter (',' parameter)* ;
parameter      : type ID ('[' ']')? ;
prototype      : type ID '(' (parameterType (',' parameterType)*)? ')' ';' ;
parameterType  : type ID? ('[' ']')? ;

compound  : '{' (varDeclaration | statement)* '}' ;
statement : expression? ';' | compound | selection | iteration | do | for | return | ('break' | 'continue') ';' ;
selection : 'if' '(' expression ')' statement ('else' statement)? ;
iteration : 'while' '(' expression ')' statement ;
do        : 'do' statement 'while' '(' expression ')' ';' ;
for       : 'for' '(' start expression? ';' expression? ')' statement ;
start     : varDeclaration | expression? ';' ;
return    : 'return' expression? ';' ;

expression  : variable ('=' | '+=' | '-=' | '*=' | '/=' | '%=') expression | disjunction ;
disjunction : conjunction ('||' conjunction)* ;
conjunction : comparison ('&&' comparison)* ;
comparison  : sum (('<=' | '<' | '>' | '>=' | '==' | '!=') sum)? ;
sum         : term (('+' | '-') term)* ;
term        : unary (('*' | '/' | '%') unary)* ;
unary       : ('+' | '-' | '!') unary | ('++' | '--') variable | factor ;
factor      : '(' expression ')' | variable ('++' | '--')? | call | literal ;
literal     : 'true' | 'false' | INT | REAL | CHAR ;
variable    : ID ('[' expression ']')? ;
call        : ID '(' (TEXT | expression (',' expression)*)? ')' ;

watch : expression EOF ;

ID           : [a-zA-Z_] [a-zA-Z0-9_]* ;
INT          : [0-9]+ ;
REAL         : ([0-9]+ '.' [0-9]* | '.' [0-9]+) EXPONENT? | [0-9]+ EXPONENT ;
CHAR         : '\'' (~['\\\r\n\u0100-\u{10FFFF}] | ESCAPE | '\\0') '\'' ;
TEXT         : '"' (~["\\\r\n] | ESCAPE)* '"' ;
COMMENT      : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' ;
LINE_COMMENT : '//' ~[\r\n]* ;
SPACE        : [ \t\r\n]+ ;

fragment EXPONENT : [eE] [+-]? [0-9]+ ;
fragment ESCAPE   : '\\' [abfnrtv\\'"?] ;

BAD_NUMBER       : [0-9]+ [a-zA-Z_] [a-zA-Z0-9_]* ;
BAD_CHAR         : '\'' (~['\\\r\n] | '\\' ~[\r\n])* '\''? ;
BAD_ESCAPE       : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' ;
UNCLOSED_TEXT    : '"' (~["\\\r\n] | '\\' ~[\r\n])* ;
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* ;
BAD_CHARACTER    : . ;
