namespace UrduSegmenter.Transliteration.Engine.Models;

/// <summary>Words, each with its spellings in another script and their costs in nats, best first.</summary>
/// <param name="words">The words. A word is known by its node.</param>
/// <param name="firstRows">Each node's first row, and then the number of rows.</param>
/// <param name="textStarts">Where each row starts in <paramref name="texts"/>, and where the last ends.</param>
/// <param name="texts">All spellings, one after another.</param>
/// <param name="costs">Each row's cost, in units of <see cref="NatsPerUnit"/>.</param>
internal sealed class SpellingTable(WordTrie words, int[] firstRows, int[] textStarts, string texts, byte[] costs)
{
    public const float NatsPerUnit = 1f / 4;

    public WordTrie Words => words;

    /// <summary>The nearest cost that a table can hold.</summary>
    public static double Round(double cost) =>
        Math.Clamp(Math.Round(cost / NatsPerUnit), 0, byte.MaxValue) * NatsPerUnit;

    public static SpellingTable Read(BinaryReader reader) => new(
        WordTrie.Read(reader),
        reader.ReadRangeStarts(),
        reader.ReadRangeStarts(),
        reader.ReadString(),
        reader.ReadByteArray());

    public void Write(BinaryWriter writer)
    {
        words.Write(writer);
        writer.WriteRangeStarts(firstRows);
        writer.WriteRangeStarts(textStarts);
        writer.Write(texts);
        writer.WriteByteArray(costs);
    }

    public Candidate[] SpellingsOf(int word)
    {
        var spellings = new Candidate[firstRows[word + 1] - firstRows[word]];
        for (int at = 0, row = firstRows[word]; at < spellings.Length; at++, row++)
        {
            spellings[at] = new Candidate(texts[textStarts[row]..textStarts[row + 1]], costs[row] * NatsPerUnit);
        }

        return spellings;
    }
}
