/* O Passo ignora o código C. Conflitos mostra
   o que cada precedência resolveu. */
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
