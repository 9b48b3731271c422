"""Prints composition.tsv, the part of the Unicode Character Database that NFC needs."""

import sys
import unicodedata

print(f"# Computed by composition.py from Unicode {unicodedata.unidata_version}. Hangul follows a rule instead.")
print("# Code point, combining class, canonical decomposition, and whether NFC composes that again.")
for code in range(sys.maxunicode + 1):
    character = chr(code)
    decomposition = unicodedata.decomposition(character)
    canonical = "" if decomposition.startswith("<") else decomposition
    if canonical or unicodedata.combining(character):
        composes = bool(canonical) and unicodedata.is_normalized("NFC", character)
        print(f"{code:04X}\t{unicodedata.combining(character)}\t{canonical}\t{int(composes)}")
