using System.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Transliteration.Turf;

/// <summary>Leads from Urdu as it is written to the fully vowelled Urdu that the scheme's rules read, and back.</summary>
internal static class UrduSpelling
{
    private const char Alif = '\u0627';
    private const char Vav = '\u0648';
    private const char Ye = '\u06CC';
    private const char BariYe = '\u06D2';
    private const char DoChashmiHe = '\u06BE';

    // Who writes some vowels seldom leaves out a zer or pesh, but often a zabar.
    private const float OmittedAmongWritten = 2.5f;

    private static readonly Transducer ToSymbols = OptionalMarks(0).Compose(TurfScheme.Letters);
    private static readonly Transducer MarkedToSymbols = OptionalMarks(OmittedAmongWritten).Compose(TurfScheme.Letters);
    private static readonly Transducer FromSymbols = TurfScheme.Letters.Invert().Compose(WithoutMarks());

    public static bool IsLetter(char c) => !Marks.IsAttached(c) && (TurfScheme.UrduCharacters.Contains(Fold(c)) || Marks.IsFormOf(c, IsLetter));

    /// <summary>Folds Arabic letters to Urdu's, and orders the marks as letter, tashdid, do-chashmi he, vowel.</summary>
    public static string Normalize(string word)
    {
        var letters = new StringBuilder();
        foreach (char c in Marks.Compose(word).Select(Fold).Where(TurfScheme.UrduCharacters.Contains))
        {
            char last = letters.Length > 0 ? letters[^1] : default;
            if ((c == DoChashmiHe && Marks.IsVowel(last)) || (c == Marks.Tashdid && last == DoChashmiHe) || (c == Alif && last == Marks.Tanwin))
            {
                letters[^1] = c;
                letters.Append(last);
            }
            else if (c is Alif or Marks.KhariZabar && last == Marks.Zabar)
            {
                letters[^1] = c;
            }
            else if (!(c == Marks.Jazm && last == BariYe))
            {
                letters.Append(c);
            }
        }

        return letters.ToString();
    }

    /// <summary>Every reading of a normalized word that agrees with its written marks.</summary>
    public static Transducer Readings(string word) =>
        Transducer.Of(word).Compose(word.Any(c => Marks.IsVowel(c) || c == Marks.Jazm) ? MarkedToSymbols : ToSymbols);

    /// <summary>The one spelling of a reading, without optional marks; null where the symbols make no word.</summary>
    public static string? Spell(string symbols) => Transducer.Of(symbols).Compose(FromSymbols).Best(1) is [WeightedText only] ? only.Text : null;

    private static char Fold(char c) => c switch
    {
        '\u0643' => '\u06A9',
        '\u064A' or '\u0649' => Ye,
        '\u0647' or '\u06D5' => '\u06C1',
        '\u06C0' => '\u06C2',
        '\u0629' => '\u06C3',
        '\u0625' or '\u0671' => Alif,
        '\u06E1' or '\u0658' => Marks.Jazm,
        _ => c,
    };

    // Short vowels and doubling may be supplied anywhere but at the word's end. A jazm on a ye or vav after an
    // unmarked letter spells E or O, so no vowel is supplied there either.
    private static Transducer OptionalMarks(float cost)
    {
        var builder = new TransducerBuilder();
        int supplied = builder.AddState(), doubled = builder.AddState(), lengthened = builder.AddState(finalCost: 0);
        builder.SetFinal(TransducerBuilder.Start);
        foreach (int state in (int[])[TransducerBuilder.Start, supplied, doubled, lengthened])
        {
            foreach (char c in TurfScheme.UrduCharacters.Where(c => state != lengthened || c != Marks.Jazm))
            {
                builder.AddArc(state, c, c, state == supplied && c is Ye or Vav ? lengthened : TransducerBuilder.Start);
            }
        }

        foreach (int state in (int[])[TransducerBuilder.Start, doubled, lengthened])
        {
            builder.AddArc(state, Transducer.Epsilon, Marks.Zabar, supplied);
            builder.AddArc(state, Transducer.Epsilon, Marks.Zer, supplied, cost);
            builder.AddArc(state, Transducer.Epsilon, Marks.Pesh, supplied, cost);
        }

        builder.AddArc(TransducerBuilder.Start, Transducer.Epsilon, Marks.Tashdid, doubled, cost);
        builder.AddArc(lengthened, Transducer.Epsilon, Marks.Tashdid, doubled, cost);
        return builder.Build();
    }

    private static Transducer WithoutMarks()
    {
        var builder = new TransducerBuilder();
        builder.SetFinal(TransducerBuilder.Start);
        foreach (char c in TurfScheme.UrduCharacters)
        {
            builder.AddArc(TransducerBuilder.Start, c, Marks.IsOptional(c) ? Transducer.Epsilon : c, TransducerBuilder.Start);
        }

        return builder.Build();
    }
}
