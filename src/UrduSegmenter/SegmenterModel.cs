using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Morphology;
using UrduSegmenter.Text;

namespace UrduSegmenter;

/// <summary>The words, bigrams and weights that <c>urduseg train</c> computes. Immutable, and safe to share.</summary>
public sealed class SegmenterModel
{
    private const string ShippedName = "urdu.model";

    private static SegmenterModel? _default;
    private WordLists? _lists;
    private AnalysisCache? _analyses;
    private GapScreen? _screen;
    private SpacedPairs? _spacedPairs;

    internal SegmenterModel(
        Trie trie, Section<WordInfo> words, BigramTable bigrams, Section<sbyte> classCosts, SpellingModel spelling,
        GapModel gaps)
    {
        Trie = trie;
        Words = words;
        Bigrams = bigrams;
        ClassCosts = classCosts;
        Spelling = spelling;
        Gaps = gaps;
    }

    /// <summary>
    /// The model that ships inside the library. It is used where it lies, so loading it costs next to nothing.
    /// </summary>
    public static SegmenterModel Default => _default ??= OpenShipped();

    internal Trie Trie { get; }

    internal Section<WordInfo> Words { get; }

    internal BigramTable Bigrams { get; }

    /// <summary>By the classes of two words, what to add to the cost of a pair that was never seen.</summary>
    internal Section<sbyte> ClassCosts { get; }

    internal SpellingModel Spelling { get; }

    internal GapModel Gaps { get; }

    internal GapScreen Screen => _screen ??= new(this);

    internal SpacedPairs SpacedPairs => _spacedPairs ??= new(this);

    internal WordLists Lists
    {
        get => _lists ??= new WordLists(this, ShippedLists.Instance);
        set => _lists = value;
    }

    /// <summary>The morphology of this model's words. The lexicon loads when this is first read.</summary>
    internal AnalysisCache Analyses => _analyses ??= new(LemmaLexicon.Default, Words.Length);

    /// <summary>
    /// The costs and the class of an unknown word. They are stored in the trie's root, which spells no word.
    /// </summary>
    internal TrieNode UnknownWord => Trie.Root;

    /// <summary>Reads a model file.</summary>
    /// <param name="path">The file.</param>
    /// <returns>The model.</returns>
    /// <exception cref="InputFormatException">
    /// The file is no model, is damaged, or comes from a newer release.
    /// </exception>
    public static SegmenterModel Load(string path)
    {
        using FileStream file = File.OpenRead(path);
        return Load(file, path);
    }

    /// <summary>Reads a model from a stream, to its end.</summary>
    /// <param name="stream">The model's bytes.</param>
    /// <param name="name">What error messages call the input.</param>
    /// <returns>The model.</returns>
    /// <exception cref="InputFormatException">
    /// The input is no model, is damaged, or comes from a newer release.
    /// </exception>
    public static SegmenterModel Load(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var bytes = new MemoryStream(
            stream.CanSeek ? (int)Math.Clamp(stream.Length - stream.Position, 0, ModelFile.MaxLength) : 0);
        var buffer = new byte[1 << 16];
        while (bytes.Length <= ModelFile.MaxLength && stream.Read(buffer) is > 0 and int read)
        {
            bytes.Write(buffer, 0, read);
        }

        SegmenterModel model = Open(
            Section<byte>.CopyOf(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)), name, verifyChecksum: true);
        return model.IsValid() ? model : throw ModelFile.Damaged(name, "its tables do not fit together");
    }

    /// <summary>The cost of a word after another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int TransitionCost(TrieNode first, TrieNode second, out Bigram bigram)
    {
        bigram = Bigrams.Find(first.Word, second.Word);
        return bigram.IsSeen ? bigram.Cost : UnseenCost(first, second);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int UnseenCost(TrieNode first, TrieNode second) =>
        first.Backoff + second.Cost + ClassCosts[(first.Class * WordInfo.ClassCount) + second.Class];

    /// <summary>Each word, with the cost of its frequency.</summary>
    internal IEnumerable<(string Word, int Cost)> ListWords() =>
        Trie.ListWords().Select(entry => (entry.Word, (int)Words[entry.Node.Word].Cost));

    /// <summary>A copy with these as its rare words. They are laid out last, away from the common ones.</summary>
    internal SegmenterModel WithRareWords(IEnumerable<(byte[] Letters, TrieNode Node)> rareWords)
    {
        var builder = new TrieBuilder();
        builder.Add([], UnknownWord);
        foreach ((string word, TrieNode node) in Trie.ListWords().OrderBy(entry => entry.Node.Word))
        {
            builder.Add(Letters.Encode(word), node);
        }

        foreach ((byte[] letters, TrieNode node) in rareWords.Where(word => Trie.Find(word.Letters).Word == 0))
        {
            builder.Add(letters, node);
        }

        return new(builder.Build() ?? Trie, Words, Bigrams, ClassCosts, Spelling, Gaps);
    }

    internal byte[] ToBytes() => ModelFile.Write(
        Bytes(Trie.Nodes),
        Bytes(Words),
        Bytes(Bigrams.Slots),
        Bytes(ClassCosts),
        Bytes(Spelling.Costs),
        Bytes(Gaps.Weights),
        BitConverter.GetBytes(Gaps.JoinThreshold));

    private static byte[] Bytes<T>(Section<T> table)
        where T : unmanaged => MemoryMarshal.AsBytes(table.Span).ToArray();

    // The tests verify this one's checksum, so that start-up need not read all of it.
    private static SegmenterModel OpenShipped() =>
        Open(ModelFile.MapEmbedded(ShippedName), ShippedName, verifyChecksum: false);

    private static SegmenterModel Open(Section<byte> file, string name, bool verifyChecksum)
    {
        Section<byte>[] tables = ModelFile.Open(file, name, verifyChecksum);
        Section<WordInfo> words = Table<WordInfo>(1);
        var gaps = new GapModel(Table<GapWeight>(5), Table<short>(6)[0]);
        var bigrams = new BigramTable(Table<uint>(2), words.Length);
        return new(new Trie(Table<TrieNode>(0)), words, bigrams, Table<sbyte>(3), new SpellingModel(tables[4]), gaps);

        Section<T> Table<T>(int index)
            where T : unmanaged => tables[index].Slice<T>(0, tables[index].Length) is { Length: > 0 } table
            ? table
            : throw ModelFile.Damaged(name, "a table is cut short");
    }

    // The hot loops index these tables unchecked.
    private bool IsValid() => Words.Length is > WordInfo.Edge and <= TrieNode.MaxWord + 1
        && Trie.IsValid(Words.Length)
        && Bigrams.IsValid
        && ClassCosts.Length == WordInfo.ClassCount * WordInfo.ClassCount
        && Spelling.Costs.Length == SpellingModel.Size
        && BitOperations.IsPow2(Gaps.Weights.Length);
}
