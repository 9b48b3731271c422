using System.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Transliteration.Turf;

/// <summary>
/// Leads from Urdu as it is written to the fully vowelled Urdu that the scheme's rules read, and back.
/// </summary>
internal static class UrduSpelling
{
    // The cost of supplying a zer, pesh or tashdid in a word that has other marks. Writers who mark a word seldom
    // leave those out, though they often leave out a zabar.
    private const float OmittedAmongWritten = 2.5f;

    private static readonly Alphabet Alphabet = new(TurfScheme.UrduCharacters, "turf.folding.tsv");
    private static readonly Transducer ToSymbols = OptionalMarks(0).Compose(TurfScheme.Letters);
    private static readonly Transducer MarkedToSymbols = OptionalMarks(OmittedAmongWritten).Compose(TurfScheme.Letters);
    private static readonly Transducer FromSymbols = TurfScheme.Letters.Invert().Compose(WithoutMarks());

    public static bool IsLetter(char c) => Alphabet.IsLetter(c);

    /// <summary>
    /// Folds Arabic letters to Urdu's, and orders the marks as letter, tashdid, do-chashmi he, vowel.
    /// </summary>
    public static string Normalize(string word)
    {
        var letters = new StringBuilder();
        foreach (char c in Alphabet.Fold(word).Where(TurfScheme.UrduCharacters.Contains))
        {
            char last = letters.Length > 0 ? letters[^1] : default;
            if ((c == DoChashmiHeh && Marks.IsVowel(last)) || (c == Tashdid && last == DoChashmiHeh)
                || (c == Alef && last == Tanween))
            {
                letters[^1] = c;
                letters.Append(last);
            }
            else if (c is Alef or KhariZabar && last == Zabar)
            {
                letters[^1] = c;
            }
            else if (!(c == Jazm && last == BariYe))
            {
                letters.Append(c);
            }
        }

        return letters.ToString();
    }

    /// <summary>Every reading of a normalized word that agrees with its written marks.</summary>
    public static Transducer Readings(string word) =>
        Transducer.Of(word).Compose(word.Any(c => Marks.IsVowel(c) || c == Jazm) ? MarkedToSymbols : ToSymbols);

    /// <summary>The one spelling of a reading, without optional marks; null where the symbols make no word.</summary>
    public static string? Spell(string symbols) =>
        Transducer.Of(symbols).Compose(FromSymbols).Best(1) is [WeightedText only] ? only.Text : null;

    // Short vowels and doubling may be supplied anywhere but at the word's end. A jazm on a ye or waw after an
    // unmarked letter spells E or O, so no vowel is supplied there either.
    private static Transducer OptionalMarks(float cost)
    {
        var builder = new TransducerBuilder();
        int supplied = builder.AddState(), doubled = builder.AddState(), lengthened = builder.AddState(finalCost: 0);
        builder.SetFinal(TransducerBuilder.Start);
        foreach (int state in (int[])[TransducerBuilder.Start, supplied, doubled, lengthened])
        {
            foreach (char c in TurfScheme.UrduCharacters.Where(c => state != lengthened || c != Jazm))
            {
                builder.AddArc(state, c, c, state == supplied && c is Ye or Waw ? lengthened : TransducerBuilder.Start);
            }
        }

        foreach (int state in (int[])[TransducerBuilder.Start, doubled, lengthened])
        {
            builder.AddArc(state, Transducer.Epsilon, Zabar, supplied);
            builder.AddArc(state, Transducer.Epsilon, Zer, supplied, cost);
            builder.AddArc(state, Transducer.Epsilon, Pesh, supplied, cost);
        }

        builder.AddArc(TransducerBuilder.Start, Transducer.Epsilon, Tashdid, doubled, cost);
        builder.AddArc(lengthened, Transducer.Epsilon, Tashdid, doubled, cost);
        return builder.Build();
    }

    private static Transducer WithoutMarks()
    {
        var builder = new TransducerBuilder();
        builder.SetFinal(TransducerBuilder.Start);
        foreach (char c in TurfScheme.UrduCharacters)
        {
            char written = Marks.IsOptional(c) ? Transducer.Epsilon : c;
            builder.AddArc(TransducerBuilder.Start, c, written, TransducerBuilder.Start);
        }

        return builder.Build();
    }
}
