namespace UrduSegmenter.Model;

/// <summary>How the training data joins two parts.</summary>
internal enum Bond
{
    None,

    /// <summary>A word list has them in one entry.</summary>
    Listed,
    SometimesInGold,
    MostlyInGold,
}

/// <summary>What the model knows of two parts in a row, in 12 bits. All zero means that it never saw them.</summary>
internal readonly record struct Bigram(uint Bits)
{
    public const int BitCount = 12;

    public bool IsSeen => Cost != 0;

    /// <summary>The cost of the second part after the first.</summary>
    public int Cost => (int)Bits & 127;

    /// <summary>How often typists leave out the space between them: 0 for not known, else a step of <see cref="GlueRates"/>.</summary>
    public int Glue => (int)(Bits >> 7) & 7;

    public Bond Bond => (Bond)((Bits >> 10) & 3);

    /// <summary>The typical share of omitted spaces at each step of <see cref="Glue"/>.</summary>
    public static ReadOnlySpan<double> GlueRates => [0, 0.002, 0.01, 0.04, 0.12, 0.33, 0.65, 0.9];

    public static Bigram Create(int cost, int glue, Bond bond) => new((uint)(Math.Clamp(cost, 1, 127) | (glue << 7) | ((int)bond << 10)));
}
