package shop; // the user's code, with %% in it

%%
%class StockLexer
%unicode 9.0
%state TEXT, NOTE
%{
  int rest(int n) { return n % 2; }
%}
%eofval{
  return null;
%eofval}

/* Macros. /* Comments nest. */ */
Digit = [0-9]
Word  = [[:letter:]--[q"]"]]+ \p{Lu}?
      | "_" {Digit}{1,3}

%%
<YYINITIAL> {
  {Word} / "("   { return word("}", '{'); /* } */ }
  \"             { yybegin(TEXT); // }
                 }
  "/*" ~"*/"     |
  ^\u0023 .*     { }
}
<TEXT, NOTE> [^\"\r\n]+ { if (yylength() > 0) { keep(); } }
<<EOF>>          { return null; }
