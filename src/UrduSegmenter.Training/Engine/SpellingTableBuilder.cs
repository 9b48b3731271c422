using System.Text;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Training.Engine;

/// <summary>Lays words and their spellings out as a <see cref="SpellingTable"/>.</summary>
internal static class SpellingTableBuilder
{
    public static SpellingTable Build(IReadOnlyList<(string Word, double Cost, Candidate[] Spellings)> entries)
    {
        WordTrie words = WordTrieBuilder.Build(entries.Select(entry => (entry.Word, entry.Cost)));
        Dictionary<int, Candidate[]> byNode = entries.ToDictionary(e => words.Find(e.Word), e => e.Spellings);
        List<int> firstRows = [0];
        List<int> textStarts = [0];
        List<byte> costs = [];
        var texts = new StringBuilder();
        for (int node = 0; node < words.NodeCount; node++)
        {
            foreach (Candidate spelling in byNode.GetValueOrDefault(node, []))
            {
                textStarts.Add(texts.Append(spelling.Text).Length);
                costs.Add((byte)(SpellingTable.Round(spelling.Cost) / SpellingTable.NatsPerUnit));
            }

            firstRows.Add(costs.Count);
        }

        return new SpellingTable(words, [.. firstRows], [.. textStarts], texts.ToString(), [.. costs]);
    }
}
