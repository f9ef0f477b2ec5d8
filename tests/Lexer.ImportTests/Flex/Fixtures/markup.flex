/* A small markup language. */
package example;

%%

%class Markup
%unicode
%caseless
%type Token
%xstate TAG

// As in Java.
Name    = [:jletter:] [:jletterdigit:]*
Comment = "<!--" ~"-->"
        | "<?" !([^]* "?>" [^]*) "?>"

%%

{Comment}           { /* Nobody reads these. */ }
"<br>"              |
"<hr>"              { return token(Kind.RULE); }
"<" / {Name}        { yybegin(TAG); return token(Kind.OPEN); }
^ "=" + $           { return token(Kind.UNDERLINE); }
[^<\r\n]+           { return new Token(Kind.TEXT, yytext()); }
\R                  { }

<TAG> {
  {Name}            { return token(Kind.NAME); }
  [0-9]+ "px"       { yypushback(2); return token(Kind.SIZE); }
  [\s--\n]+         { }
  ">"               { yybegin(YYINITIAL); return token(Kind.CLOSE); }
  [^]               { throw new Error("Unexpected " + yytext()); }
}
