namespace UrduSegmenter.Cli.Formats;

/// <summary>What the options of these names ask for. Lemmas need a segmenter that finds them.</summary>
internal sealed record FormatSettings(string Name, bool Normalize = false, bool Sentences = false, bool Lemmas = false);

/// <summary>Writes the tokens of one input line after another, as they come. Each thread has its own.</summary>
internal abstract class LineFormat(FormatSettings settings)
{
    /// <summary>Spacing this long is layout, and reaches a format in pieces.</summary>
    public const int LongGap = 64;

    /// <summary>The output so far. The caller empties it between calls.</summary>
    public OutputBuffer Output { get; } = new();

    /// <summary>The number of the line being written, counted from 1 over all the inputs.</summary>
    public long LineNumber { get; set; }

    /// <summary>Whether <see cref="Write"/> looks at its gap, which takes time to find.</summary>
    public virtual bool ReadsGaps => false;

    /// <summary>Whether the output must be put in Unicode's NFC. That is left to the caller.</summary>
    public virtual bool NeedsNfc => false;

    protected bool Normalize { get; } = settings.Normalize;

    protected bool Sentences { get; } = settings.Sentences;

    protected bool Lemmas { get; } = settings.Lemmas;

    public static LineFormat Create(FormatSettings settings) => settings.Name switch
    {
        "tokens" => new TokensFormat(settings, separateAllParts: false),
        "parts" => new TokensFormat(settings, separateAllParts: true),
        "text" => new TextFormat(settings),
        "jsonl" => new JsonLinesFormat(settings),
        "conllu" => new ConlluFormat(settings),
        _ => throw new ArgumentOutOfRangeException(nameof(settings)),
    };

    /// <summary>What the format writes for one whole line, without the last line break.</summary>
    public string FormatLine(TokenEnumerator tokens, ReadOnlySpan<char> line)
    {
        Output.Length = 0;
        var end = 0;
        foreach (var token in tokens)
        {
            Write(token, line[end..(int)token.Start]);
            end = (int)token.End;
        }

        EndLine(line[end..]);
        return Output.Written[..^1].ToString();
    }

    /// <summary>Takes a token, and the spacing between it and the one before.</summary>
    public abstract void Write(in TokenView token, ReadOnlySpan<char> gap);

    /// <summary>Takes the spacing after the line's last token.</summary>
    public abstract void EndLine(ReadOnlySpan<char> gap);

    /// <summary>Takes the start of a gap too long to hold. At least <see cref="LongGap"/> characters follow.</summary>
    public virtual void WriteStartOfGap(ReadOnlySpan<char> gap)
    {
    }
}
