%{
#define T(n) return K_##n
%}
%option caseless
%%
\xC3[\x80-\xBF] T(A);
[-+] return *yytext;
a* { if (n) return f(B); yymore(); }
%%
int n;
