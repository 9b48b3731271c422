using System.Runtime.InteropServices;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>Computes the <see cref="LoanwordFilter"/>, from a pronouncing dictionary and lists of names.</summary>
internal sealed class LoanwordTrainer
{
    // A spelling may take other than the usual letters for this many of its phones.
    private const int MaxDeviations = 2;

    // The columns of the table of phones.
    private const int AtStart = 0, Inside = 1, AtEnd = 2, AfterVowel = 3;

    private static readonly string[] NameLists = ["titles", "cldr", "persons", "places"];

    private readonly Dictionary<string, byte[][][]> _spellings = [];
    private readonly HashSet<ulong> _words = [];
    private readonly List<byte> _letters = [];

    private LoanwordTrainer(IEnumerable<string> phones)
    {
        foreach (string[] row in phones.Where(line => line is [not '#', ..]).Select(line => line.Split('\t')))
        {
            _spellings[row[0]] =
                [.. row[1..].Select(cell => Array.ConvertAll(cell.Split(' '), one => Letters.Encode(one.Trim('-'))))];
        }
    }

    /// <summary>The filter's file, from the lines of english-phones.tsv and the training data.</summary>
    public static byte[] Train(IEnumerable<string> phones, TrainingData data) => Train(
        phones,
        data.ReadLines("train/english/cmudict.txt.gz"),
        NameLists.SelectMany(list => data.ReadLines($"train/lists/{list}.txt")));

    /// <summary>The filter's file.</summary>
    /// <param name="phones">The lines of english-phones.tsv.</param>
    /// <param name="pronunciations">Lines of a word and its ARPAbet phones.</param>
    /// <param name="names">Lines of Urdu names, each of one or more words.</param>
    public static byte[] Train(
        IEnumerable<string> phones, IEnumerable<string> pronunciations, IEnumerable<string> names)
    {
        var trainer = new LoanwordTrainer(phones);
        foreach (string line in pronunciations)
        {
            trainer.Spell(line.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).AsSpan(1), 0, 0);
        }

        var text = new NormalizedText();
        foreach (string name in names.SelectMany(line => line.Split(' ', '_', '-')))
        {
            Array.ForEach(ListReader.TryParseParts(name, text) ?? [], part => trainer.Add(part));
        }

        return LoanwordFilter.Write(trainer._words);
    }

    private static bool IsVowel(string phone) => char.IsAsciiDigit(phone[^1]);

    private void Add(ReadOnlySpan<byte> letters)
    {
        if (letters.Length >= LoanwordFilter.MinLength)
        {
            _words.Add(LoanwordFilter.Hash(letters));
        }
    }

    private void Spell(ReadOnlySpan<string> phones, int at, int deviations)
    {
        if (at == phones.Length)
        {
            Add(CollectionsMarshal.AsSpan(_letters));
            return;
        }

        string phone = phones[at];
        int place = at == 0 ? AtStart : at == phones.Length - 1 ? AtEnd : IsVowel(phones[at - 1]) ? AfterVowel : Inside;
        byte[][] options = (_spellings.GetValueOrDefault(phone) ?? _spellings[phone.TrimEnd('0', '1', '2')])[place];
        for (int i = 0; i < (deviations < MaxDeviations ? options.Length : 1); i++)
        {
            _letters.AddRange(options[i]);
            Spell(phones, at + 1, deviations + Math.Min(i, 1));
            _letters.RemoveRange(_letters.Count - options[i].Length, options[i].Length);
        }
    }
}
