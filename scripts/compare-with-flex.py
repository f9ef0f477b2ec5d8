#!/usr/bin/env python3
"""Compares `lexer tokens` with flex and JFlex on random grammars.

    scripts/compare-with-flex.py flex|jflex [GRAMMARS] [SEED]

It needs a build of src/Lexer.Tool, and either flex and cc, or jflex and a JDK. Each grammar that differs is printed.
A grammar is left out if either tool warns that its tokens may be wrong.
"""
import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

TOOL = Path(__file__).parent.parent / "src/Lexer.Tool/bin/Debug/net10.0/Lexer.Tool.dll"
RULES = 8
KINDS = [f"T{number}" for number in range(RULES)]

ATOMS = ["a", "b", "c", "A", '"ab"', '"-"', r"\n", r"\x61", r"\142", ".", "[ab]", "[^a]", "[a-c]", r"[^b\n]", "[-A]", "{D}"]
OWN_ATOMS = {
    "flex": ["[[:upper:]]", "[[:^alpha:]]", "[a-c]{-}[b]", "(?i:a)", "(?s:.)", "(?-i:b)", "[]a]", "(?x: a b )", "(?i:{D})"],
    "jflex": ["[:uppercase:]", "[^]", r"\R", r"\s", r"\w", "[[a-c]--b]", "[a-c&&[^a]]", "[ab~~bc]", r"\u00E9", r"\p{Ll}", '(a ~"bb")',
              "(b ~(ab|c))", "(c !([^]* (a|b) [^]*) b)", "(!(![a-c]+|ab))"],
}
ALPHABETS = {"flex": "aaabbbccAB- \n", "jflex": "aaabbbccAB- \n\r\u2028é😀"}

FLEX_MAIN = r"""
int main(void) {
    static char text[100000];
    yy_scan_buffer(text, fread(text, 1, sizeof text - 2, stdin) + 2);
    for (int kind; (kind = yylex());) printf("T%d %d %d\n", kind - T0, (int)(yytext - text), (int)yyleng);
}
"""
JFLEX_MEMBERS = r"""
%{
    enum Kind { T0, T1, T2, T3, T4, T5, T6, T7 }

    public static void main(String[] arguments) throws Exception {
        Scanner scanner = new Scanner(new java.io.InputStreamReader(System.in, "UTF-8"));
        for (Kind kind; (kind = scanner.yylex()) != null;) System.out.println(kind + " " + scanner.yychar + " " + scanner.yylength());
    }
%}
"""


def pattern(atoms, depth):
    """A pattern that cannot match the empty text."""
    if depth == 0:
        return random.choice(atoms)
    first, second = pattern(atoms, random.randrange(depth)), pattern(atoms, random.randrange(depth))
    loop = random.choice(["*", "?", "+", "{2}", "{0,2}"])
    return random.choice([f"{first}{second}", f"({first}|{second})", f"({first})+", f"{first}({second}){loop}", f"({second}){loop}{first}"])


def rule(tool, kind, has_more):
    atoms = ATOMS + OWN_ATOMS[tool]
    states = random.choice(["", "", "", "<S>", "<X>", "<S,X>"])
    anchor = random.choice(["", "", "", "", "^"])
    context = random.choice(["", "", "", "$", "/" + pattern(atoms, 0), "/" + pattern(atoms, 1)])
    initial, begin, keep_one = ("INITIAL", "BEGIN", "yyless(1);") if tool == "flex" else ("YYINITIAL", "yybegin", "")
    change = random.choice(["", "", f"{begin}({random.choice([initial, 'S', 'X'])});"])
    # After yymore, yyless(1) can give back all of the match, and flex then never ends.
    less = "" if anchor or has_more else random.choice(["", "", "", keep_one])
    result = random.choice(["", *[f"return {'' if tool == 'flex' else 'Kind.'}{name};" for name in (kind, kind, random.choice(KINDS))]])
    if has_more and not result:
        result = "yymore();"
    return f"{states}{anchor}{pattern(atoms, random.randrange(3))}{context} {{ {change} {less} {result} }}\n"


def grammar(tool):
    has_more = tool == "flex" and random.random() < 0.25
    rules = "".join(rule(tool, kind, has_more) for kind in KINDS)
    definition = pattern(ATOMS[:-1], 1)
    is_caseless = random.random() < 0.25
    if tool == "flex":
        return (f"%{{\nenum {{ T0 = 1, {', '.join(KINDS[1:])} }};\n#define ECHO\n%}}\n%option noyywrap {'caseless' * is_caseless}\n"
                f"%s S\n%x X\nD {definition}\n%%\n{rules}<S,X>- BEGIN(0);\n%%\n{FLEX_MAIN}")
    return (f"%%\n%class Scanner\n%type Scanner.Kind\n%char\n{'%caseless' * is_caseless}\n{JFLEX_MEMBERS}"
            f"%state S\n%xstate X\nD = {definition}\n%%\n{rules}<YYINITIAL,S,X> [^] {{ yybegin(YYINITIAL); }}\n")


def run(folder, *command, text=""):
    result = subprocess.run(command, cwd=folder, input=text.encode(), capture_output=True, timeout=120, check=False)
    return result.stdout.decode(), result.stderr.decode()


def their_tokens(tool, folder, name, text):
    """None where flex warns that it cannot match a trailing context properly."""
    if tool == "jflex":
        run(folder, "jflex", "-q", name)
        return run(folder, "java", "Scanner.java", text=text)[0].splitlines()
    if "dangerous trailing context" in run(folder, "flex", name)[1]:
        return None
    run(folder, "cc", "-w", "lex.yy.c")
    return run(folder, "./a.out", text=text)[0].splitlines()


def main(tool, count="100", seed="1"):
    compared = differing = tokens = 0
    for number in range(int(count)):
        random.seed(f"{seed} {number}")
        source, text = grammar(tool), "".join(random.choices(ALPHABETS[tool], k=2000))
        name = "grammar.l" if tool == "flex" else "grammar.jflex"
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, name).write_text(source, encoding="utf-8")
            expected = their_tokens(tool, folder, name, text)
            if expected is None:
                continue
            lines, errors = run(folder, "dotnet", TOOL.resolve(), "tokens", name, "--format", "json", text=text)
        if "The tokens may differ" in errors:
            continue

        actual = ["{kind} {start} {length}".format(**json.loads(line)) for line in lines.split("\n") if line]
        compared, tokens = compared + 1, tokens + len(expected)
        if actual != expected:
            differing += 1
            theirs, ours = next(pair for pair in zip(expected + ["none"], actual + ["none"]) if pair[0] != pair[1])
            start = max(min(int(token.split()[1]) for token in (theirs, ours) if token != "none") - 4, 0)
            near = text.encode("utf-16-le")[2 * start:2 * start + 32].decode("utf-16-le", "replace")
            print(f"Grammar {number}: {tool} gives {theirs}, lexer {ours}. From {start} the text is {near!r}.")
            print(source, errors, sep="\n")

    print(f"{compared - differing} of {compared} grammars agree, over {tokens} tokens.")
    return differing > 0 or tokens == 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:2] in (["flex"], ["jflex"]) else __doc__)
