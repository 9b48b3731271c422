using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Morphology;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>
/// Gives a trained model the real words that it lacks: the forms of known lemmas, and the tokens that cleaning took for
/// glued pairs but that edited text has too often for that. They get a cost and a class, but no id and no bigrams.
/// </summary>
/// <remarks>All rates here are uses in a million words.</remarks>
internal sealed class RareWordTrainer
{
    private const int MinLength = 3;

    // A form that was never seen is taken to be this common.
    private const double LeastRate = 0.03;

    // Edited text vouches for a token from these rates on: one that a list or the lexicon has, and any other.
    private const double VouchedListedRate = 0.07;
    private const double VouchedRate = 0.15;

    // It must have the token this many times as often as typos would explain, and again as many times as that if the
    // token is far commoner in casual typing, as typos are.
    private const double TypoOdds = 4;
    private const double CasualOdds = 3;
    private const double CasualMargin = 0.6;

    // Verbs that are at least this common serve as auxiliaries.
    private const int AuxiliaryCost = 10 * Cost.Nat;

    private readonly SegmenterModel _model;
    private readonly Segmenter _segmenter;
    private readonly TypoModel _typos;
    private readonly ILookup<string, WordForm> _forms;
    private readonly Dictionary<(PartOfSpeech, FormTag), int> _classes;
    private readonly Lattice _lattice = new();
    private readonly NormalizedText _text = new();
    private readonly PartList _parts = new();

    private RareWordTrainer(SegmenterModel model, IEnumerable<WordForm> forms)
    {
        _model = model;
        _segmenter = new Segmenter(new() { Model = model });

        // The filter of loanwords is computed after the model, so it must have no say in it.
        _segmenter.Vocabulary.OverrulesCuts = false;
        _typos = new TypoModel(model);
        _forms = forms.ToLookup(form => form.Text);

        // Inflected words have the class that is commonest among the model's words of the same form.
        _classes = _forms
            .Select(readings => (Form: Likeliest(readings), model.Trie.Find(Letters.Encode(readings.Key)).Class))
            .Where(word => word.Class > WordInfo.Edge)
            .Where(word => word.Form.PartOfSpeech == PartOfSpeech.Verb || word.Form.Tag == FormTag.ObliquePlural)
            .GroupBy(word => (word.Form.PartOfSpeech, word.Form.Tag), word => word.Class)
            .ToDictionary(group => group.Key, group => group.CountBy(id => id).MaxBy(count => count.Value).Key);
    }

    /// <summary>A copy of the model, with rare words from the built-in lexicon and the training data.</summary>
    public static SegmenterModel Extend(SegmenterModel model, TrainingData data) =>
        Extend(model, LemmaLexicon.Default.AllForms(), TokenRates.Read(data));

    public static SegmenterModel Extend(
        SegmenterModel model, IEnumerable<WordForm> forms, IReadOnlyDictionary<string, TokenRates> tokens)
    {
        model = model.WithRareWords([]);
        var trainer = new RareWordTrainer(model, forms);
        var words = new List<(byte[] Letters, TrieNode Node)>();
        IEnumerable<string> candidates = trainer._forms.Select(group => group.Key).Union(tokens.Keys);
        foreach (string word in candidates.Order(StringComparer.Ordinal))
        {
            byte[] letters = Letters.Encode(word);
            if (IsWellFormed(letters) && !model.Trie.Find(letters).IsWord
                && trainer.Judge(word, tokens.GetValueOrDefault(word)) is { } node)
            {
                words.Add((letters, node));
            }
        }

        return model.WithRareWords(words.OrderBy(word => word.Node.Cost));
    }

    private static WordForm Likeliest(IEnumerable<WordForm> forms) => forms.MaxBy(form => form.PerMillion);

    private static bool IsWellFormed(byte[] letters) =>
        letters.Length is >= MinLength and <= Vocabulary.MaxPartLength
        && Letters.CanStartWord(letters[0])
        && !letters.AsSpan().ContainsAny(Letters.None, Letters.Other)
        && !letters.AsSpan(..^1).ContainsAny(Letters.BariYe, Letters.NoonGhunna);

