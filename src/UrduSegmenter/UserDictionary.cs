using System.Diagnostics.CodeAnalysis;
using System.Text;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>
/// Words and compounds that override the model. Each line holds a word to keep whole, or a compound's parts
/// separated by <c>|</c> or spaces. <c>#</c> starts a comment. Of two entries with the same letters the later wins.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "A dictionary of words, under the name that Lucene users know.")]
public sealed class UserDictionary
{
    private UserDictionary(PhraseTable entries) => Entries = entries;

    internal PhraseTable Entries { get; }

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
        return new(PhraseTable.Read(new ListReader(reader, name)));
    }
}
