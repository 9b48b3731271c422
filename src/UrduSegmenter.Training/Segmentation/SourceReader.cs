using System.Globalization;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>Adds count files, word lists, the shipped lists and a base model to the tallies.</summary>
internal sealed class SourceReader(Tallies tallies, CancellationToken cancellation)
{
    // The weighted size that a base model is taken to have: about that of the shipped model's sources.
    private const double BaseWeight = 24e6;

    private readonly NormalizedText _text = new();

    public void AddCounts(TrainingSource source)
    {
        var pairs = new Dictionary<Pair, float>();
        double total = 0;
        long lineNumber = 0;
        bool anyUrdu = false;
        Span<Range> fields = stackalloc Range[4];
        foreach (string line in source.Lines)
        {
            cancellation.ThrowIfCancellationRequested();
            lineNumber++;
            ReadOnlySpan<char> text = line.AsSpan().Trim();
            string separators = text.Contains('\t') ? "\t" : " \u00A0";
            int count = text.SplitAny(
                fields, separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (count == 0)
            {
                continue;
            }

            if (count is not (2 or 3) || !uint.TryParse(
                text[fields[count - 1]], NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out uint times))
            {
                throw new InputFormatException(
                    source.Name, lineNumber, "expected one or two words and a whole number, separated by tabs.");
            }

            int first = IdOf(text[fields[0]]);
            anyUrdu |= first > WordInfo.Edge || (count == 3 && IdOf(text[fields[1]]) > WordInfo.Edge);
            if (count == 2)
            {
                tallies[first].Counted += times;
            }
            else
            {
                Tallies.Count(pairs, first, IdOf(text[fields[1]]), times);
                total += times;
            }
        }

        tallies.AddPairs(pairs, Tallies.WeightOf(total), typed: true);
        source.RequireUrdu(anyUrdu);
    }

    public void AddWords(TrainingSource source)
    {
        bool anyUrdu = false;
        foreach (string line in source.Lines)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] parts = Array.ConvertAll(
                ListReader.TryParseParts(line.Replace('_', ' '), _text) ?? [], part => tallies.Index.Add(part));
            anyUrdu |= parts.Length > 0;
            for (int i = 0; i < parts.Length; i++)
            {
                tallies[parts[i]].Listed = true;
                if (i > 0)
                {
                    tallies[parts[i - 1], parts[i]].Add(new PairTally { Evidence = JoinEvidence.Listed });
                }
            }
        }

        source.RequireUrdu(anyUrdu);
    }

    /// <summary>Makes sure that the model knows the parts that the shipped lists name.</summary>
    public void AddShippedLists()
    {
        ShippedLists lists = ShippedLists.Instance;
        foreach (ListedWord word in lists.Words.Concat(
            lists.Compounds.Entries.SelectMany(entry => entry).Select(part => new ListedWord(part, Roles.None))))
        {
            ref TokenTally token = ref tallies[tallies.Index.Add(word.Codes)];
            token.Trusted = token.Listed = token.Required = true;
            token.Roles |= word.Role;
            token.Vetted |= word.Role != Roles.Ending && (word.Codes.Length > 1 || word.Role == Roles.None);
        }

        foreach (byte[][] compound in lists.Compounds.Entries)
        {
            for (int i = 1; i < compound.Length; i++)
            {
                tallies[tallies.Index.Add(compound[i - 1]), tallies.Index.Add(compound[i])].Add(
                    new PairTally { Weight = 4, Mass = 4, Spaced = 1, Evidence = JoinEvidence.Listed });
            }
        }
    }

    /// <summary>Turns a model's probabilities back into counts. Returns each token's class.</summary>
    public Dictionary<int, byte> AddBase(SegmenterModel model)
    {
        var ids = new int[model.Words.Length];
        var nodes = new TrieNode[model.Words.Length];
        (nodes[WordInfo.Unknown], nodes[WordInfo.Edge], ids[WordInfo.Edge]) =
            (model.UnknownWord, TrieNode.Edge, WordInfo.Edge);
        foreach ((string word, TrieNode node) in model.Trie.ListWords())
        {
            (ids[node.Word], nodes[node.Word]) = (tallies.Index.Add(word), node);
        }

        double Uses(int word) => BaseWeight * Cost.ToProbability(model.Words[word].Cost);
        double Reserve(int word) => Uses(word) * Cost.ToProbability(nodes[word].Backoff);
        double reserved = Enumerable.Range(0, ids.Length).Sum(Reserve);
        var classes = new Dictionary<int, byte>();
        for (int word = 0; word < ids.Length; word++)
        {
            ref TokenTally token = ref tallies[ids[word]];
            token.Trusted = true;
            token.Vetted |= nodes[word].IsVetted;
            token.Typed += (float)Uses(word);
            token.BeforeUnseen += (float)Reserve(word);
            token.AfterUnseen += (float)(reserved * Cost.ToProbability(nodes[word].Cost));
            classes[ids[word]] = (byte)nodes[word].Class;
        }

        foreach ((int first, int second, Bigram bigram) in model.Bigrams.List().Where(
            entry => entry.First < ids.Length && entry.Second < ids.Length))
        {
            double seen = Cost.ToProbability(bigram.Cost);
            double unseen = Cost.ToProbability(model.UnseenCost(nodes[first], nodes[second]));
            float mass = (float)(Uses(first) * Math.Max(seen - unseen, seen / 8));
            float typed = bigram.OmissionLevel == 0 ? 1 : Math.Max(mass, 16);
            float glued = typed * (float)Bigram.OmissionRates[bigram.OmissionLevel];
            tallies[ids[first], ids[second]].Add(new PairTally
            {
                Weight = mass,
                Mass = mass,
                Spaced = typed - glued,
                Glued = glued,
                Evidence = bigram.Evidence,
            });
        }

        return classes;
    }

    private int IdOf(ReadOnlySpan<char> token)
    {
        if (tallies.Index.Find(token) is > 0 and int known)
        {
            return known;
        }

        _text.Load(token);
        return _text.Codes.AsSpan(0, _text.Length).ContainsAnyExcept(Letters.None)
            ? tallies.Index.Add(_text.Chars.AsSpan(0, _text.Length))
            : WordInfo.Edge;
    }
}
