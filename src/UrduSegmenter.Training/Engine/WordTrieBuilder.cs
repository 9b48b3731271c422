using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Training.Engine;

/// <summary>Lays distinct words out as a <see cref="WordTrie"/>.</summary>
internal static class WordTrieBuilder
{
    public static WordTrie Build(IEnumerable<(string Word, double Cost)> words)
    {
        (string Word, double Cost)[] sorted = [.. words.OrderBy(word => word.Word, StringComparer.Ordinal)];
        List<(int Start, int End, int Depth)> nodes = [(0, sorted.Length, 0)];
        List<int> firstChild = [];
        List<char> letters = ['\0'];
        List<byte> costs = [];
        for (int node = 0; node < nodes.Count; node++)
        {
            (int start, int end, int depth) = nodes[node];
            firstChild.Add(nodes.Count);
            bool isWord = start < end && sorted[start].Word.Length == depth;
            costs.Add(isWord ? Quantize(sorted[start++].Cost) : WordTrie.NoWord);
            for (int next = start; start < end; start = next)
            {
                while (next < end && sorted[next].Word[depth] == sorted[start].Word[depth])
                {
                    next++;
                }

                nodes.Add((start, next, depth + 1));
                letters.Add(sorted[start].Word[depth]);
            }
        }

        return new WordTrie([.. firstChild, nodes.Count], [.. letters], [.. costs]);
    }

    private static byte Quantize(double cost) =>
        (byte)Math.Clamp(Math.Round(cost / WordTrie.NatsPerUnit), 0, WordTrie.NoWord - 1);
}
