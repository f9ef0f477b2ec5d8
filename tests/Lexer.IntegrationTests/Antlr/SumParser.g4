// After a change, run: antlr4 -Dlanguage=CSharp -no-listener SumParser.g4
parser grammar SumParser;

tokens { NUMBER, PLUS }

sum : NUMBER (PLUS NUMBER)* EOF ;
