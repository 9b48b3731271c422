using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Looks up the short stacks of a whole batch: a model's word by its id, and any other term by its text.
/// </summary>
internal sealed class ShortStackFinder(StackTable table)
{
    private ShortStack[] _stacks = [];
    private (int Term, ulong Key)[] _withoutIds = [];

    /// <summary>Each term's, from the batch that was last given to <see cref="Find"/>.</summary>
    public ReadOnlySpan<ShortStack> Stacks => _stacks;

    /// <summary>Takes each step for all the terms before the next, so that their cache misses overlap.</summary>
    public void Find(TermBatch batch)
    {
        ReadOnlySpan<BatchTerm> terms = batch.Terms;
        if (_stacks.Length < terms.Length)
        {
            (_stacks, _withoutIds) = (new ShortStack[2 * terms.Length], new (int, ulong)[2 * terms.Length]);
        }

        Span<ShortStack> stacks = _stacks.AsSpan(0, terms.Length);
        Span<(int Term, ulong Key)> others = _withoutIds;
        int count = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            stacks[i] = table.Find(terms[i].Word);
            others[count].Term = i;
            count += Unsafe.BitCast<bool, byte>(!HasId(terms[i]));
        }

        foreach (ref (int Term, ulong Key) other in others[..count])
        {
            other.Key = RecentStacks.KeyOf(terms[other.Term], batch.Text);
            RecentStacks.Expect(other.Key);
        }

        foreach ((int term, ulong key) in others[..count])
        {
            stacks[term] = RecentStacks.Find(key);
        }
    }

    /// <summary>Keeps what a term gets under the default options, where it starts no run of several words.</summary>
    /// <param name="batch">The batch.</param>
    /// <param name="index">The term's place in it.</param>
    /// <param name="word">The term's normalized text.</param>
    /// <param name="own">That text's stack; null for digits.</param>
    /// <param name="steps">The steps that apply to the term.</param>
    /// <param name="stack">What applies to the term of <paramref name="own"/>; null if nothing is stacked.</param>
    public void Remember(
        TermBatch batch, int index, ReadOnlySpan<char> word, WordStack? own, StackSteps steps, WordStack? stack)
    {
        ReadOnlySpan<char> typed = batch.TextOf(batch[index]);
        bool hasMore = stack is { Standard: not null } or { Lemmas.Length: > 1 }
            || (stack is not null && !TermNormalizer.StartsUrdu(word))
            || ((steps & StackSteps.Number) != 0 && NumberRule.HasDigitsAlone(word));
        ReadOnlySpan<char> stacked = stack?.Lemmas is [string lemma] ? lemma
            : (steps & StackSteps.Repeat) != 0 ? word
            : [];
        ShortStack packed = hasMore ? new(steps) : ShortStack.Of(typed, word, steps, stacked);
        if (!HasId(batch[index]))
        {
            RecentStacks.Remember(batch[index], batch.Text, packed);
        }
        else if (own is not null && word.SequenceEqual(typed))
        {
            table.Remember(batch[index].Word, own, packed);
        }
    }

    // A joined word or a chunk has another stack than a part with its letters.
    private static bool HasId(in BatchTerm term) => (term.Word > CoreInternals.EdgeWord) & (term.Increment != 0);
}
