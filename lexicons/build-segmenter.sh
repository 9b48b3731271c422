#!/usr/bin/env bash
# Trains segmenter/urdu.model and segmenter/loanwords.model. Run it through build.sh.
set -euo pipefail
train=$URDUSEG_DATA/train
out=$(dirname "$0")/segmenter

# The books' and Makhzan's word counts are left out: their bigram counts already hold them.
"$URDUSEG" train -o "$out/urdu.model" \
  --gold "$train"/{zia,cle}.txt \
  --corpus "$train"/text/{columns,news,translated}.txt.gz \
  --counts "$train"/counts/{books.2grams,makhzan.2grams,unlt.1grams}.tsv.gz \
  --noisy-words "$train"/lists/{words,multiwords,persons,places}.txt
"$URDUSEG" train-rare-words --data "$URDUSEG_DATA" \
  "$out/urdu.model" "$out/training/english-phones.tsv" "$out/loanwords.model"
