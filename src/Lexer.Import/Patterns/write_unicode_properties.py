"""Writes UnicodeProperties.txt from the Unicode Character Database, which Debian's unicode-data puts in /usr/share/unicode.

Usage: python3 write_unicode_properties.py /usr/share/unicode > UnicodeProperties.txt
"""
import collections
import pathlib
import sys

database = pathlib.Path(sys.argv[1])


def rows(file):
    lines = (line.split("#")[0] for line in (database / file).read_text(encoding="utf-8").splitlines())
    return [[field.strip() for field in line.split(";")] for line in lines if line.strip()]


def loose(name):
    return "".join(c for c in name.lower() if c not in " _-")


def ranges_by_value(file):
    values = collections.defaultdict(list)
    for span, value in rows(file):
        first, _, last = span.partition("..")
        values[loose(value)].append((int(first, 16), int(last or first, 16)))
    return values


def text_of(ranges):
    merged = []
    for first, last in sorted(ranges):
        if merged and merged[-1][1] + 1 == first:
            first = merged.pop()[0]
        merged.append((first, last))
    return " ".join(f"{first:X}" if first == last else f"{first:X}-{last:X}" for first, last in merged)


def write(names, definition):
    print(" ".join(dict.fromkeys(names)), definition, sep=";")


property_aliases = {loose(row[1]): list(map(loose, row)) for row in rows("PropertyAliases.txt")}
value_aliases = {(row[0], loose(row[2])): list(map(loose, row[1:])) for row in rows("PropertyValueAliases.txt")}

version = (database / "Scripts.txt").read_text(encoding="utf-8").splitlines()[0].removeprefix("# Scripts-").removesuffix(".txt")
print(f"# Written by write_unicode_properties.py from the Unicode Character Database {version}.")
print("# Copyright Unicode, Inc. For the terms of use, see https://www.unicode.org/terms_of_use.html")
print("# Each line has a property's names, and then its ranges or the general categories that it is made of.")

for kind, short, *names in rows("PropertyValueAliases.txt"):
    if kind == "gc":
        names = [prefix + loose(name) for name in [short, *names] for prefix in ["", "gc=", "generalcategory="]]
        write(names, r"\Lu \Ll \Lt" if short == "LC" else "\\" + short)

for kind, file, prefixes in [
    ("sc", "Scripts.txt", ["", "sc=", "script="]),
    ("blk", "Blocks.txt", ["in", "blk=", "block="]),
    ("GCB", "auxiliary/GraphemeBreakProperty.txt", ["gcb=", "graphemeclusterbreak="]),
]:
    for value, ranges in ranges_by_value(file).items():
        write([prefix + name for name in value_aliases[kind, value] for prefix in prefixes], text_of(ranges))

derived = ranges_by_value("DerivedCoreProperties.txt")
binary = {name: derived[name] for name in ["alphabetic", "lowercase", "uppercase", "math", "idstart", "idcontinue"]}
binary |= ranges_by_value("PropList.txt") | ranges_by_value("emoji/emoji-data.txt")
for name, ranges in binary.items():
    write(property_aliases[name], text_of(ranges))
