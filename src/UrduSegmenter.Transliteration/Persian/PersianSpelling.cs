using System.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>
/// Leads between Persian as it is written and the underlying spelling that the rules use, which has every short vowel
/// and marks where morphemes meet.
/// </summary>
internal static class PersianSpelling
{
    public const char Zwnj = '\u200C';
    public const char Alef = '\u0627';
    public const char AlefMadda = '\u0622';
    public const char He = '\u0647';
    public const char Vav = '\u0648';
    public const char Ye = '\u06CC';

    /// <summary>Becomes a ZWNJ after a letter that would join the next.</summary>
    public const char Apart = '|';

    /// <summary>Becomes a ZWNJ between two equal letters that would join.</summary>
    public const char Joint = '=';

    /// <summary>The linking vowel that ends a word: never written by us, and never guessed.</summary>
    public const char Ezafe = '~';

    private const string NonJoining = "\u0621\u0622\u0623\u0624\u0627\u0629\u062F\u0630\u0631\u0632\u0698\u0648";
    private const float MissingZwnj = 0.3f;
    private const float MissingTanwin = 1;
    private const float StrayZwnj = 6;

    private static readonly char[] Letters =
        [.. LetterRules.All.SelectMany(rule => rule.Letters).Where(c => c != Apart && !Marks.IsOptional(c)).Distinct().Order()];

    /// <summary>From written to underlying: supplies the short vowels, doubling and ZWNJs that writers leave out.</summary>
    public static Transducer Reader { get; } = BuildReader(findsJoints: true);

    /// <summary>The same for rules that know no morphemes: it supplies no ZWNJ.</summary>
    public static Transducer LetterReader { get; } = BuildReader(findsJoints: false);

    /// <summary>From underlying to written: drops the marks, and inserts ZWNJs.</summary>
    public static Transducer Writer { get; } = BuildWriter();

    public static bool IsLetter(char c) => !Marks.IsAttached(c) && (Letters.Contains(Fold(c)) || c is '\u06C0' or '\u06C2' || Marks.IsFormOf(c, IsLetter));

    public static bool Joins(char letter) => !NonJoining.Contains(letter);

    /// <summary>Folds Arabic kaf and yeh, and spells the ezafe's hamza as a ye. Persian's he and hamzas stay as they are.</summary>
    public static string Normalize(string word)
    {
        var letters = new StringBuilder();
        foreach (char c in Marks.Compose(word).Select(Fold))
        {
            char last = letters.Length > 0 ? letters[^1] : Zwnj;
            if (c is '\u06C0' or '\u06C2')
            {
                letters.Append(He).Append(Zwnj).Append(Ye);
            }
            else if (c == Alef && last is Marks.Zabar or Marks.Tanwin)
            {
                letters[^1] = Alef;
                letters.Append(last, last == Marks.Tanwin ? 1 : 0);
            }
            else if (c == Zwnj ? last != Zwnj : Marks.IsOptional(c) || Letters.Contains(c))
            {
                letters.Append(c);
            }
        }

        return letters.ToString().TrimEnd(Zwnj);
    }

    /// <summary>A normalized word's letters alone, by which word lists are matched.</summary>
    public static string Key(string word) => string.Concat(word.Where(c => c is not (Zwnj or Marks.Tanwin) && !Marks.IsOptional(c)));

    private static char Fold(char c) => c switch
    {
        '\u0643' => '\u06A9',
        '\u064A' or '\u0649' => Ye,
        '\u06C1' or '\u06BE' or '\u06D5' => He,
        '\u0625' or '\u0671' => Alef,
        _ => c,
    };

    private static Transducer BuildReader(bool findsJoints)
    {
        const int Written = TransducerBuilder.Start;
        const char Nothing = Transducer.Epsilon;
        var builder = new TransducerBuilder();
        int doubled = builder.AddState(0), vowelled = builder.AddState(0), closed = builder.AddState(0);
        int parted = builder.AddState(0), ended = builder.AddState(0);
        builder.SetFinal(Written);
        foreach (char letter in Letters)
        {
            foreach (int state in (int[])[Written, doubled, vowelled, closed, parted])
            {
                builder.AddArc(state, letter, letter, Written);
            }
        }

        builder.AddArc(Written, Nothing, Marks.Tanwin, ended, MissingTanwin);
        foreach (int state in (int[])[Written, doubled, vowelled, closed])
        {
            builder.AddArc(state, Zwnj, Apart, parted);
            if (findsJoints)
            {
                builder.AddArc(state, Zwnj, Joint, parted, MissingZwnj);
                builder.AddArc(state, Zwnj, Nothing, parted, StrayZwnj);
                builder.AddArc(state, Nothing, Apart, parted, MissingZwnj);
                builder.AddArc(state, Nothing, Joint, parted);
            }
        }

        builder.AddArc(Written, Marks.Tashdid, Marks.Tashdid, doubled);
        builder.AddArc(Written, Nothing, Marks.Tashdid, doubled);
        builder.AddArc(Written, Marks.Jazm, Nothing, closed);
        foreach (int state in (int[])[Written, doubled])
        {
            foreach (char vowel in (char[])[Marks.Zabar, Marks.Zer, Marks.Pesh])
            {
                builder.AddArc(state, vowel, vowel, vowelled);
                builder.AddArc(state, Nothing, vowel, vowelled);
            }

            // Marks that only confirm the letter after them: zer and ye for i, pesh and vav for u or o.
            builder.AddPath(state, [Marks.Zer, Ye], [Nothing, Ye], closed);
            builder.AddPath(state, [Marks.Pesh, Vav], [Nothing, Vav], closed);
        }

        return builder.Build();
    }

    private static Transducer BuildWriter()
    {
        const int Unjoined = TransducerBuilder.Start;
        const char Nothing = Transducer.Epsilon;
        var builder = new TransducerBuilder();
        builder.SetFinal(Unjoined);
        Dictionary<char, int> after = Letters.ToDictionary(c => c, c => Joins(c) && !Marks.IsAttached(c) ? builder.AddState(0) : Unjoined);
        foreach ((char last, int state) in after.Where(pair => pair.Value != Unjoined).Select(pair => (pair.Key, pair.Value)).Append((Nothing, Unjoined)))
        {
            int atJoint = builder.AddState(0);
            builder.AddArc(state, Joint, Nothing, atJoint);
            foreach (int source in (int[])[state, atJoint])
            {
                builder.AddArc(source, Apart, state == Unjoined ? Nothing : Zwnj, Unjoined);
                foreach (char unwritten in (char[])[Marks.Zabar, Marks.Zer, Marks.Pesh, Marks.Tashdid, Ezafe])
                {
                    builder.AddArc(source, unwritten, Nothing, state);
                }

                foreach (char letter in Letters)
                {
                    builder.AddPath(source, [letter], source == atJoint && letter == last ? [Zwnj, letter] : [letter], after[letter]);
                }
            }
        }

        return builder.Build();
    }
}
