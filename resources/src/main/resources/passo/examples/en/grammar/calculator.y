/* Passo skips the C code. Conflicts shows
   what each precedence line settled. */
%token NUM
%left '+' '-'
%left '*'
%precedence NEG
%%
e : e '+' e          { $$ = $1 + $3; }
  | e '-' e          { $$ = $1 - $3; }
  | e '*' e          { $$ = $1 * $3; }
  | '-' e %prec NEG  { $$ = -$2; }
  | '(' e ')'        { $$ = $2; }
  | NUM
  ;
