using Lucene.Net.Index;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene.Queries;

/// <summary>
/// Finds the terms of an index that have a sound key, so that the index need hold no keys. It walks the sorted terms
/// and leaps over every prefix that cannot lead to the key.
/// </summary>
/// <remarks>A state is a set of bits: bit n says that the letters so far may spell the key's first n sounds.</remarks>
internal sealed class SoundKeyWalker
{
    // After a word's start, keys leave these sounds out. The first stands for any vowel.
    private const string WeakSounds = "ahwy";

    // The sounds that each letter from a to z may have, alone or as the start of a pair such as sh. A dash is silence.
    private const string LatinSounds = "a b cks drj a f gj h a jz k l m n- a pf k r sxz t a w w kz y z";

    private static readonly (char Letter, string Sounds)[] Latin =
        [.. LatinSounds.Split(' ').Select((sounds, index) => ((char)('a' + index), sounds))];

    // Pe and do-chashmi heh sound as f.
    private static readonly (char Letter, string Sounds)[] Urdu =
    [
        .. Enumerable.Range(Hamza, BariYe - Hamza + 1).Select(code => (char)code)
            .Select(letter => (letter, letter switch
            {
                Pe => "pf",
                NoonGhunna => "-",
                _ => SoundTerms.KeyOfUrdu($"{letter}"),
            }))
            .Where(entry => entry.Item2.Length > 0),
    ];

    // For each letter, in order: the states that it moves on from, and those that it stays in.
    private readonly (char Letter, ulong Advances, ulong Stays)[] _steps;
    private readonly ulong _accepting;

    private SoundKeyWalker((char Letter, string Sounds)[] alphabet, string key)
    {
        _accepting = 1UL << key.Length;
        _steps = Array.ConvertAll(alphabet, entry =>
        {
            ulong advances = 0;
            for (int i = 0; i < key.Length; i++)
            {
                advances |= entry.Sounds.Contains(key[i], StringComparison.Ordinal) ? 1UL << i : 0;
            }

            // A sound that is written twice counts once.
            bool mayBeSilent = entry.Sounds.AsSpan().ContainsAny(WeakSounds + "-");
            return (entry.Letter, advances, mayBeSilent ? ~1UL : advances << 1);
        });
    }

    /// <summary>The field's Urdu terms that have this key and are no longer than a limit.</summary>
    public static IEnumerable<string> FindUrdu(IndexedField field, string key, int longest) =>
        new SoundKeyWalker(Urdu, key).Walk(field, longest).Where(word => SoundTerms.KeyOfUrdu(word) == key);

    /// <summary>The field's Latin terms that may have this key and are no longer than a limit.</summary>
    public static IEnumerable<string> FindLatin(IndexedField field, string key, int longest) =>
        new SoundKeyWalker(Latin, key).Walk(field, longest).Where(word => SoundTerms.KeysOfRoman(word).Contains(key));

    private static ulong Step(ulong state, (char Letter, ulong Advances, ulong Stays) step) =>
        ((state & step.Advances) << 1) | (state & step.Stays);

    private IEnumerable<string> Walk(IndexedField field, int longest)
    {
        TermsEnum? terms = field.Terms?.GetEnumerator();
        ulong[] states = new ulong[longest + 1];
        states[0] = 1;
        string? target = FindNext("", 0, states);
        while (target is not null && terms is not null
            && terms.SeekCeil(new BytesRef(target)) != TermsEnum.SeekStatus.END)
        {
            string term = terms.Term.Utf8ToString();
            int depth = 0;
            while (depth < Math.Min(term.Length, longest) && Step(states[depth], term[depth]) is not 0 and ulong next)
            {
                states[++depth] = next;
            }

            if (depth == term.Length && (states[depth] & _accepting) != 0)
            {
                yield return term;
            }

            target = FindNext(term, Math.Min(depth, longest - 1), states);
        }
    }

    // The least string after a term that could start a word with the key. The term's first letters could, to a depth.
    private string? FindNext(string term, int depth, ulong[] states)
    {
        for (; depth >= 0; depth--)
        {
            char after = depth < term.Length ? term[depth] : '\0';
            foreach ((char Letter, ulong Advances, ulong Stays) step in _steps)
            {
                if (step.Letter > after && Step(states[depth], step) != 0)
                {
                    return term[..depth] + step.Letter;
                }
            }
        }

        return null;
    }

    private ulong Step(ulong state, char letter)
    {
        foreach ((char Letter, ulong Advances, ulong Stays) step in _steps)
        {
            if (step.Letter == letter)
            {
                return Step(state, step);
            }
        }

        return 0;
    }
}
