using System.Diagnostics.CodeAnalysis;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Words that people write both as one and as two. Each is indexed as two parts and their word, whatever the model
/// says, so that both spellings have the same positions. Lucene's own parsers can bridge them in no other way.
/// </summary>
internal sealed class SplitWords(Segmenter segmenter)
{
    private static readonly Dictionary<string, string> Spaced =
        WordLists.Read("split-words.v1.txt").ToDictionary(UrduSpellings.Joined, StringComparer.Ordinal);

    private static readonly WordSet Words = new(Spaced.Keys);

    /// <summary>Finds a normalized part's spelling with a space.</summary>
    public bool TryGetSpaced(ReadOnlySpan<char> part, [NotNullWhen(true)] out string? spaced)
    {
        spaced = Words.Contains(part) ? Spaced.GetAlternateLookup<ReadOnlySpan<char>>()[part] : null;
        return spaced is not null && (segmenter.Options.UserDictionary is null || !IsKeptWhole(spaced));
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
