using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Words that people write both as one and as two. Each is indexed as two parts and their word, whatever the model
/// says, so that both spellings have the same positions. Lucene's own parsers can bridge them in no other way.
/// </summary>
internal sealed class SplitWords(Segmenter segmenter, UrduTermRules rules)
{
    private static readonly Lazy<Dictionary<string, string>>
        ListedUnderV1 = new(() => Read("split-words.v1.txt", UrduSpellings.Joined)),
        ListedUnderV2 = new(() => Read("split-words.v2.txt", StackedSpellings.Join));

    private static readonly ConditionalWeakTable<SegmenterModel, ulong[]> WholeUnderV1 = [], WholeUnderV2 = [];

    private readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> _listed =
        (rules == UrduTermRules.V1 ? ListedUnderV1 : ListedUnderV2).Value.GetAlternateLookup<ReadOnlySpan<char>>();

    // A bit for each word id that was looked up and is never split.
    private readonly ulong[] _whole = (rules == UrduTermRules.V1 ? WholeUnderV1 : WholeUnderV2).GetValue(
        CoreInternals.ModelOf(segmenter), model => new ulong[(CoreInternals.CountWordIds(model) / 64) + 1]);

    /// <summary>The ids of the words that are known to stay whole, for <see cref="Has"/>.</summary>
    public ReadOnlySpan<ulong> Whole => _whole;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(ReadOnlySpan<ulong> words, int word) => (words.At(word >> 6) & (1UL << word)) != 0;

    /// <summary>Finds a normalized part's spelling with a space.</summary>
    public bool TryGetSpaced(ReadOnlySpan<char> part, int word, [NotNullWhen(true)] out string? spaced)
    {
        spaced = null;
        bool hasId = word > CoreInternals.EdgeWord;
        if (hasId ? Has(_whole, word) : rules != UrduTermRules.V1 && RecentStacks.IsWhole(part))
        {
            return false;
        }

        if (!_listed.TryGetValue(part, out spaced) && rules != UrduTermRules.V1)
        {
            spaced = WordStack.Of(part).Spaced;
        }

        if (spaced is null && hasId)
        {
            Interlocked.Or(ref _whole[word >> 6], 1UL << word);
        }
        else if (spaced is null && rules != UrduTermRules.V1)
        {
            RecentStacks.RememberWhole(part);
        }

        return spaced is not null && (segmenter.Options.UserDictionary is null || !IsKeptWhole(spaced));
    }

    private static Dictionary<string, string> Read(string name, Func<string, string> join) =>
        CoreInternals.ReadList(name).DistinctBy(join).ToDictionary(join, StringComparer.Ordinal);

    // A user's word is one part however it is spaced.
    private bool IsKeptWhole(string spaced)
    {
        int parts = 0;
        foreach (TokenView token in segmenter.EnumerateTokens(spaced))
        {
            parts += token.PartCount;
        }

        return parts == 1;
    }
}
