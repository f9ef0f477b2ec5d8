grammar G;
options { caseInsensitive = true; }
tokens { T }
@lexer::members { int n; }
a[int x]: ID '+' <fail='x'> | ('if' | N)* {p()}? # L;
N: D+ ('.' D+)? {n++;}; // A number.
ID options { caseInsensitive = false; }: [a-z\p{Lu}\u{1F600}] ('0'..'9' | ~[\]\-])* -> type(T);
C: '/*' (C | .)*? ('*/' | EOF) -> channel(HIDDEN);
fragment D: [0-9];
