using UrduSegmenter.Lexicons;
using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>A closed list of parts for the matchers to use in place of the model's.</summary>
public sealed class Lexicon
{
    private Lexicon(PhraseTable words) => Words = words;

    internal PhraseTable Words { get; }

    /// <summary>
    /// Reads a list with a word on each line. A count after the word is ignored, and <c>#</c> starts a comment.
    /// </summary>
    /// <param name="reader">The list.</param>
    /// <param name="name">What error messages call the input.</param>
    /// <returns>The lexicon.</returns>
    /// <exception cref="InputFormatException">A line is not an Urdu word.</exception>
    public static Lexicon Parse(TextReader reader, string name)
    {
        ArgumentNullException.ThrowIfNull(reader);
        var list = new ListReader(reader, name);
        var words = new List<byte[]>();
        while (list.ReadLine() is { } line)
        {
            string word = line.TrimEnd("0123456789".ToCharArray());
            words.AddRange(list.ParseParts(word.Length > 0 && char.IsWhiteSpace(word[^1]) ? word : line));
        }

        return Create(words, list.Error);
    }

    /// <summary>
    /// Makes a list from words in memory. Those that are not in Urdu letters are left out, as no matcher needs them.
    /// </summary>
    /// <param name="words">The words.</param>
    /// <returns>The lexicon.</returns>
    public static Lexicon FromWords(IEnumerable<string> words)
    {
        ArgumentNullException.ThrowIfNull(words);
        var text = new NormalizedText();
        IEnumerable<byte[]> parts = words.SelectMany(word => ListReader.TryParseParts(word, text) ?? []);
        return Create(
            parts.Where(part => part.Length <= ListReader.MaxEntryLength),
            cause => new ArgumentException(cause, nameof(words)));
    }

    private static Lexicon Create(IEnumerable<byte[]> words, Func<string, Exception> error) =>
        new(new PhraseTable([.. words.Select(word => new[] { word })], error));
}
