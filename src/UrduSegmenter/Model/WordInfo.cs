using System.Runtime.InteropServices;

namespace UrduSegmenter.Model;

/// <summary>Which sides of a part all but never join a neighbour.</summary>
[Flags]
internal enum Closed : byte
{
    Neither = 0,
    Before = 1,
    After = 2,
}

/// <summary>
/// What the gap classifier reads about a word. Ids follow frequency, so common words share cache lines.
/// </summary>
/// <param name="Hash">Its letters' hash, which names it in features.</param>
/// <param name="Cost">The cost of its plain frequency.</param>
/// <param name="Class">Its class among words with similar neighbours.</param>
/// <param name="Closed">Where the classifier need not look.</param>
/// <param name="NameShare">The share of its class's uses that are listed personal names, in hundredths.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct WordInfo(uint Hash, byte Cost, byte Class, Closed Closed, byte NameShare)
{
    /// <summary>The id, and the class, of every word that the model lacks.</summary>
    public const int Unknown = 0;

    /// <summary>The id, and the class, of BOS and EOS: the edge of a run of Urdu words.</summary>
    public const int Edge = 1;

    public const int ClassCount = 128;
}
