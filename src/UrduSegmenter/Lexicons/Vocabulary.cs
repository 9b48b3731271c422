using UrduSegmenter.Model;

namespace UrduSegmenter.Lexicons;

/// <summary>The words that one segmenter matches against.</summary>
internal sealed class Vocabulary
{
    /// <summary>The most letters in a part that the lattice can find.</summary>
    public const int MaxPartLength = 16;

    private const int RareWordCost = 13 * Cost.Nat;

    public Vocabulary(SegmenterModel model, Lexicon? lexicon, UserDictionary? userDictionary)
    {
        Model = model;
        Lists = model.Lists;
        UserEntries = userDictionary?.Entries;
        IsClosed = lexicon is not null;
        OverrulesCuts = !IsClosed;
        Words = lexicon is null ? model.Trie : Restrict(model, lexicon);
        if (UserEntries is not null || (!IsClosed && Lists.MissingWords.Count > 0))
        {
            Extra = BuildExtra(IsClosed ? [] : Lists.MissingWords, UserEntries?.Entries ?? []);
        }
    }

    public SegmenterModel Model { get; }

    public WordLists Lists { get; }

    /// <summary>The model's words, or the caller's lexicon with the model's costs.</summary>
    public Trie Words { get; }

    /// <summary>The user's entries and the listed words that the model lacks. Usually there are none.</summary>
    public Trie? Extra { get; }

    public PhraseTable? UserEntries { get; }

    /// <summary>Whether a lexicon alone says what a part is.</summary>
    public bool IsClosed { get; }

    /// <summary>Whether a typed chunk stays whole as a loanword or a vocative, though the lattice cuts it.</summary>
    public bool OverrulesCuts { get; set; }

    /// <summary>Tells this vocabulary's keys from others' in a <see cref="MemoTable"/>.</summary>
    public ulong Seed { get; } = MemoTable.NewSeed();

    /// <summary>The model's id for these letters, or <see cref="WordInfo.Unknown"/>.</summary>
    public int IdOf(ReadOnlySpan<byte> letters) => Model.Trie.Find(letters).Word;

    private static Trie Restrict(SegmenterModel model, Lexicon lexicon)
    {
        var builder = new TrieBuilder();
        foreach (byte[][] entry in lexicon.Words.Entries)
        {
            TrieNode known = model.Trie.Find(entry[0]);
            int cost = known.IsWord ? known.Cost : RareWordCost;
            builder.Add(entry[0], TrieNode.ForWord(known.Word, cost, known.Class, known.Backoff));
        }

        return builder.Build() ?? throw new ArgumentException("The lexicon is too large.", nameof(lexicon));
    }

    private static Trie BuildExtra(List<byte[]> missingWords, List<byte[][]> userEntries)
    {
        var builder = new TrieBuilder();
        foreach (byte[] word in missingWords)
        {
            builder.Add(word, TrieNode.ForWord(WordInfo.Unknown, RareWordCost));
        }

        // An entry too long for the lattice is found through its parts.
        foreach (byte[][] entry in userEntries.SelectMany(
            parts => parts.Sum(part => part.Length) > MaxPartLength ? parts.Chunk(1) : [parts]))
        {
            // A long entry beats any other reading. A short one would also match inside other words, so it costs more.
            byte[] letters = PhraseTable.Spelling(entry);
            builder.Add(letters, TrieNode.ForWord(WordInfo.Unknown, (14 - (2 * letters.Length)) * Cost.Nat));
        }

        return builder.Build() ?? throw new ArgumentException("The user dictionary is too large.", nameof(userEntries));
    }
}
