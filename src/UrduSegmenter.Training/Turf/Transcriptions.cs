using System.Text;
using System.Text.RegularExpressions;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Turf;

namespace UrduSegmenter.Training.Turf;

/// <summary>Finds the readings of a word that fit a transcription, by lexicons/turf/sounds.tsv.</summary>
internal sealed partial class Transcriptions
{
    /// <summary>The cost of a sound that the other side lacks.</summary>
    public const float Mismatch = 4;

    private const float NearMatch = 0.3f;

    private readonly Transducer _toSymbols;

    private Transcriptions(int column)
    {
        const int Only = TransducerBuilder.Start;
        var builder = new TransducerBuilder();
        builder.SetFinal(Only);
        foreach (string[] row in TrainerLists.ReadRows("turf.sounds.tsv"))
        {
            foreach (char symbol in row[0].Split(' ').Select(TurfScheme.SymbolOf))
            {
                builder.AddArc(Only, Transducer.Epsilon, symbol, Only, Mismatch);
                if (TurfScheme.IsConsonant(symbol))
                {
                    // What sounds doubled may be two letters.
                    builder.AddArc(Only, ':', symbol, Only, NearMatch);
                }

                foreach (string[] spelling in row[column].Split(' ').Select(spelling => spelling.Split('=')))
                {
                    builder.AddPath(Only, RuleFields.Text(spelling[0]), [symbol], Only, RuleFields.Cost(spelling, 1));
                }
            }
        }

        foreach (char extra in "abcdefghijklmnopqrstuvwxyzAIUEOYWS:'")
        {
            // English spellings have silent e and doubled letters.
            // A glide or a glottal stop may be heard between vowels.
            float cost = extra switch
            {
                '\'' => NearMatch,
                'e' or ':' or 'y' or 'h' => Mismatch / 2,
                _ => Mismatch,
            };
            builder.AddArc(Only, extra, Transducer.Epsilon, Only, cost);
        }

        _toSymbols = builder.Build();
    }

    public static Transcriptions Careful { get; } = new(1);

    public static Transcriptions Casual { get; } = new(2);

    public static string FromIpa(string phones)
    {
        var text = new StringBuilder();
        foreach (Phone phone in Ipa.Parse(phones))
        {
            char sound = SoundOf(phone);
            text.Append(sound).Append(sound, phone.IsLong && !"aiuAIUEOYW".Contains(sound) ? 1 : 0);
            text.Append('h', phone.IsAspirated ? 1 : 0).Append('n', phone.IsNasalized ? 1 : 0);
        }

        return MarkDoubling(text.ToString());
    }

    /// <summary>
    /// From the notation of the Ghalib concordance, in which punctuation before a letter picks the Urdu letter.
    /// </summary>
    public static string FromGhalib(string word) => MarkDoubling(GhalibSound().Replace(word, match => match.Value switch
    {
        "aa" or ";aa" => "A",
        "ii" => "I",
        "uu" => "U",
        "ai" => "Y",
        "au" => "W",
        "e" => "E",
        "o" => "O",
        "sh" => "S",
        "ch" => "c",
        "((" or "))" => "'",
        _ => "",
    }));

    public static string FromRoman(string word) => MarkDoubling(word.ToLowerInvariant());

    /// <summary>The readings, each at the cost of its differences from the transcription.</summary>
    public Transducer Match(string transcription, Transducer readings) =>
        Transducer.Of(transcription).Compose(_toSymbols).Compose(readings);

    private static string MarkDoubling(string text) => DoubledConsonant().Replace(text, "$1:");

    private static char SoundOf(Phone phone) => phone.Symbol switch
    {
        'ə' => 'a',
        'ɪ' => 'i',
        'ʊ' => 'u',
        'ɑ' or 'a' or 'ä' or 'ɒ' => 'A',
        'i' or 'u' or 'e' or 'o' => char.ToUpperInvariant(phone.Symbol),
        'ɛ' or 'æ' => 'Y',
        'ɔ' => 'W',
        Ipa.Ch => 'c',
        Ipa.J => 'j',
        'j' => 'y',
        'ɾ' or 'ɽ' => 'r',
        'ɦ' => 'h',
        'ʃ' => 'S',
        'ʒ' => 'z',
        'ɡ' or 'ɣ' => 'g',
        'ʋ' or 'w' => 'v',
        'ʈ' => 't',
        'ɖ' => 'd',
        'ŋ' or 'ɳ' or 'ɲ' => 'n',
        'ʔ' or 'ʕ' => '\'',
        _ => phone.Symbol,
    };

    [GeneratedRegex(@";?aa|ii|uu|ai|au|sh|ch|\(\(|\)\)|[eo;:.']")]
    private static partial Regex GhalibSound();

    [GeneratedRegex(@"([bcdfgjklmnpqrstvwxyzS])\1")]
    private static partial Regex DoubledConsonant();
}
