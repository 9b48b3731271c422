namespace UrduSegmenter;

/// <summary>A word, number or sign, with its place in the original text.</summary>
public sealed class Token
{
    internal Token(TokenView view, string text, Part[] parts)
    {
        Text = text;
        Normalized = view.Normalized.SequenceEqual(text) ? text : view.Normalized.ToString();
        Kind = view.Kind;
        Reason = view.Reason;
        Start = view.Start;
        End = view.End;
        StartsSentence = view.StartsSentence;
        Parts = parts;
        if (view.HasLemma)
        {
            Lemma = Share(view.Lemma);
            Standard = Share(view.Standard);
        }

        string Share(ReadOnlySpan<char> form) => form.SequenceEqual(Normalized) ? Normalized : form.ToString();
    }

    /// <summary>
    /// The original characters without spacing, and a ZWNJ after each inner part that ends in a joining letter.
    /// </summary>
    public string Text { get; }

    /// <summary>
    /// The parts' normalized forms with nothing between them. Empty for invisible marks that stand alone.
    /// </summary>
    public string Normalized { get; }

    /// <summary>
    /// Its dictionary form in this context, written as <see cref="Normalized"/> is: a verb's infinitive, or else the
    /// masculine direct singular. Null unless <see cref="SegmenterOptions.Lemmas"/> is set.
    /// </summary>
    public string? Lemma { get; }

    /// <summary>
    /// <see cref="Normalized"/> in its standard spelling. Null unless <see cref="SegmenterOptions.Lemmas"/> is set.
    /// </summary>
    public string? Standard { get; }

    /// <summary>What the token is made of.</summary>
    public TokenKind Kind { get; }

    /// <summary>Why its parts were joined.</summary>
    public MergeReason Reason { get; }

    /// <summary>The offset of its first UTF-16 character in the original.</summary>
    public long Start { get; }

    /// <summary>The offset after its last character.</summary>
    public long End { get; }

    /// <summary>The offsets as a range, to index the original string.</summary>
    /// <exception cref="OverflowException">The token lies further into a stream than a string can reach.</exception>
    public Range Range => checked((int)Start..(int)End);

    /// <summary>Whether it is the first token of a sentence or a line.</summary>
    public bool StartsSentence { get; }

    /// <summary>Its parts, at least one.</summary>
    public IReadOnlyList<Part> Parts { get; }

    /// <inheritdoc/>
    public override string ToString() => Text;
}
