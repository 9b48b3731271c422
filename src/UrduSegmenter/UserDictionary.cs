using System.Diagnostics.CodeAnalysis;
using System.Text;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>
/// Words and compounds that override the model. Each line holds a word to keep whole, or a compound's parts
/// separated by <c>|</c> or spaces, and perhaps <c>=</c> and its lemma. <c>#</c> starts a comment. Of two entries with
/// the same letters the later wins.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "A dictionary of words, under the name that Lucene users know.")]
public sealed class UserDictionary
{
    private UserDictionary(PhraseTable entries, Dictionary<int, string[]> lemmas)
    {
        Entries = entries;
        Lemmas = lemmas;
    }

    internal PhraseTable Entries { get; }

    /// <summary>The stated lemmas by their entries' indexes, with a piece for each part of the entry.</summary>
    internal Dictionary<int, string[]> Lemmas { get; }

    /// <summary>Reads a file in UTF-8, or in UTF-16 with a byte-order mark.</summary>
    /// <param name="path">The file.</param>
    /// <returns>The dictionary.</returns>
    /// <exception cref="InputFormatException">A line is not a valid entry.</exception>
    public static UserDictionary Load(string path)
    {
        using var reader = new StreamReader(path, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        return Parse(reader, path);
    }

    /// <summary>Reads a dictionary from text.</summary>
    /// <param name="reader">The entries.</param>
    /// <param name="name">What error messages call the input.</param>
    /// <returns>The dictionary.</returns>
    /// <exception cref="InputFormatException">A line is not a valid entry.</exception>
    public static UserDictionary Parse(TextReader reader, string name)
    {
        ArgumentNullException.ThrowIfNull(reader);
        var list = new ListReader(reader, name);
        var lemmas = new Dictionary<int, string[]>();
        return new(PhraseTable.Read(list, ParseEntry), lemmas);

        byte[][] ParseEntry(string line, int index)
        {
            string[] sides = line.Split('=', 2, StringSplitOptions.TrimEntries);
            byte[][] parts = list.ParseParts(sides[0]);
            if (sides is [_, string lemma])
            {
                lemmas[index] = lemma.Length > 0
                    ? Spread(list.ParseParts(lemma), parts.Length)
                    : throw list.Error("there is no lemma after the \"=\".");
            }

            return parts;
        }
    }

    // The last part takes whatever of the lemma is left, and parts beyond the lemma's take nothing.
    private static string[] Spread(byte[][] lemma, int partCount) =>
    [
        .. Enumerable.Range(0, partCount).Select(part => string.Concat(lemma
            .Where((_, index) => Math.Min(index, partCount - 1) == part)
            .SelectMany(codes => codes)
            .Select(code => Letters.ToChar(code)))),
    ];
}
