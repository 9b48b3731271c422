namespace UrduSegmenter.Text;

/// <summary>How a part repeats the one before it.</summary>
internal enum EchoKind
{
    None,
    Same,

    /// <summary>Of one length, with one letter changed.</summary>
    OneLetterChanged,

    /// <summary>The same letters after one more.</summary>
    OneLetterAdded,

    /// <summary>A new first letter of waw: the colloquial "and such".</summary>
    WawRhyme,
}

/// <summary>Recognizes the shapes of reduplication.</summary>
internal static class Echo
{
    // Shorter words often differ in one letter by chance.
    private const int ShortestChanged = 4;

    public static EchoKind Between(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        if (second.Length == first.Length + 1)
        {
            bool rhymes = first.Length > 1 && first[^1] == second[^1] && second[1..].SequenceEqual(first);
            return rhymes ? EchoKind.OneLetterAdded : EchoKind.None;
        }

        if (second.Length != first.Length || (first[0] != second[0] && first[^1] != second[^1]))
        {
            return EchoKind.None;
        }

        int differences = 0;
        for (int i = 0; i < first.Length; i++)
        {
            differences += first[i] == second[i] ? 0 : 1;
        }

        return differences switch
        {
            0 => EchoKind.Same,
            1 when first.Length >= ShortestChanged => first[0] != second[0] && second[0] == Letters.Waw
                ? EchoKind.WawRhyme
                : EchoKind.OneLetterChanged,
            _ => EchoKind.None,
        };
    }
}
