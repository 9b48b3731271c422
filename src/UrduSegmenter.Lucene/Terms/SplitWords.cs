using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Words that people write both as one and as two. Each is indexed as two parts and their word, whatever the model
/// says, so that both spellings have the same positions. Lucene's own parsers can bridge them in no other way.
/// </summary>
internal sealed class SplitWords(Segmenter segmenter)
{
    private static readonly Dictionary<string, string> Spaced =
        CoreInternals.ReadList("split-words.v1.txt").ToDictionary(UrduSpellings.Joined, StringComparer.Ordinal);

    private static readonly ConditionalWeakTable<SegmenterModel, ulong[]> IdsByModel = [];

    private readonly ulong[] _ids = IdsByModel.GetValue(CoreInternals.ModelOf(segmenter), ListIds);

    /// <summary>False if this id is of a word that the model knows and the list does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHold(int word) => (_ids[word >> 6] & (1UL << word)) != 0;

    /// <summary>Finds a normalized part's spelling with a space.</summary>
    public bool TryGetSpaced(ReadOnlySpan<char> part, [NotNullWhen(true)] out string? spaced)
    {
        return Spaced.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(part, out spaced)
            && (segmenter.Options.UserDictionary is null || !IsKeptWhole(spaced));
    }

    private static ulong[] ListIds(SegmenterModel model)
    {
        var ids = new ulong[(CoreInternals.CountWordIds(model) / 64) + 1];
        IEnumerable<int> listed = Spaced.Keys.Select(word => CoreInternals.FindWordId(model, word));
        foreach (int id in listed.Append(CoreInternals.UnknownWord).Append(CoreInternals.EdgeWord))
        {
            ids[id >> 6] |= 1UL << id;
        }

        return ids;
    }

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
