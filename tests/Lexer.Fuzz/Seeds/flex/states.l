%x X
D [0-9]
%%
^{D}+/"."  { BEGIN(X); return N; }
<X>{
(?i:a|b){2}$ |
[^a]{-}[[:digit:]] yyless(0); BEGIN 0;
}
<<EOF>> return E;
