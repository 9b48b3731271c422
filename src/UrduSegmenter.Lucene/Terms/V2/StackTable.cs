using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>What V2 has to do for a word.</summary>
[Flags]
internal enum StackSteps : byte
{
    /// <summary>The word has not been looked up.</summary>
    Unknown = 0,

    /// <summary>Every word has this step.</summary>
    Copy = 1,

    /// <summary>Every word but a stop word has this one, which is left out where a lemma is stacked.</summary>
    Repeat = 2,
    Stack = 4,
    Acronym = 8,
    Number = 16,
}

/// <summary>
/// A word's steps and, for most words, all that is stacked on it, in 64 bits. That is one term which starts like the
/// word:
/// its repeat, or its only lemma.
/// </summary>
/// <param name="Steps">What V2 has to do for the word.</param>
/// <param name="Terms">1 or 2: the word, and the stacked term if any. 0 where its stack does not fit.</param>
/// <param name="Kept">How many of the word's letters the stacked term starts with.</param>
/// <param name="Length">The stacked term's length.</param>
/// <param name="First">The letter after the kept ones.</param>
/// <param name="Second">The letter after that.</param>
internal readonly record struct ShortStack(
    StackSteps Steps, byte Terms = 0, byte Kept = 0, byte Length = 0, char First = '\0', char Second = '\0')
{
    public const int LongestWord = ShortCopy.Block - MostAdded;

    private const int MostAdded = 2;

    public static ShortStack Of(WordStack stack)
    {
        string word = stack.Word, stacked = stack.Lemmas is [string only] ? only : word;
        int kept = word.AsSpan().CommonPrefixLength(stacked);
        if (stack.Standard is not null || stack.Lemmas.Length > 1 || stack.Steps.HasFlag(StackSteps.Number)
            || word.Length > LongestWord || stacked.Length - kept > MostAdded)
        {
            return new(stack.Steps);
        }

        string added = stacked[kept..].PadRight(MostAdded);
        byte terms = stack.Steps.HasFlag(StackSteps.Repeat) ? (byte)2 : (byte)1;
        return new(stack.Steps, terms, (byte)kept, (byte)stacked.Length, added[0], added[1]);
    }
}

/// <summary>
/// Keeps the stack of each of a model's words by its id, for all threads. Ids follow frequency, so the common words
/// share cache lines.
/// </summary>
internal sealed class StackTable(int idCount)
{
    private static readonly ConditionalWeakTable<SegmenterModel, StackTable> Tables = [];

    // As whole numbers, so that a thread never sees half of one.
    private readonly ulong[] _shortStacks = new ulong[idCount];
    private readonly WordStack?[] _stacks = new WordStack?[idCount];

    public static StackTable For(Segmenter segmenter) =>
        Tables.GetValue(CoreInternals.ModelOf(segmenter), model => new(CoreInternals.CountWordIds(model)));

    /// <summary>Starts loading these terms' entries, so that their cache misses overlap.</summary>
    public void Expect(ReadOnlySpan<BatchTerm> terms)
    {
        foreach (ref readonly BatchTerm term in terms)
        {
            CoreInternals.StartLoading(in _shortStacks[term.Word]);
        }
    }

    /// <summary>A word's entry. Its steps are unknown until <see cref="Remember"/> was told of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShortStack Find(int word) => Unsafe.BitCast<ulong, ShortStack>(Volatile.Read(ref _shortStacks[word]));

    public WordStack? FindStack(int word) => _stacks[word];

    public void Remember(int word, WordStack stack)
    {
        if (word is not (CoreInternals.UnknownWord or CoreInternals.EdgeWord))
        {
            _stacks[word] = stack;
            Volatile.Write(ref _shortStacks[word], Unsafe.BitCast<ShortStack, ulong>(ShortStack.Of(stack)));
        }
    }
}
