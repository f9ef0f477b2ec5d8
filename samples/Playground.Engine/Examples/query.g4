// Paste a grammar of your own over this one.
lexer grammar Query;

options { caseInsensitive = true; }

SELECT : 'select';
FROM   : 'from';
WHERE  : 'where';
AND    : 'and';
NAME   : [a-z_] [a-z_0-9]*;
NUMBER : DIGIT+ | DIGIT+ '.' DIGIT+;
STRING : '\'' ( ~'\'' | '\'\'' )* '\'';
SIGN   : '<' | '<=' | '=' | ',';

COMMENT : '/*' .*? '*/' -> channel(HIDDEN);
SPACE   : [ \t\r\n]+ -> skip;

fragment DIGIT : [0-9];
