using System.Text;
using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.PersoArabic;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Transliteration.Persian;

/// <summary>
/// Leads between Persian as it is written and the underlying spelling that the rules use, which has every short vowel
/// and marks where morphemes meet.
/// </summary>
internal static class PersianSpelling
{
    /// <summary>Becomes a ZWNJ after a letter that would join the next.</summary>
    public const char Apart = '|';

    /// <summary>Becomes a ZWNJ between two equal letters that would join.</summary>
    public const char Joint = '=';

    /// <summary>The linking vowel that ends a word: never written by us, and never guessed.</summary>
    public const char Ezafe = '~';

    // Costs, in nats, of the ways in which writers depart from the underlying spelling.
    private const float MissingZwnj = 0.3f;
    private const float MissingTanwin = 1;
    private const float StrayZwnj = 6;

    private static readonly char[] Letters =
        [.. LetterRules.All.SelectMany(rule => rule.Letters)
            .Where(c => c != Apart && !Marks.IsOptional(c)).Distinct().Order()];

    // A heh with a hamza is in no rule, since normalizing spells it out as the ezafe.
    private static readonly Alphabet Alphabet = new([.. Letters, HehHamza], "persian.folding.tsv");

    /// <summary>
    /// From written to underlying: supplies the short vowels, doubling and ZWNJs that writers leave out.
    /// </summary>
    public static Transducer Reader { get; } = BuildReader(findsJoints: true);

    /// <summary>The same for rules that know no morphemes: it supplies no ZWNJ.</summary>
    public static Transducer LetterReader { get; } = BuildReader(findsJoints: false);

    /// <summary>From underlying to written: drops the marks, and inserts ZWNJs.</summary>
    public static Transducer Writer { get; } = BuildWriter();

    public static bool IsLetter(char c) => Alphabet.IsLetter(c);

    /// <summary>Whether the next letter would join this one. A mark is taken to sit on a joining letter.</summary>
    public static bool Joins(char letter) => Marks.IsAttached(letter) || CharacterTable.JoinsNext(letter);

    /// <summary>Folds other keyboards' letters to Persian's, and spells the ezafe's hamza as a ye.</summary>
    public static string Normalize(string word)
    {
        var letters = new StringBuilder();
        foreach (char c in Alphabet.Fold(word))
        {
            char last = letters.Length > 0 ? letters[^1] : Zwnj;
            if (c == HehHamza)
            {
                letters.Append(ArabicHeh).Append(Zwnj).Append(Ye);
            }
            else if (c == Alef && last is Zabar or Tanween)
            {
                letters[^1] = Alef;
                letters.Append(last, last == Tanween ? 1 : 0);
            }
            else if (c == Zwnj ? last != Zwnj : Marks.IsOptional(c) || Letters.Contains(c))
            {
                letters.Append(c);
            }
        }

        return letters.ToString().TrimEnd(Zwnj);
    }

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

        builder.AddArc(Written, Nothing, Tanween, ended, MissingTanwin);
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

        builder.AddArc(Written, Tashdid, Tashdid, doubled);
        builder.AddArc(Written, Nothing, Tashdid, doubled);
        builder.AddArc(Written, Jazm, Nothing, closed);
        foreach (int state in (int[])[Written, doubled])
        {
            foreach (char vowel in (char[])[Zabar, Zer, Pesh])
            {
                builder.AddArc(state, vowel, vowel, vowelled);
                builder.AddArc(state, Nothing, vowel, vowelled);
            }

            // Marks that only confirm the letter after them: zer and ye for i, pesh and vav for u or o.
            builder.AddPath(state, [Zer, Ye], [Nothing, Ye], closed);
            builder.AddPath(state, [Pesh, Waw], [Nothing, Waw], closed);
        }

        return builder.Build();
    }

    private static Transducer BuildWriter()
    {
        const int Unjoined = TransducerBuilder.Start;
        const char Nothing = Transducer.Epsilon;
        var builder = new TransducerBuilder();
        builder.SetFinal(Unjoined);
        Dictionary<char, int> after =
            Letters.ToDictionary(c => c, c => Joins(c) && !Marks.IsAttached(c) ? builder.AddState(0) : Unjoined);
        IEnumerable<(char, int)> joiners =
            after.Where(pair => pair.Value != Unjoined).Select(pair => (pair.Key, pair.Value));
        foreach ((char last, int state) in joiners.Append((Nothing, Unjoined)))
        {
            int atJoint = builder.AddState(0);
            builder.AddArc(state, Joint, Nothing, atJoint);
            foreach (int source in (int[])[state, atJoint])
            {
                builder.AddArc(source, Apart, state == Unjoined ? Nothing : Zwnj, Unjoined);
                foreach (char unwritten in (char[])[Zabar, Zer, Pesh, Tashdid, Ezafe])
                {
                    builder.AddArc(source, unwritten, Nothing, state);
                }

                foreach (char letter in Letters)
                {
                    bool needsZwnj = source == atJoint && letter == last;
                    builder.AddPath(source, [letter], needsZwnj ? [Zwnj, letter] : [letter], after[letter]);
                }
            }
        }

        return builder.Build();
    }
}
