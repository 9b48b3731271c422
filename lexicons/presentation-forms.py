#!/usr/bin/env python3
"""Print segmenter/presentation-forms.tsv: what each ligature and positional form stands for.

.NET's own NFKC needs ICU, which an InvariantGlobalization application lacks.
"""
import unicodedata

LONGEST = 4  # Longer ones are whole honorific phrases, which stay symbols.
RIAL_SIGN = 0xFDFC

print("# Computed by presentation-forms.py from Unicode's compatibility decompositions.")
for code in [*range(0xFB00, 0xFB07), *range(0xFB50, 0xFE00), *range(0xFE70, 0xFEFD)]:
    letters = unicodedata.normalize("NFKC", chr(code)).replace(" ", "")
    if letters != chr(code) and len(letters) <= LONGEST and code != RIAL_SIGN:
        print(f"{code:04X}\t" + " ".join(f"{ord(letter):04X}" for letter in letters))
