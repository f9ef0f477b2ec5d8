namespace Lexing.ImportTests.Antlr;

/// <summary>The rules of a grammar, and texts with the tokens that ANTLR 4.13.2's <c>LexerInterpreter</c> gives for them.</summary>
internal sealed record Case(string Name, string Rules, params (string Text, string Tokens)[] Examples)
{
    public string Header { get; init; } = "lexer grammar";

    public ImportedGrammar Import() => AntlrReader.Read(new($"{Name}.g4", $"{Header} {Name};\n{Rules}"), Cases.Open);
}

internal static class Cases
{
    private const string Blanks = "WS: [ \\n]+ -> skip;";

    public static readonly Case[] All =
    [
        new("Combined", $"sum: ID ('+' ID | '<=' ID | 'mod' ID)* ';' <fail='x'>; SEMI: ';'; ID: [a-z]+; {Blanks}",
            ("a + mod <= modx;", "Id[a] Plus[+] Mod[mod] LessEqual[<=] Id[modx] Semi[;]"),
            ("x ?", "Id[x] error")) { Header = "grammar" },
        new("Longest", $"OP: '<' | '<=' | '<' '<'+; NUM: D+ | D+ '.' D+ | '0x' D+; fragment D: '0'..'9'; {Blanks}",
            ("<= <<< 1.5 0x1 2", "Op[<=] Op[<<<] Num[1.5] Num[0x1] Num[2]")),
        new("EarlierWins", $"IF: 'if'; ID: [a-z]+; DO: 'do'; DO1: 'do1'; {Blanks}", ("if do do1", "If[if] Id[do] Do1[do1]")),
        new("TokenInToken", $"INT: [0-9]+; DOT: '.'; REAL: INT DOT INT; {Blanks}", ("1 . 1.2", "Int[1] Dot[.] Real[1.2]")),
        new("Lazy", """C: '/*' .*? '*/'; S: '"' ('\\"' | .)*? '"'; R: '#' .*? ('\r' | '\r\n'); X: .;""",
            ("/*a\n*/*/", "C[/*a\n*/] X[*] X[/]"),
            ("\"a\\\"b\"\"", "S[\"a\\\"b\"] X[\"]"),
            ("#a\r\n", "R[#a\r] X[\n]")),
        new("CodePoints", @"FACE: [\u{1F600}-\u{1F64F}]; UP: [\p{Lu}]+; GREEK: [\p{Script=Greek}]+; Q: '\'' ~'\'' '\''; X: .;",
            ("😀É𝐀αβ'🚀'🚀", "Face[😀] Up[É𝐀] Greek[αβ] Q['🚀'] X[🚀]")),
        new("Escapes", @"A: [\]\-\\^[]+; B: '(?&x)' | '\t\u0041$'; C: [+-]; D: [--/];",
            ("]-\\^[(?&x)\tA$+.", "A[]-\\^[] B[(?&x)] B[\tA$] C[+] D[.]")),
        new("IgnoreCase",
            "options { caseInsensitive = true; } IF: 'if'; ETE: 'été'; "
                + $"N options {{ caseInsensitive = false; }}: 'n'; ID: [a-z]+; {Blanks}",
            ("If ÉtÉ n N iFx", "If[If] Ete[ÉtÉ] N[n] Id[N] Id[iFx]")),
        new("LetterFragments", $"IF: I F; ID: [a-zA-Z]+; fragment I: [iI]; fragment F: 'f' | 'F'; {Blanks}", ("iF ifs", "If[iF] Id[ifs]")),
        new("EndOfFile", """LINE: '#' ~'\n'* ('\n' | EOF); Q: '"'; ID: [a-z]+; OPEN: '"' [a-z]* EOF;""",
            ("#a\n#b", "Line[#a\n] Line[#b]"),
            ("\"a\"b", "Q[\"] Id[a] Open[\"b]"),
            ("a\"", "Id[a] Open[\"]")),
        new("Modes",
            """
            ID: [a-z]+; OPEN: '"' -> pushMode(STR); CLOSE: '}' -> popMode; RAW: '!' -> mode(REST);
            mode STR; TEXT: ~["{]+; HOLE: '{' -> pushMode(DEFAULT_MODE); END: '"' -> type(OPEN), popMode;
            mode REST; ALL: .+;
            """,
            ("\"a {b} c\"d!\"", "Open[\"] Text[a ] Hole[{] Id[b] Close[}] Text[ c] Open[\"] Id[d] Raw[!] All[\"]")),
        new("SeveralModeCommands",
            """
            IN: '<' -> pushMode(ONE), pushMode(TWO); A: 'x';
            mode ONE; B: 'x'; AGAIN: '<' -> pushMode(TWO);
            mode TWO; C: 'x'; UP: '^' -> popMode; OUT: '>' -> popMode, popMode;
            """,
            ("x<x^x<x>x", "A[x] In[<] C[x] Up[^] B[x] Again[<] C[x] Out[>] A[x]")),
        new("EmptyRule", "AT: '@' -> pushMode(M); X: .; mode M; NAME: [a-z]+; DONE: ' '* -> skip, popMode;",
            ("@ab;@c  d", "At[@] Name[ab] X[;] At[@] Name[c] X[d]")),
        new("TypeBetweenTies", $"tokens {{ WORD }} A: [a-c]+ -> type(WORD); B: [a-f]+; C: [a-z]+ -> type(WORD); {Blanks}",
            ("abc def xyz", "Word[abc] B[def] Word[xyz]")),
        new("SameRuleInTwoModes",
            """
            A: [a-z]+; IN: '<' -> pushMode(M);
            mode M; OUT: [x]+ -> type(A), popMode; M_A: [a-z]+ -> type(A); B: '<';
            """,
            ("x<a<x<", "A[x] In[<] A[a] B[<] A[x] In[<]")),
        new("More",
            """
            DECL: '<?xml '; PI_OPEN: '<?' [a-z]+ -> more, pushMode(INSIDE); X: .;
            mode INSIDE; PI: '?>' -> popMode; ANY: . -> more;
            """,
            ("<?xml ?><?php ?x?>y", "Decl[<?xml ] X[?] X[>] Pi[<?php ?x?>] X[y]")),
        new("NestedComments", "C: '/*' (C | .)*? '*/'; X: .;",
            ("/*a/*b*/c*/d*/", "C[/*a/*b*/c*/] X[d] X[*] X[/]"),
            ("/*/*a*/b/*c*/d", "C[/*/*a*/b/*c*/] X[d]"),
            ("/*a", "X[/] X[*] X[a]")),
        new("NestedBrackets", "P: '(' (~[()] | P)* ')'; X: .;", ("(a(b))((c)", "P[(a(b))] X[(] P[(c)]")),
        new("Layers", "S: '[' N ']'; fragment N: '=' N '=' | '[' .*? ']'; X: .;", ("[==[a]=]]==]]", "S[[==[a]=]]==]] X[]]")),
        new("TailRecursion", "A: 'a' A?; L: 'x' | 'x' ',' L; N: [0-9] ('e' N)*; X: .;", ("aax,x,1e2e3", "A[aa] L[x,x] X[,] N[1e2e3]")),
        new("MutualRecursion", """S: '"' (~["$] | HOLE)* '"'; fragment HOLE: '$(' ([a-z] | S)* ')'; X: .;""",
            ("\"a$(b\"$(\"c\")\")\"d", "S[\"a$(b\"$(\"c\")\")\"] X[d]")),
        new("Imports", "import Base; IF: 'if'; fragment LETTER: [a-z_];", ("if a_b", "If[if] Id[a_b]")),
    ];

    public static SourceFile? Open(string file) =>
        file == "Base.g4" ? new(file, $"lexer grammar Base; ID: LETTER+; fragment LETTER: [a-z]; {Blanks}") : null;
}
