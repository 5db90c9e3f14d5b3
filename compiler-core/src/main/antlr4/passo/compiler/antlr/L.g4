grammar L;

options { caseInsensitive = true; }

program     : declaration* statement* EOF ;
declaration : 'var' group+ | constant ;
constant    : 'const' ID '=' value ';' ;
group       : type item (',' item)* ';' ;
type        : 'integer' | 'char' ;
item        : ID ('=' value | '[' literal ']')? ;
value       : ('+' | '-')? literal ;
literal     : INT | CHAR | TEXT ;

statement  : assignment | for | if | read | write | ';' ;
assignment : variable '=' expression ';' ;
for        : 'for' ID '=' expression 'to' expression ('step' literal)? 'do' body ;
if         : 'if' expression 'then' body ('else' body)? ;
read       : 'readln' '(' variable ')' ';' ;
write      : ('write' | 'writeln') '(' expression (',' expression)* ')' ';' ;
body       : statement | '{' statement* '}' ;

expression : sum (('=' | '<>' | '<' | '>' | '<=' | '>=') sum)? ;
sum        : sign=('+' | '-')? term (('+' | '-' | 'or') term)* ;
term       : factor (('*' | '/' | '%' | 'and') factor)* ;
factor     : 'not' factor | '(' expression ')' | literal | variable ;
variable   : ID ('[' expression ']')? ;

watch : expression EOF ;

ID      : ([a-z] | [_.]+ [a-z0-9]) [a-z0-9_.]* ;
INT     : [0-9]+ ;
CHAR    : '\'' (PLAIN | ["$*/]) '\'' | '0x' [0-9a-f] [0-9a-f] ;
TEXT    : '"' (PLAIN | [*/])* '"' ;
COMMENT : '/*' (PLAIN | ["$/\r\n] | '*'+ (PLAIN | ["$\r\n]))* '*'+ '/' ;
SPACE   : [ \t\r\n]+ ;

// The legal characters that end neither a string nor a comment.
fragment PLAIN : [a-z0-9 \t_.,;&:()[\]{}+\-'%^@!?<>=] ;

FLAWED_CHAR      : '\'' ~[\r\n] '\'' ;
FLAWED_TEXT      : '"' ~["$\r\n]* '"' ;
FLAWED_COMMENT   : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' ;
BAD_NAME         : [_.]+ ;
BAD_HEX          : '0x' [0-9a-f]? ;
BAD_CHAR         : '\'' ~[\r\n]? ;
UNCLOSED_TEXT    : '"' ~["$\r\n]* ;
UNCLOSED_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'* ;
BAD_CHARACTER    : . ;
