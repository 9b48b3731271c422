using UrduSegmenter.Text;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.Models;
using UrduSegmenter.Transliteration.English;
using UrduSegmenter.Transliteration.Roman;

namespace UrduSegmenter.Training.Roman;

/// <summary>
/// Spells English words in Urdu from their phones, with a pair model that it learns from the loans among the training
/// pairs. Of the model's proposals it prefers those that Urdu text attests.
/// </summary>
internal sealed class EnglishSpeller
{
    // A rarer sound is replaced by the commonest of its phone.
    private const int MinSoundCount = 25;

    // This share of the pairs fits the first model best, and trains the second. The rest are mostly native words.
    private const double CleanShare = 0.95;

    // A spelling's rarity in Urdu counts by this weight, but no less than a common word's does: a very common word
    // that sounds like the English one is more likely another word.
    private const float RarityWeight = 0.7f;
    private const float CommonCost = 11;
    private const float UnlistedCost = 19.5f;

    // All proposals agree with the phones, and differ in vowels that are written freely, so the model counts for less.
    private const float ModelWeight = 0.7f;

    // Careful Urdu puts an alif before s and a consonant.
    private const float BareClusterCost = 1;

    private const float TypedBonus = 1;
    private const float SecondPronunciationCost = 4;

    // Two words are taken for one term if they meet this many nats more often than by chance.
    private const float MinAssociation = 3;

    private const int MaxSpellings = 3;
    private const float Margin = 2.5f;

    private static readonly string TwoAlefs = new(UrduChars.Alef, 2);
    private static readonly string Madda = new(UrduChars.AlefMadda, 1);
    private static readonly PairModelTrainer Trainer = new() { Order = 4, MaxTarget = 2, DiscountScale = 1.2 };

    private readonly WordTrie _words = UrduWords.Trie;
    private readonly BigramModel _bigrams = BigramModel.Default;
    private readonly ILookup<string, EnglishPronunciation> _dictionary;
    private readonly ILookup<string, string> _attested;
    private readonly Dictionary<string, char> _symbols = [];
    private readonly PairDecoder _decoder;

    /// <param name="dictionary">The pronouncing dictionary.</param>
    /// <param name="pairs">Urdu words and their Roman spellings, some of which are English.</param>
    public EnglishSpeller(ILookup<string, EnglishPronunciation> dictionary, IEnumerable<TrainingPair> pairs)
    {
        _dictionary = dictionary;
        (string Word, EnglishPronunciation Said, string Urdu)[] loans =
        [
            .. from pair in pairs
               from said in dictionary[pair.Target].Where(said => EnglishPhones.Agree(said, pair.Source)).Take(1)
               select (pair.Target, said, pair.Source),
        ];
        ChooseSymbols([.. loans.SelectMany(loan => loan.Said.Sounds)]);
        TrainingPair[] examples = Array.ConvertAll(loans, loan => new TrainingPair(Encode(loan.Said), loan.Urdu));
        PairDecoder first = Trainer.Train(examples).Forward;
        int[] clean =
        [
            .. Enumerable.Range(0, loans.Length).OrderBy(at => Misfit(first, examples[at]))
                .Take((int)(CleanShare * loans.Length)).Order(),
        ];
        _decoder = Trainer.Train([.. clean.Select(at => examples[at])]).Forward;
        _attested = clean.ToLookup(at => loans[at].Word, at => loans[at].Urdu);
        LoanCount = clean.Length;
    }

    /// <summary>How many pairs the model learned from.</summary>
    public int LoanCount { get; }

    /// <summary>A word's spellings, best first, each at -ln of its share. There may be none.</summary>
    /// <param name="word">A word of the dictionary.</param>
    /// <param name="findSpellings">Gives the spellings of a shorter word, for a compound's parts.</param>
    public Candidate[] Spell(string word, Func<string, Candidate[]> findSpellings)
    {
        var scored = new List<Candidate>();
        foreach (EnglishPronunciation said in _dictionary[word])
        {
            if (IsSaidByLetters(word, said))
            {
                return [new Candidate(LetterNames.Spell(word), 0)];
            }

            // Pronunciations that differ only in an unstressed vowel are equally good guides.
            bool isOther = !StressedOf(said).SequenceEqual(StressedOf(_dictionary[word].First()));
            float cost = isOther ? SecondPronunciationCost : 0;
            List<Candidate> proposed = Propose(word, said);
            scored.AddRange(proposed.Concat(proposed.Take(MaxSpellings).SelectMany(Cuts))
                .Concat(AsCompound(word, findSpellings).Where(compound => EnglishPhones.Agree(said, compound.Text)))
                .Select(spelling => spelling with { Cost = Score(word, spelling) + cost }));
        }

        Candidate[] ranked = [.. scored.OrderBy(spelling => spelling.Cost).DistinctBy(spelling => spelling.Text)];
        return ranked.Length == 0
            ? []
            : [.. WordRanker.Sum([.. ranked.Take(MaxSpellings).Where(s => s.Cost <= ranked[0].Cost + Margin)])];
    }

