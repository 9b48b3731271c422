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

    /// <summary>Returns a report of the rows.</summary>
    public string AddCounts(TrainingSource source)
    {
        var report = new RowReport(source, "one or two Urdu words and a whole number");
        var pairs = new Dictionary<Pair, float>();
        double total = 0;
        CountColumns? columns = null;
        foreach ((long Line, string Text)[] rows in report.ReadRows(cancellation).Chunk(CountColumns.SampleSize))
        {
            columns ??= CountColumns.Find(Array.ConvertAll(rows, row => row.Text));
            foreach ((long line, string text) in rows)
            {
                report.Add(line, columns is not null && AddCount(columns, text, pairs, ref total));
            }
        }

        tallies.AddPairs(pairs, Tallies.WeightOf(total), typed: true);
        return report.Close();
    }

    /// <summary>Returns a report of the rows.</summary>
    public string AddWords(TrainingSource source, bool isNoisy)
    {
        var report = new RowReport(source, $"Urdu words of at most {Vocabulary.MaxPartLength} letters");
        foreach ((long line, string text) in report.ReadRows(cancellation))
        {
            byte[][] entry = ListReader.TryParseParts(text.Replace('_', ' '), _text) ?? [];
            int[] parts = Array.ConvertAll(entry, part => tallies.Index.Add(part));
            report.Add(line, parts.Length > 0 && !parts.Contains(WordInfo.Unknown)
                && entry.All(part => part.Length <= Vocabulary.MaxPartLength));
            for (int i = 0; i < parts.Length; i++)
            {
                ref TokenTally token = ref tallies[parts[i]];
                token.Listed = true;
                if (!isNoisy && parts[i] != WordInfo.Unknown)
                {
                    token.Trusted = token.Vetted = token.Required = true;
                }

                if (i > 0)
                {
                    tallies[parts[i - 1], parts[i]].Add(new PairTally { Evidence = JoinEvidence.Listed });
                }
            }
        }

        return report.Close();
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

    // Returns whether the row had an Urdu word and a count.
    private bool AddCount(CountColumns columns, string row, Dictionary<Pair, float> pairs, ref double total)
    {
        if (!columns.TryRead(row, out ReadOnlySpan<char> firstText, out ReadOnlySpan<char> secondText, out uint times))
        {
            return false;
        }

        int first = IdOf(firstText);
        if (secondText.IsEmpty)
        {
            tallies[first].Counted += times;
            return first > WordInfo.Edge;
        }

        int second = IdOf(secondText);
        Tallies.Count(pairs, first, second, times);
        total += times;
        return Math.Max(first, second) > WordInfo.Edge;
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
