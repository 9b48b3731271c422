using System.Runtime.InteropServices;
using UrduSegmenter.Text;

namespace UrduSegmenter.Morphology;

/// <summary>Finds the word that an unknown one misspells, among those that the lexicon has.</summary>
internal sealed class Respeller
{
    /// <summary>The most rules that are applied to one word.</summary>
    public const int MaxRewrites = 2;

    // A shorter word is too often a rewrite away from a stranger.
    private const int ShortestRewritten = 4;
    private const int BufferLength = FormIndex.MaxWordLength + (MaxRewrites * RewriteRule.MaxGrowth);

    private readonly FormIndex _index;

    // By the low byte of the first letter that they replace.
    private readonly List<RewriteRule>?[] _rules = new List<RewriteRule>?[byte.MaxValue + 1];

    public Respeller(FormIndex index, RewriteRule[] rules)
    {
        _index = index;
        foreach (RewriteRule rule in rules)
        {
            (_rules[(byte)rule.From[0]] ??= []).Add(rule);
        }
    }

    /// <summary>The most frequent form that the word may stand for, or -1.</summary>
    public int Find(ReadOnlySpan<char> word)
    {
        if (!HasHeldLetter(word))
        {
            int rewritten = Rewrite(word);
            bool endsDoubled = word.Length >= ShortestRewritten && word[^1] == word[^2];
            return rewritten < 0 && endsDoubled ? _index.Find(word[..^1]) : rewritten;
        }

        Span<char> buffer = stackalloc char[FormIndex.MaxWordLength];
        int single = _index.Find(Release(word, 1, buffer));
        int form = MoreFrequent(single, _index.Find(Release(word, 2, buffer)));
        return form >= 0 ? form : Rewrite(Release(word, 1, buffer));
    }

    /// <summary>
    /// The form that a word is if a final bari ye or noon ghunna was held down, or -1. Normalizing gives all but the
    /// last of those letters the form that they have inside a word.
    /// </summary>
    public int FindWithLastLetterHeld(ReadOnlySpan<char> word)
    {
        if (word is not [_, .., char third, char second, char last] || third != second || second == last
            || second != Letters.InsideWord(last) || word.Length > FormIndex.MaxWordLength)
        {
            return -1;
        }

        // The word may have one such letter of its own before its last.
        ReadOnlySpan<char> stem = word[..^1].TrimEnd(second);
        Span<char> buffer = stackalloc char[FormIndex.MaxWordLength];
        word.CopyTo(buffer);
        buffer[stem.Length + 1] = last;
        int longer = _index.Find(buffer[..(stem.Length + 2)]);
        buffer[stem.Length] = last;
        return MoreFrequent(longer, _index.Find(buffer[..(stem.Length + 1)]));
    }

    /// <summary>The most frequent form that the word is with any of its hehs read as do-chashmi, or -1.</summary>
    public int FindByEitherHeh(ReadOnlySpan<char> word)
    {
        Span<char> buffer = stackalloc char[FormIndex.MaxWordLength];
        return word.TryCopyTo(buffer) ? TryHehs(buffer[..word.Length], 1, MaxRewrites + 1) : -1;
    }

    /// <summary>Whether a letter comes three times running, as it does in no word.</summary>
    public static bool HasHeldLetter(ReadOnlySpan<char> word)
    {
        for (int i = 2; i < word.Length; i++)
        {
            if (word[i] == word[i - 1] && word[i] == word[i - 2])
            {
                return true;
            }
        }

        return false;
    }

    // Shortens each run of three or more to the given length. Empty if the result does not fit.
    private static Span<char> Release(ReadOnlySpan<char> word, int kept, Span<char> destination)
    {
        int length = 0;
        while (!word.IsEmpty)
        {
            int run = word.IndexOfAnyExcept(word[0]) is > 0 and int other ? other : word.Length;
            int written = run > 2 ? kept : run;
            if (!word[..written].TryCopyTo(destination[length..]))
            {
                return [];
            }

            length += written;
            word = word[run..];
        }

        return destination[..length];
    }

    private int TryHehs(Span<char> word, int start, int changes)
    {
        int best = _index.Find(word);
        for (int at = start; at < word.Length && changes > 0; at++)
        {
            if (word[at] == UrduChars.Heh)
            {
                word[at] = UrduChars.DoChashmiHeh;
                best = MoreFrequent(best, TryHehs(word, at + 1, changes - 1));
                word[at] = UrduChars.Heh;
            }
        }

        return best;
    }

    private int Rewrite(ReadOnlySpan<char> word) =>
        word.Length is >= ShortestRewritten and <= FormIndex.MaxWordLength ? Rewrite(word, 0, MaxRewrites) : -1;

    private int Rewrite(ReadOnlySpan<char> word, int start, int rewrites)
    {
        Span<char> buffer = stackalloc char[BufferLength];
        int best = -1;
        for (int at = start; at < word.Length; at++)
        {
            foreach (RewriteRule rule in CollectionsMarshal.AsSpan(_rules[(byte)word[at]]))
            {
                if (rule.Matches(word, at))
                {
                    Span<char> rewritten = rule.Apply(word, at, buffer);
                    int form = _index.Find(rewritten);
                    bool goOn = form < 0 && rewrites > 1;
                    best = MoreFrequent(best, goOn ? Rewrite(rewritten, at + rule.To.Length, rewrites - 1) : form);
                }
            }
        }

        return best;
    }

    private int MoreFrequent(int form, int other) =>
        form < 0 || (other >= 0 && _index.Weight(other) > _index.Weight(form)) ? other : form;
}
