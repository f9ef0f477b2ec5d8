/* A small scripting language. */
%{
#include "script.tab.h"
#define KEYWORD(name) do { return KW_##name; } while (0)
%}

%option noyywrap stack
%x COMMENT STRING
%s AFTER_DOT

/* Without a sign. */
DIGIT   [0-9]
NAME    [[:alpha:]_][[:alnum:]_]*

%%

    /* Keywords come before names. */
if                          KEYWORD(IF);
(?i:end)                    KEYWORD(END);
^"#".*                      return DIRECTIVE;
<AFTER_DOT>{NAME}           { BEGIN(INITIAL); return FIELD; }
{NAME}/[ \t]*"("            return CALL;
{NAME}                      return NAME;
{DIGIT}+/".."               |
{DIGIT}+                    { yylval.number = atoi(yytext); return INTEGER; }
{DIGIT}+"."{DIGIT}*         return REAL;
".."                        return RANGE;
"."                         { BEGIN AFTER_DOT; return '.'; }
[-+()]                      return *yytext;

<INITIAL,COMMENT>"/*"       yy_push_state(COMMENT);
<COMMENT>{
    "*/"                    yy_pop_state();
    .|\n                    /* Nothing. */
}

\"                          BEGIN(STRING);
<STRING>[^"\n]+             return TEXT;
<STRING>\"                  BEGIN(INITIAL);
<STRING>\n                  { yyless(0); BEGIN(INITIAL); }

\n                          return NEWLINE;
[ \t]*                      ;
<<EOF>>                     return END_OF_FILE;
