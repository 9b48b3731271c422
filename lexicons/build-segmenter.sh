#!/usr/bin/env bash
# Trains segmenter/urdu.model. Run it through build.sh.
set -euo pipefail
train=$URDUSEG_DATA/train

# The books' and Makhzan's word counts are left out: their bigram counts already hold them.
"$URDUSEG" train -o "$(dirname "$0")/segmenter/urdu.model" \
  --gold "$train"/{zia,cle}.txt \
  --corpus "$train"/text/{columns,news,translated}.txt.gz \
  --counts "$train"/counts/{books.2grams,makhzan.2grams,unlt.1grams}.tsv.gz \
  --words "$train"/lists/{words,multiwords,persons,places}.txt
