namespace UrduSegmenter.Training.Morphology;

/// <summary>How often a word occurs in the training text, and beside which words.</summary>
internal sealed class WordUsage(string text)
{
    public string Text => text;

    public int Count { get; set; }

    /// <summary>Its count in the sources that give neighbours.</summary>
    public int PairCount { get; set; }

    /// <summary>Whether the list of words has it.</summary>
    public bool IsListed { get; set; }

    /// <summary>Whether a list of persons or places has it.</summary>
    public bool IsName { get; set; }

    public Dictionary<WordUsage, int> Before { get; } = [];

    public Dictionary<WordUsage, int> After { get; } = [];

    /// <summary>Takes over the uses of another spelling.</summary>
    public void Absorb(WordUsage variant)
    {
        Count += variant.Count;
        PairCount += variant.PairCount;
        IsListed |= variant.IsListed;
        foreach ((var own, var other) in new[] { (Before, variant.Before), (After, variant.After) })
        {
            foreach ((WordUsage neighbour, int count) in other)
            {
                own[neighbour] = own.GetValueOrDefault(neighbour) + count;
            }
        }
    }
}