    // How much worse a pair is than the model's own spelling of its phones.
    private static double Misfit(PairDecoder decoder, TrainingPair pair) =>
        decoder.Decode(pair.Source, 1, width: 6) is [var best]
            ? decoder.Score(pair.Source, pair.Target) - best.Cost
            : 0;

    private static IEnumerable<string> StressedOf(EnglishPronunciation said) =>
        said.Sounds.Where(sound => !sound.Contains('0'));

    private bool IsSaidByLetters(string word, EnglishPronunciation said) =>
        word.Length > 1 && said.Phones.SequenceEqual(
            word.SelectMany(letter => letter == 'a' ? ["EY"] : _dictionary[$"{letter}"].First().Phones));

    private void ChooseSymbols(string[] sounds)
    {
        foreach ((string sound, int count) in sounds.CountBy(sound => sound).OrderByDescending(sound => sound.Value))
        {
            char symbol = (char)('A' + _symbols.Count);
            if (_symbols.TryAdd(EnglishPhones.PhoneOf(sound), symbol) || count >= MinSoundCount)
            {
                _symbols[sound] = symbol;
            }
        }
    }

    private string Encode(EnglishPronunciation said) => string.Concat(said.Sounds.Select(
        sound => _symbols.TryGetValue(sound, out char symbol)
            ? symbol
            : _symbols.GetValueOrDefault(EnglishPhones.PhoneOf(sound))));

    // The model's spellings with their costs above its best, best first.
    private List<Candidate> Propose(string word, EnglishPronunciation said)
    {
        string sounds = Encode(said);
        Candidate[] proposed =
        [
            .. _decoder.Decode(sounds, 6, width: 8, margin: 7).Concat(_decoder.Decode(sounds, 6, _words, 10, margin: 8))
                .Concat(_attested[word].Select(urdu => new Candidate(urdu, _decoder.Score(sounds, urdu))))
                .Where(spelling => spelling.Text.Length > 0 && double.IsFinite(spelling.Cost))
                .Where(spelling => EnglishPhones.Agree(said, spelling.Text))
                .Select(s => s with { Text = s.Text.Replace(TwoAlefs, Madda, StringComparison.Ordinal) })
                .OrderBy(spelling => spelling.Cost).DistinctBy(spelling => spelling.Text),
        ];
        return [.. proposed.Select(spelling => spelling with { Cost = spelling.Cost - proposed[0].Cost })];
    }

    private IEnumerable<Candidate> Cuts(Candidate glued) =>
        from cut in _bigrams.FindCuts(glued.Text, ChatReader.MinHalfLength)
        where cut.Cost < _bigrams.CostAlone(_words.Find(glued.Text)) + 1
        where !EverydayWords.Contains(cut.First) && !EverydayWords.Contains(cut.Second) && IsTerm(cut.First, cut.Second)
        select glued with { Text = $"{cut.First} {cut.Second}" };

    private IEnumerable<Candidate> AsCompound(string word, Func<string, Candidate[]> findSpellings) =>
        from cut in Enumerable.Range(0, word.Length)
        where cut >= ChatReader.MinHalfLength && word.Length - cut >= ChatReader.MinHalfLength
        from first in findSpellings(word[..cut])
        from second in findSpellings(word[cut..])
        where !EverydayWords.Contains(second.Text) && IsTerm(first.Text, second.Text)
        select new Candidate($"{first.Text} {second.Text}", first.Cost + second.Cost);

    private bool IsTerm(string firstWord, string secondWord)
    {
        (int first, int second) = (_words.Find(firstWord), _words.Find(secondWord));
        return _bigrams.HasSeen(first, second) && _bigrams.Cost(first, second) + MinAssociation < _words.CostOf(second);
    }

    private double Score(string word, Candidate spelling)
    {
        int[] nodes = UrduWords.FindEach(spelling.Text);
        float rarity = nodes.Contains(-1)
            ? UnlistedCost
            : Math.Clamp(_bigrams.CostAlone(nodes), CommonCost, UnlistedCost);
        bool isAttested = _attested[word].Contains(spelling.Text.Replace(" ", "", StringComparison.Ordinal));
        bool isBare = word is ['s', 'c' or 'k' or 'p' or 't', ..] && spelling.Text[0] == UrduChars.Seen;
        return (ModelWeight * spelling.Cost) + (RarityWeight * rarity) + (isBare ? BareClusterCost : 0)
            - (isAttested ? TypedBonus : 0);
    }
}
