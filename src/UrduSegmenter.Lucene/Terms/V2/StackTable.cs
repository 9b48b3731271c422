using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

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

    public ReadOnlySpan<ulong> Entries => _shortStacks;

    public static StackTable For(Segmenter segmenter) =>
        Tables.GetValue(CoreInternals.ModelOf(segmenter), model => new(CoreInternals.CountWordIds(model)));

    /// <summary>A word's entry. Its steps are unknown until <see cref="Remember"/> was told of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShortStack Find(int word) => Unsafe.BitCast<ulong, ShortStack>(Volatile.Read(ref _shortStacks[word]));

    public WordStack? FindStack(int word) => _stacks[word];

    public void Remember(int word, WordStack stack, ShortStack packed)
    {
        if (word is not (CoreInternals.UnknownWord or CoreInternals.EdgeWord))
        {
            _stacks[word] = stack;
            Volatile.Write(ref _shortStacks[word], Unsafe.BitCast<ShortStack, ulong>(packed));
        }
    }
}
