namespace UrduSegmenter.Model;

/// <summary>What the training data says for two parts being one word.</summary>
internal enum JoinEvidence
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

    /// <summary>From this <see cref="OmissionLevel"/> on, people often type the pair as one word.</summary>
    public const int OftenSolidLevel = 4;

    /// <summary>From this one on, most do.</summary>
    public const int MostlySolidLevel = 6;

    public bool IsSeen => Cost != 0;

    /// <summary>The cost of the second part after the first.</summary>
    public int Cost => (int)Bits & 127;

    /// <summary>
    /// How often typists leave out the space between them: 0 if not known, else an index into
    /// <see cref="OmissionRates"/>.
    /// </summary>
    public int OmissionLevel => (int)(Bits >> 7) & 7;

    public JoinEvidence Evidence => (JoinEvidence)((Bits >> 10) & 3);

    /// <summary>Whether the gold mostly joins the pair, or people often type it as one word.</summary>
    public bool IsAttestedJoin => Evidence == JoinEvidence.MostlyInGold | OmissionLevel >= OftenSolidLevel;

    /// <summary>The typical share of omitted spaces at each <see cref="OmissionLevel"/>.</summary>
    public static ReadOnlySpan<double> OmissionRates => [0, 0.002, 0.01, 0.04, 0.12, 0.33, 0.65, 0.9];

    public static Bigram Create(int cost, int omissionLevel, JoinEvidence evidence) =>
        new((uint)(Math.Clamp(cost, 1, 127) | (omissionLevel << 7) | ((int)evidence << 10)));
}
