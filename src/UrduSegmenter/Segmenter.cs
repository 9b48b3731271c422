using UrduSegmenter.Lexicons;

namespace UrduSegmenter;

/// <summary>Splits Urdu text into words. A segmenter is immutable, and any number of threads may share one.</summary>
/// <example><c>string[] words = Segmenter.Default.Words(text);</c></example>
public sealed class Segmenter
{
    private static Segmenter? _default;

    /// <summary>Creates a segmenter. Keep it: a user dictionary or a lexicon is compiled here.</summary>
    /// <param name="options">Its settings.</param>
    public Segmenter(SegmenterOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            (uint)options.Algorithm, (uint)Algorithm.DmmBigram, nameof(options));
        Options = options;
        Vocabulary = new Vocabulary(options.Model ?? SegmenterModel.Default, options.Lexicon, options.UserDictionary);
    }

    /// <summary>The segmenter with the shipped model and the default settings.</summary>
    public static Segmenter Default => _default ??= new(new SegmenterOptions());

    /// <summary>Its settings.</summary>
    public SegmenterOptions Options { get; }

    internal Vocabulary Vocabulary { get; }

    /// <summary>Splits text into words, numbers and punctuation.</summary>
    /// <param name="text">Any text.</param>
    /// <returns>The <see cref="Token.Text"/> of each token.</returns>
    public string[] Words(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var words = new List<string>();
        foreach (TokenView token in EnumerateTokens(text))
        {
            words.Add(token.ToString());
        }

        return [.. words];
    }

    /// <summary>Splits text into tokens with their kinds, offsets and parts.</summary>
    /// <param name="text">Any text.</param>
    /// <returns>The tokens, in order.</returns>
    public IReadOnlyList<Token> Tokenize(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ToTokens(EnumerateTokens(text));
    }

    /// <summary>Streams the tokens of an input of any size, in bounded memory.</summary>
    /// <param name="reader">The input, which the caller closes.</param>
    /// <returns>The tokens that the whole text would give in one call.</returns>
    public IEnumerable<Token> Tokenize(TextReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return Stream();

        IEnumerable<Token> Stream()
        {
            var tokens = new TokenReader(this);
            tokens.Reset(reader);
            while (tokens.Read())
            {
                yield return tokens.Current.ToToken();
            }
        }
    }

    /// <summary>Splits text into sentences. A line break ends one, and an abbreviation's full stop does not.</summary>
    /// <param name="text">Any text.</param>
    /// <returns>The sentences as the original spells and spaces them.</returns>
    public IReadOnlyList<string> Sentences(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var sentences = new List<Range>();
        foreach (TokenView token in EnumerateTokens(text))
        {
            if (token.StartsSentence)
            {
                sentences.Add((int)token.Start..);
            }

            sentences[^1] = sentences[^1].Start..(int)token.End;
        }

        return sentences.ConvertAll(range => text[range]);
    }

    /// <summary>Finds the likeliest ways to segment one line.</summary>
    /// <param name="line">At most 16,384 characters, with no line break.</param>
    /// <param name="count">How many to find, from 1 to 100.</param>
    /// <returns>
    /// Segmentations with different words, in the order of their costs. The first is what
    /// <see cref="Tokenize(string)"/> gives. There are fewer than asked for where the rest are far less likely.
    /// </returns>
    /// <exception cref="NotSupportedException">The matcher is one of the paper's, which have no costs.</exception>
    public IReadOnlyList<Segmentation> BestSegmentations(string line, int count)
    {
        ArgumentNullException.ThrowIfNull(line);
        return [.. EnumerateSegmentations(line, count)
            .Select(ranked => new Segmentation(ToTokens(ranked.EnumerateTokens(line)), ranked.Cost))];
    }

    /// <summary>Walks the tokens of a span, allocating nothing once the thread's buffers are warm.</summary>
    /// <param name="text">Any text.</param>
    /// <returns>An enumerator for <c>foreach</c>.</returns>
    public TokenEnumerator EnumerateTokens(ReadOnlySpan<char> text) => new(this, text);

    /// <summary>As <see cref="BestSegmentations"/>, with tokens that are views.</summary>
    internal IReadOnlyList<RankedSegmentation> EnumerateSegmentations(ReadOnlySpan<char> line, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, RankedSegmentation.MaxCount);
        if (line.Length > Worker.Window || line.ContainsAny('\n', '\r'))
        {
            throw new ArgumentException($"Give one line, of at most {Worker.Window} characters.", nameof(line));
        }

        return Options.Algorithm == Algorithm.Lattice
            ? RankedSegmentation.Find(this, line, count)
            : throw new NotSupportedException("Only the lattice has costs to rank segmentations by.");
    }

    private static List<Token> ToTokens(TokenEnumerator views)
    {
        var tokens = new List<Token>();
        foreach (TokenView token in views)
        {
            tokens.Add(token.ToToken());
        }

        return tokens;
    }
}
