/* An invented language with modules, classes and patterns: 250 productions, and the dangling else. */
%token NAME TYPE_NAME INTEGER REAL TEXT CHARACTER TRUE FALSE NIL SELF SUPER
%token MODULE USE AS EXPORT CONST VAR TYPE RECORD CHOICE CLASS TRAIT EXTENDS WITH FUNCTION OPERATOR
%token PUBLIC PRIVATE SHARED ABSTRACT FINAL REF OUT INT FLOAT BOOL CHAR STRING
%token IF ELSE WHILE DO FOR IN STEP MATCH CASE WHEN BREAK CONTINUE RETURN RAISE TRY CATCH FINALLY DEFER ASSERT
%token NEW IS AND OR NOT XOR EQ NE LE GE SHL SHR POWER UPTO ARROW
%token ADD_TO SUB_FROM MUL_BY DIV_BY MOD_BY INCREMENT DECREMENT
%%
unit : heading uses members ;
heading : %empty | MODULE path ';' ;
path : NAME | path '.' NAME ;
uses : %empty | uses use ;
use : USE path ';' | USE path AS NAME ';' | USE path '.' '*' ';' | USE path '.' '{' imported '}' ';' ;
imported : any_name | imported ',' any_name ;
any_name : NAME | TYPE_NAME ;
members : %empty | members notes modifiers member | members EXPORT imported ';' ;
notes : %empty | notes '@' NAME | notes '@' NAME '(' arguments ')' ;
modifiers : %empty | modifiers modifier ;
modifier : PUBLIC | PRIVATE | SHARED | ABSTRACT | FINAL ;
member : constant | variable | alias | record | choice | class | trait | function | constructor | operator ;
constant : CONST NAME annotation '=' expression ';' ;
variable : VAR bindings ';' ;
bindings : binding | bindings ',' binding ;
binding : NAME annotation | NAME annotation '=' expression | '(' patterns ')' '=' expression ;
annotation : %empty | ':' type ;
alias : TYPE TYPE_NAME generics '=' type ';' ;
record : RECORD TYPE_NAME generics '{' fields '}' ;
fields : %empty | fields field ;
field : NAME ':' type ';' | NAME ':' type '=' expression ';' ;
choice : CHOICE TYPE_NAME generics '{' variants '}' | CHOICE TYPE_NAME generics '{' variants ',' '}' ;
variants : variant | variants ',' variant ;
variant : TYPE_NAME | TYPE_NAME '(' types ')' | TYPE_NAME '=' expression ;
class : CLASS TYPE_NAME generics parent traits '{' members '}' ;
parent : %empty | EXTENDS named_type ;
traits : %empty | WITH types ;
trait : TRAIT TYPE_NAME generics traits '{' members '}' ;
generics : %empty | '[' generic_list ']' ;
generic_list : generic | generic_list ',' generic ;
generic : TYPE_NAME | TYPE_NAME ':' type | IN TYPE_NAME | OUT TYPE_NAME ;
function : FUNCTION NAME generics signature body ;
constructor : NEW '(' parameters ')' block | NEW '(' parameters ')' ':' SUPER '(' arguments ')' block ;
operator : OPERATOR overloadable signature body ;
overloadable : '+' | '-' | '*' | '/' | EQ | '<' | '[' ']' ;
signature : '(' parameters ')' annotation ;
body : block | '=' expression ';' | ';' ;
parameters : %empty | parameter_list ;
parameter_list : parameter | parameter_list ',' parameter ;
parameter : mode NAME ':' type | mode NAME ':' type '=' expression | mode NAME ':' type UPTO ;
mode : %empty | REF | OUT ;
type : simple_type | simple_type '?' | FUNCTION '(' ')' ARROW type | FUNCTION '(' types ')' ARROW type ;
simple_type : basic_type | named_type | '[' type ']' | '[' type ';' INTEGER ']' | '{' type ':' type '}' | '(' types ')' ;
basic_type : INT | FLOAT | BOOL | CHAR | STRING ;
named_type : TYPE_NAME | TYPE_NAME '[' types ']' ;
types : type | types ',' type ;
block : '{' statements '}' ;
statements : %empty | statements statement | statements constant | statements variable | statements error ';' ;
statement : block | ';' | simple ';' | jump ';' | conditional | loop | NAME ':' loop | match | attempt
  | DEFER statement | ASSERT expression ';' | ASSERT expression ',' expression ';' ;
simple : postfix | postfix assigner expression | postfix INCREMENT | postfix DECREMENT ;
assigner : '=' | ADD_TO | SUB_FROM | MUL_BY | DIV_BY | MOD_BY ;
jump : BREAK | BREAK NAME | CONTINUE | CONTINUE NAME | RETURN | RETURN expression | RAISE expression ;
conditional : IF '(' expression ')' statement | IF '(' expression ')' statement ELSE statement ;
loop : WHILE '(' expression ')' statement | DO statement WHILE '(' expression ')' ';'
  | FOR '(' pattern IN expression stride ')' statement | FOR '(' variable expression ';' simple ')' statement ;
stride : %empty | STEP expression ;
match : MATCH '(' expression ')' '{' cases '}' ;
cases : case | cases case ;
case : CASE alternatives guard ARROW statement ;
guard : %empty | WHEN expression ;
alternatives : pattern | alternatives '|' pattern ;
pattern : '_' | NAME | literal | literal UPTO literal | TYPE_NAME | TYPE_NAME '(' patterns ')' | '(' patterns ')' ;
patterns : pattern | patterns ',' pattern ;
attempt : TRY block handlers | TRY block handlers FINALLY block | TRY block FINALLY block ;
handlers : handler | handlers handler ;
handler : CATCH '(' NAME annotation ')' block ;
expression : disjunction | disjunction '?' expression ':' expression | FUNCTION '(' parameters ')' ARROW expression ;
disjunction : conjunction | disjunction OR conjunction | disjunction XOR conjunction ;
conjunction : negation | conjunction AND negation ;
negation : comparison | NOT negation ;
comparison : range | range comparer range | range IS simple_type ;
comparer : EQ | NE | '<' | LE | '>' | GE ;
range : bits | bits UPTO bits ;
bits : shift | bits '&' shift | bits '|' shift ;
shift : sum | shift SHL sum | shift SHR sum ;
sum : product | sum '+' product | sum '-' product ;
product : unary | product '*' unary | product '/' unary | product '%' unary ;
unary : power | '-' unary | '~' unary ;
power : postfix | postfix POWER unary ;
postfix : primary | postfix '.' NAME | postfix '(' arguments ')' | postfix '[' expression ']' | postfix '!' ;
primary : NAME | literal | SELF | SUPER '.' NAME | '(' argument_list ')' | '[' arguments ']'
  | NEW named_type '(' arguments ')' | TYPE_NAME '.' any_name ;
literal : INTEGER | REAL | TEXT | CHARACTER | TRUE | FALSE | NIL ;
arguments : %empty | argument_list ;
argument_list : argument | argument_list ',' argument ;
argument : expression | NAME '=' expression | REF postfix ;
