using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Lexicons;

/// <summary>Entries of one or more parts, found by their letters alone.</summary>
internal sealed class PhraseTable
{
    public PhraseTable(List<byte[][]> entries, Func<string, Exception> error)
    {
        Entries = entries;
        var builder = new TrieBuilder();
        for (int i = 0; i < entries.Count && i <= TrieNode.MaxWord; i++)
        {
            builder.Add(Spelling(entries[i]), TrieNode.ForWord(i, 0));
        }

        Trie = (entries.Count <= TrieNode.MaxWord ? builder.Build() : null)
            ?? throw error(
                $"the list is too large: it may hold {TrieNode.MaxWord} entries, "
                + "with about a million letters after their shared beginnings.");
    }

    /// <summary>Each entry's parts, as letter codes.</summary>
    public List<byte[][]> Entries { get; }

    /// <summary>Leads from an entry's <see cref="Spelling"/> to its index.</summary>
    public Trie Trie { get; }

    public static PhraseTable Read(ListReader list) => Read(list, (line, _) => list.ParseParts(line));

    /// <summary>Reads a list whose lines may hold more than their parts.</summary>
    /// <param name="list">The list.</param>
    /// <param name="parse">Gives the parts, from a line and its entry's index.</param>
    public static PhraseTable Read(ListReader list, Func<string, int, byte[][]> parse)
    {
        var entries = new List<byte[][]>();
        while (entries.Count <= TrieNode.MaxWord && list.ReadLine() is { } line)
        {
            entries.Add(parse(line, entries.Count));
        }

        return new(entries, list.Error);
    }

    /// <summary>
    /// The parts' letters in a row, with each bari ye but the last read as choti ye, since the cuts are not known yet.
    /// </summary>
    public static byte[] Spelling(byte[][] parts)
    {
        byte[] letters = [];
        foreach (byte[] part in parts)
        {
            letters = [.. letters, .. part];
        }

        for (int i = 0; i < letters.Length - 1; i++)
        {
            letters[i] = letters[i] == Letters.BariYe ? Letters.Ye : letters[i];
        }

        return letters;
    }
}
