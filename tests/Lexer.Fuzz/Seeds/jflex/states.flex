%%
%xstate X
D = [0-9] |
  \u{41}
%%
^{D}+ $ { yybegin(X); return s(N); }
<X> { "/*" ~"*/" |
!(a|b)c { yypushback(1); }
}
<<EOF>> { return E; }
