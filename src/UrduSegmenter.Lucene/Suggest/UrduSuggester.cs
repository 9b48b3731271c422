using System.Text;
using Lucene.Net.Index;
using UrduSegmenter.Lucene.Suggest;
using UrduSegmenter.Lucene.Terms;

namespace UrduSegmenter.Lucene;

/// <summary>
/// Completes and corrects a query with the words of an index. It knows which Urdu letters sound alike, and takes Roman
/// and Devanagari input. Any number of threads may share one.
/// </summary>
/// <remarks>It holds the field's words in memory, so keep one for as long as its reader is open.</remarks>
public sealed class UrduSuggester
{
    // Bounds the work for one text. Of a longer one, only the last words are looked at.
    private const int MaxWords = 12;

    // How many guesses at a word are weighed against its neighbours.
    private const int GuessesInContext = 32;

    // In nats. A correction that costs this much more than the best guess is dropped.
    private const double CorrectionMargin = 5;

    // The share of a word's probability that its neighbour decides. The rest is its frequency.
    private const double ContextWeight = 0.9;

    private readonly UrduAnalyzer _analyzer;
    private readonly IndexWords _words;
    private readonly WordGuesser _guesser;
    private readonly UrduQueryParser _parser;

    /// <summary>Reads the words of one field.</summary>
    /// <param name="analyzer">An analyzer with the settings that built the index.</param>
    /// <param name="reader">The index. It stays the caller's to dispose.</param>
    /// <param name="field">The field's name.</param>
    public UrduSuggester(UrduAnalyzer analyzer, IndexReader reader, string field)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        ArgumentNullException.ThrowIfNull(reader);
        ArgumentNullException.ThrowIfNull(field);
        _analyzer = analyzer;
        _words = new(analyzer, reader, field);
        _guesser = new(_words, analyzer.Transliterates(field));
        _parser = new(analyzer, field) { RequireAllWords = true };
    }

    /// <summary>For a search box: the text with its last word completed, and any misspelled word corrected.</summary>
    /// <param name="text">What has been typed so far. Query syntax in it is kept.</param>
    /// <param name="count">The most suggestions to return.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>Whole texts, best first. The text itself is among them if the index has its last word.</returns>
    /// <exception cref="ArgumentException">The text is longer than a query may be.</exception>
    public IReadOnlyList<string> Suggest(string text, int count, CancellationToken cancellation = default) =>
        Rewrite(text, count, completes: true, cancellation);

    /// <summary>For "did you mean": the text with its misspelled words corrected.</summary>
    /// <param name="text">A finished query. Query syntax in it is kept.</param>
    /// <param name="count">The most corrections to return.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>Whole texts that are likelier than the one typed, best first; none if it looks right.</returns>
    /// <exception cref="ArgumentException">The text is longer than a query may be.</exception>
    public IReadOnlyList<string> Correct(string text, int count, CancellationToken cancellation = default) =>
        Rewrite(text, count, completes: false, cancellation);

    private static string Join(string text, List<TypedWord> typed, string[] replacements)
    {
        var joined = new StringBuilder(text);
        for (int i = typed.Count - 1; i >= 0; i--)
        {
            joined.Remove(typed[i].Start, typed[i].End - typed[i].Start).Insert(typed[i].Start, replacements[i]);
        }

        return joined.ToString();
    }

    private List<string> Rewrite(string text, int count, bool completes, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(text.Length, UrduQueryParser.MaxQueryLength, nameof(text));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        List<TypedWord> typed = [.. TypedWords.Of(text).TakeLast(MaxWords)];
        completes &= typed.Count > 0 && typed[^1].End == text.Length;
        List<WordGuess>[] guesses = new List<WordGuess>[typed.Count];
        for (int i = 0; i < typed.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            guesses[i] = Guess(typed[i].Text, completes && i == typed.Count - 1, typed.Count > 1, count);
        }

        // A beam search from left to right, with each word's guesses weighed against its neighbours' best.
        List<(string[] Words, double Cost)> beam = [([], 0)];
        for (int i = 0; i < typed.Count; i++)
        {
            guesses[i] = RankInContext(guesses, i, cancellation);
            List<(string Text, double Cost)> choices = Spell(text, typed[i], guesses[i], count);
            beam =
            [
                .. beam.SelectMany(_ => choices, (path, choice) => (
                        Words: (string[])[.. path.Words, choice.Text], Cost: path.Cost + choice.Cost))
                    .OrderBy(path => path.Cost)
                    .Take(count),
            ];
        }

        IEnumerable<string> texts = beam.Select(path => Join(text, typed, path.Words)).Distinct();
        return completes && guesses[^1].Count > 0 ? [.. texts] : [.. texts.TakeWhile(other => other != text)];
    }

    // The guesses at one word, best first. With none, the word stays as it was typed.
    private List<WordGuess> Guess(string typed, bool completes, bool hasNeighbours, int count)
    {
        IndexWord? own = _words.Find(typed);
        if (own is null && !completes && (IsDropped(typed) || (hasNeighbours && IsFound(typed))))
        {
            return [];
        }

        // A word that the index has is corrected only to a far commoner one.
        double ownCost = own is null ? double.PositiveInfinity : new WordGuess(own, 0).Cost;
        List<WordGuess> corrections = Best(_guesser.Correct(typed).Where(guess => guess.Cost <= ownCost), count);
        List<WordGuess> completions = completes ? WithoutGlued(Best(_guesser.Complete(typed), count)) : [];
        double lowest = corrections.Concat(completions).Select(guess => guess.Cost).DefaultIfEmpty().Min();
        return Best(completions.Concat(corrections.Where(guess => guess.Cost <= lowest + CorrectionMargin)), count);
    }

    private List<WordGuess> Best(IEnumerable<WordGuess> guesses, int count) =>
    [
        .. guesses.OrderBy(guess => guess.Cost)
            .DistinctBy(guess => guess.Word)
            .Where(guess => _words.IsLive(guess.Word))
            .Take(Math.Max(count, GuessesInContext)),
    ];

    // V1 indexes no stop words, so every guess at one would be another word.
    private bool IsDropped(string typed) => _analyzer.Options.TermRules == UrduTermRules.V1
        && (_analyzer.StopWords.Contains(typed) || (UrduSpellings.IsRoman(typed)
            && UrduSpellings.Rank(typed, 1) is [var best] && _analyzer.StopWords.Contains(best.Text)));

    // The index also holds what authors typed between two spaces, where that is several words run together.
    private List<WordGuess> WithoutGlued(List<WordGuess> guesses) =>
        guesses.FindAll(guess => _analyzer.Segmenter.Words(guess.Word.Text).Length == 1) is [_, ..] single
            ? single
            : guesses;

    // An Urdu word that no document spells so is still right if a search finds it inflected or spaced otherwise.
    private bool IsFound(string typed) =>
        UrduNormalizer.IsUrduLetter(typed[0]) && _words.Count(_parser.Parse($"\"{typed}\"")) > 0;

    private List<WordGuess> RankInContext(List<WordGuess>[] guesses, int at, CancellationToken cancellation)
    {
        IndexWord? before = at > 0 && guesses[at - 1] is [WordGuess left, ..] ? left.Word : null;
        IndexWord? after = at + 1 < guesses.Length && guesses[at + 1] is [WordGuess right, ..] ? right.Word : null;
        if (guesses[at].Count < 2 || (before ?? after) is null)
        {
            return guesses[at];
        }

        return
        [
            .. guesses[at].Select((guess, rank) =>
            {
                cancellation.ThrowIfCancellationRequested();
                double gain = rank < GuessesInContext ? Affinity(before, guess.Word) + Affinity(guess.Word, after) : 0;
                return guess with { TypingCost = guess.TypingCost - gain };
            }).OrderBy(guess => guess.Cost),
        ];
    }

    // In nats: how much likelier two words are side by side than a pair that never occurs.
    private double Affinity(IndexWord? first, IndexWord? second)
    {
        if (first is null || second is null)
        {
            return 0;
        }

        double byChance = (double)first.Frequency * second.Frequency / _words.DocumentCount;
        return Math.Log(1 + (ContextWeight / (1 - ContextWeight) * _words.CountPair(first, second) / byChance));
    }

    private List<(string Text, double Cost)> Spell(string text, TypedWord typed, List<WordGuess> guesses, int count)
    {
        string asTyped = text[typed.Start..typed.End];
        return guesses.Count == 0
            ? [(asTyped, 0)]
            : [.. guesses.Take(count).Select(guess =>
                (guess.Word.Text == typed.Text ? asTyped : SpaceParts(guess.Word.Text, typed.Text), guess.Cost))];
    }

    // A compound's term has no spaces. One goes back where two parts would run together, unless they were typed so.
    private string SpaceParts(string word, string typed)
    {
        int typedLength = UrduNormalizer.IsUrduLetter(typed[0]) ? typed.Length : 0;
        if (word.Length <= typedLength + 1 || _analyzer.Segmenter.Tokenize(word) is not [{ Parts.Count: > 1 } compound])
        {
            return word;
        }

        var spaced = new StringBuilder(word);
        foreach (int cut in compound.Parts.Skip(1).Select(part => (int)part.Start).Reverse())
        {
            if (cut >= typedLength && UrduNormalizer.JoinsNext(word[cut - 1]))
            {
                spaced.Insert(cut, ' ');
            }
        }

        return spaced.ToString();
    }
}
