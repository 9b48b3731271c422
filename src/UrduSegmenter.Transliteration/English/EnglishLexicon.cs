using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.English;

/// <summary>An English word.</summary>
/// <param name="Cost">Its rarity in English text, in nats.</param>
/// <param name="Language">Whether its letters are also a usual way to type some Urdu word.</param>
/// <param name="Spellings">Its Urdu spellings, best first, each at -ln of its share. One may be several words.</param>
internal sealed record EnglishWord(float Cost, WordLanguage Language, Candidate[] Spellings);

/// <summary>English words, which training has spelled in Urdu from their phones.</summary>
internal sealed class EnglishLexicon
{
    public const string Kind = "english-words";
    public const int Version = 1;

    private static readonly Lazy<EnglishLexicon> Loaded =
        new(() => new(ModelContainer.OpenResource("roman.english.model", Kind, Version)));

    private readonly SpellingTable _spellings;
    private readonly byte[] _languages;
    private readonly Lazy<ILookup<string, int>> _byUrdu;

    public EnglishLexicon(BinaryReader reader)
    {
        _spellings = SpellingTable.Read(reader);
        _languages = reader.ReadByteArray();
        _byUrdu = new(() => Words.WordsByFrequency().Where(word => LanguageAt(word) != WordLanguage.Urdu)
            .ToLookup(word => Unspaced(_spellings.SpellingsOf(word)[0].Text), StringComparer.Ordinal));
    }

    public static EnglishLexicon Default => Loaded.Value;

    public WordTrie Words => _spellings.Words;

    /// <summary>The entry of a word in lower-case letters, or null.</summary>
    public EnglishWord? Find(string word) => Words.Find(word) is >= 0 and int node
        ? new EnglishWord(Words.CostOf(node), LanguageAt(node), _spellings.SpellingsOf(node))
        : null;

    /// <summary>The language of a word in lower-case letters. One that is not listed is taken for Urdu.</summary>
    public WordLanguage LanguageOf(string word) =>
        Words.Find(word) is >= 0 and int node ? LanguageAt(node) : WordLanguage.Urdu;

    /// <summary>The words whose best spelling is this one but for spaces, the commonest first.</summary>
    public IEnumerable<string> FindByUrdu(string urdu) => _byUrdu.Value[Unspaced(urdu)].Select(Words.Spell);

    // A part's last letter may change its form when the next part is glued to it.
    private static string Unspaced(string urdu) => string.Create(urdu.Length - urdu.AsSpan().Count(' '), urdu, Copy);

    private static void Copy(Span<char> unspaced, string urdu)
    {
        for (int from = 0, to = 0; from < urdu.Length; from++)
        {
            if (urdu[from] != ' ')
            {
                unspaced[to] = to == unspaced.Length - 1 ? urdu[from] : Letters.InsideWord(urdu[from]);
                to++;
            }
        }
    }

    private WordLanguage LanguageAt(int node) => (WordLanguage)_languages[node];
}