    // Null for a token that is no word, or that is better off in parts.
    private TrieNode? Judge(string word, TokenRates token)
    {
        _text.Load(word);
        _parts.Reset(_text.Length);
        _lattice.Match(_segmenter.Vocabulary, _text, Stretch.OfRun(0, _text.Length), TypingStyle.Ignored, _parts);
        WordForm[] forms = [.. _forms[word]];
        bool isAttested = forms.Any(form => form.Attested), isListed = token.IsListed || forms.Length > 0;
        bool isCasual = token.Casual > (CasualOdds * token.Edited) + CasualMargin;
        double typos = _typos.ExpectedRate(_text, _parts.Span);
        bool isVouched = token.Edited > TypoOdds * typos * (isCasual ? TypoOdds : 1)
            && token.Edited >= (isListed ? VouchedListedRate : VouchedRate)
            && (isListed || _parts.Count <= 2);
        bool isForm = forms.Length > 0 && (!isCasual || (isAttested && (token.IsListed || typos == 0)));
        bool startsWithLetter = !token.IsListed && !isAttested && _parts is { Count: > 1 } && _parts[0].Length == 1;
        bool endsWithLink = word[^1] == UrduChars.Waw
            && (_parts.Span[^1].Length == 1 || forms.Any(form => form.Tag == FormTag.Vocative));
        if ((!isVouched && !isForm) || startsWithLetter || (!endsWithLink && IsSeveralParts(word, forms)))
        {
            return null;
        }

        double rate = Math.Max(LeastRate, Math.Max(forms.Sum(form => form.PerMillion), isVouched ? token.Edited : 0));
        WordForm form = forms.Length > 0 ? Likeliest(forms) : default;

        // Only the word after it tells a vocative from a word and the link "o".
        bool isCertain = (isVouched || rate > typos) && !endsWithLink;
        return TrieNode.ForWord(
            WordInfo.Unknown,
            Cost.Of(rate / 1e6),
            _classes.GetValueOrDefault((form.PartOfSpeech, form.Tag)),
            _model.UnknownWord.Backoff,
            vetted: false,
            isCertain);
    }

    // Whether it is a compound, which the merge passes join anyway, or a phrase that people type solid.
    private bool IsSeveralParts(string word, WordForm[] forms)
    {
        if (LemmaLexicon.Default.Analyze(word).Pieces.Length > 0 || _segmenter.Tokenize(word) is [{ Parts.Count: > 1 }])
        {
            return true;
        }

        bool isChain = _parts.Count > 2;
        for (int i = 1; i < _parts.Count; i++)
        {
            (MatchedPart left, MatchedPart right) = (_parts[i - 1], _parts[i]);
            Bigram pair = _model.Bigrams.Find(left.Word, right.Word);
            Roles before = _model.Lists.RolesByWord[left.Word], after = _model.Lists.RolesByWord[right.Word];
            bool joins = pair.Evidence >= JoinEvidence.SometimesInGold
                || before.HasFlag(Roles.Prefix) || after.HasFlag(Roles.Suffix);
            bool isMostlyApart = _parts.Count == 2 && pair.OmissionLevel is > 0 and < Bigram.MostlySolidLevel
                && pair.Evidence == JoinEvidence.Listed && ((before | after) & Roles.FunctionWord) == 0;
            if (isMostlyApart || WholeChunks.IsTypedBothWays(_text, left, right, pair)
                || (joins && !after.HasFlag(Roles.Ending)))
            {
                return true;
            }

            isChain &= pair.IsSeen && Math.Min(left.Length, right.Length) > 1;
        }

        return isChain || IsVerbAndAuxiliary(word, forms);
    }

    private bool IsVerbAndAuxiliary(string word, WordForm[] forms) =>
        _parts.Span is [var stem, var auxiliary]
        && _model.Bigrams.Find(stem.Word, auxiliary.Word).IsSeen
        && (forms.Length == 0 || _model.Words[auxiliary.Word].Cost < AuxiliaryCost)
        && !forms.Any(form => form.PartOfSpeech == PartOfSpeech.Verb)
        && LemmaLexicon.Default.Analyze(word.AsSpan(..stem.End)).Readings.Any(reading => reading.Tag == FormTag.Stem)
        && LemmaLexicon.Default.Analyze(word.AsSpan(stem.End..))
            .IsOften(reading => reading.PartOfSpeech == PartOfSpeech.Verb);
}
