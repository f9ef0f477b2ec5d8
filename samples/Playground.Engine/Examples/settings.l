/* Paste a file of your own over this one. */
%x VALUE
WORD [[:alpha:]][[:alnum:]_]*

%%
^"["{WORD}"]"   return SECTION;
{WORD}          return KEY;
"="             { BEGIN(VALUE); return EQUALS; }
";".*           ;
[ \t\r\n]+      ;
<VALUE>[^\r\n]+ return TEXT;
<VALUE>\r?\n    BEGIN(INITIAL);
%%
