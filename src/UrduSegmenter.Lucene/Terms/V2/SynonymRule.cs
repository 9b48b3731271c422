namespace UrduSegmenter.Lucene.Terms;

/// <summary>Finds the longest entry of a list of synonyms that a row of words starts with, in any inflection.</summary>
internal sealed class SynonymRule : RunRule
{
    private readonly Dictionary<string, int> _ids = new(StringComparer.Ordinal);
    private readonly Node _root = new();
    private readonly ILookup<string, string> _sources;

    /// <param name="mappings">Normalized words in a row, and the words that they also stand for.</param>
    public SynonymRule(IReadOnlyCollection<(string[] Words, string[] Synonym)> mappings)
    {
        foreach ((string[] words, string[] synonym) in mappings)
        {
            // A synonym of several words is one term, which the same words in a text must get too.
            string term = StackedSpellings.Join(string.Concat(synonym));
            Add(words, term);
            Add(synonym, synonym.Length > 1 ? term : null);
        }

        _sources = mappings.Where(mapping => mapping is ([string word], [string synonym]) && word != synonym)
            .ToLookup(mapping => mapping.Synonym[0], mapping => mapping.Words[0], StringComparer.Ordinal);
    }

    /// <summary>The single words on which a term is stacked.</summary>
    public IEnumerable<string> WordsFor(string term) => _sources[term];

    public override bool TryRead(ReadOnlySpan<char> word, out RunWord read)
    {
        WordStack stack = WordStack.Of(word);
        int id = IdOf(stack.Word), baseId = IdOf(stack.Standard);
        foreach (string lemma in stack.Lemmas)
        {
            baseId = baseId < 0 ? IdOf(lemma) : baseId;
        }

        read = new(baseId, id);
        return id >= 0 || baseId >= 0;
    }

    public override int Match(ReadOnlySpan<RunWord> row, List<RunTerm> terms)
    {
        (Node? found, int length) = FindLongest(_root, row);
        foreach (string term in found?.Terms ?? [])
        {
            terms.Add(new(term, length));
        }

        return Math.Max(length, 1);
    }

    // Each word is tried as written, and by its standard spelling or lemma.
    private static (Node? Found, int Length) FindLongest(Node node, ReadOnlySpan<RunWord> row)
    {
        (Node? Found, int Length) best = (node.Terms.Count > 0 ? node : null, 0);
        foreach (int id in row.IsEmpty ? [] : (ReadOnlySpan<int>)[row[0].Kind, (int)row[0].Value])
        {
            if (node.Next.TryGetValue(id, out Node? next) && FindLongest(next, row[1..]) is (Node found, int length)
                && length >= best.Length)
            {
                best = (found, length + 1);
            }
        }

        return best;
    }

    private int IdOf(string? word) => word is null ? -1 : _ids.GetValueOrDefault(word, -1);

    private void Add(string[] words, string? term)
    {
        Node node = _root;
        foreach (string word in term is null ? [] : words)
        {
            _ids.TryAdd(word, _ids.Count);
            node.Next.TryAdd(_ids[word], new());
            node = node.Next[_ids[word]];
        }

        if (term is not null && !node.Terms.Contains(term))
        {
            node.Terms.Add(term);
        }
    }

    private sealed class Node
    {
        public Dictionary<int, Node> Next { get; } = [];

        public List<string> Terms { get; } = [];
    }
}
