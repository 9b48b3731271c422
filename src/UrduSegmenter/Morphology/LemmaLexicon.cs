using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Morphology;

/// <summary>Urdu's lemmas, their forms and their spellings. Words are given normalized. Threads may share it.</summary>
internal sealed class LemmaLexicon
{
    private const string ResourceName = "morphology.urdu.model";
    private const int FutureEndingLength = 2;

    private static readonly Lazy<LemmaLexicon> Embedded = new(LoadEmbedded);

    private readonly FormIndex _index;
    private readonly ContextModel _context;
    private readonly Respeller _respeller;
    private readonly EndingGuess[] _guesses;

    // By the number of a word's most frequent form. Threads that race for a slot write equal, immutable values.
    private readonly WordAnalysis?[] _analyses;

    public LemmaLexicon(MorphologyFile model)
    {
        _index = model.Index;
        _context = model.Context;
        _respeller = new(model.Index, model.SpellingRules);
        _guesses = model.Guesses;
        _analyses = new WordAnalysis?[_index.Forms.Length];
    }

    /// <summary>The built-in lexicon, which loads when first asked for.</summary>
    public static LemmaLexicon Default => Embedded.Value;

    /// <summary>Whether a word is a form of a known lemma, in its standard spelling.</summary>
    public bool Contains(ReadOnlySpan<char> word) => _index.Find(word) is >= 0 and int form && !_index.IsVariant(form);

    /// <summary>
    /// Looks a word up; failing that, respells it; failing that, guesses by its ending. A word that the lexicon has
    /// allocates only the first time, and one that stays unknown never does.
    /// </summary>
    public WordAnalysis Analyze(ReadOnlySpan<char> word)
    {
        int form = _index.Find(word);
        if (form >= 0)
        {
            return Analyze(form);
        }

        form = _respeller.FindWithLastLetterHeld(word) is >= 0 and int released ? released : _respeller.Find(word);
        return form >= 0 ? AsVariant(word, _index.TextOf(form), Analyze(form)) : Guess(word);
    }

    /// <summary>
    /// Analyzes a word that was typed with the Arabic heh, which the normalizer folds into Urdu's round heh but which
    /// stands for do-chashmi heh as well. Where both spellings are words, it is read as the commoner.
    /// </summary>
    public WordAnalysis AnalyzeWithArabicHeh(ReadOnlySpan<char> word)
    {
        int form = _respeller.FindByEitherHeh(word);
        return form < 0 || form == _index.Find(word)
            ? Analyze(word)
            : AsVariant(word, _index.TextOf(form), Analyze(form));
    }

    /// <summary>The words in standard spelling that have this among their likely lemmas, the commonest first.</summary>
    public string[] FormsOf(string lemma) =>
        [.. TextsOf(lemma, variants: false).Where(form => Analyze(form).Lemmas.Contains(lemma))];

    /// <summary>The other spellings of a word that are listed or were seen in training, the commonest first.</summary>
    public string[] VariantsOf(string standard) => [.. TextsOf(standard, variants: true)];

    /// <summary>Every form of every lemma, seen or not, in its standard spelling: once for each reading.</summary>
    public IEnumerable<WordForm> AllForms()
    {
        for (int form = 0; form < _index.Forms.Length; form++)
        {
            (_, PartOfSpeech partOfSpeech, FormTag tag) = _index.InflectionOf(form);
            if (tag != FormTag.Variant)
            {
                (string text, string lemma) = (_index.TextOf(form), _index.LemmaOf(form));
                yield return new(text, lemma, partOfSpeech, tag, _index.PerMillion(form), _index.IsAttested(form));
            }
        }
    }

    private static LemmaLexicon LoadEmbedded()
    {
        using Stream stream = typeof(LemmaLexicon).Assembly.GetManifestResourceStream(ResourceName)
            ?? throw new InvalidOperationException("The library was built without lexicons/morphology/urdu.model.");
        return new(MorphologyFile.Read(stream, ResourceName));
    }

    // Noon ghunna and bari ye are written only at a word's end, so the solid future has noon and ye for them.
    private static string[] SplitFuture(string future)
    {
        int last = future.Length - FutureEndingLength - 1;
        char final = future[last] switch { Noon => NoonGhunna, Ye => BariYe, char other => other };
        return [future[..last] + final, future[(last + 1)..]];
    }

    private IEnumerable<string> TextsOf(string lemma, bool variants) => _index.FormsOf(lemma)
        .Where(form => _index.IsVariant(form) == variants)
        .OrderByDescending(_index.Weight)
        .Select(_index.TextOf)
        .Distinct();

    private WordAnalysis Analyze(int form) =>
        _analyses[form] ??= _index.IsVariant(form) ? ReadVariant(form) : ReadForms(_index.TextOf(form));

    private WordAnalysis ReadVariant(int form)
    {
        (string word, string standard) = (_index.TextOf(form), _index.LemmaOf(form));
        string[] pieces = standard.Split(' ');
        return pieces.Length > 1
            ? new(word, null, [], pieces, Analyze(pieces[0]).Cue)
            : AsVariant(word, standard, ReadForms(standard));
    }

    private WordAnalysis AsVariant(ReadOnlySpan<char> word, string other, WordAnalysis analysis)
    {
        // A variant of words written solid has no standard spelling as one word.
        string standard = analysis.Standard ?? other;
        bool hasNone = analysis.Readings.Length == 0 || word.SequenceEqual(standard);
        return new(word, hasNone ? null : standard, analysis.Readings, analysis.Pieces, analysis.Cue)
        {
            Context = _context,
        };
    }

    private WordAnalysis ReadForms(string word)
    {
        Span<int> forms = stackalloc int[FormIndex.MaxReadings];
        forms = forms[.._index.Find(word, forms)];
        double total = 0;
        foreach (int form in forms)
        {
            total += _index.PerMillion(form);
        }

        var readings = new WordReading[forms.Length];
        for (int i = 0; i < forms.Length; i++)
        {
            (_, PartOfSpeech partOfSpeech, FormTag tag) = _index.InflectionOf(forms[i]);
            float share = (float)(_index.PerMillion(forms[i]) / total);
            readings[i] = new(_index.LemmaOf(forms[i]), partOfSpeech, tag, share);
        }

        string[] pieces = readings[0].Tag == FormTag.Future ? SplitFuture(word) : [];
        int cue = _context.CueOf(pieces.Length > 0 ? pieces[0] : word, readings[0].PartOfSpeech);
        return new(word, null, readings, pieces, cue) { Context = _context };
    }

    private WordAnalysis Guess(ReadOnlySpan<char> word)
    {
        if (word.Length is 0 or > FormIndex.MaxWordLength)
        {
            return WordAnalysis.Unknown;
        }

        Span<char> buffer = stackalloc char[2 * FormIndex.MaxWordLength];
        (EndingGuess? Guess, int Weight) best = (null, int.MinValue);
        foreach (EndingGuess guess in _guesses)
        {
            int stem = word.Length - guess.Ending.Length;
            if (word[^1] != guess.Ending[^1] || stem < guess.ShortestStem || !word.EndsWith(guess.Ending))
            {
                continue;
            }

            word[..stem].CopyTo(buffer);
            guess.LemmaEnding.CopyTo(buffer[stem..]);
            int form = _index.Find(buffer[..(stem + guess.LemmaEnding.Length)]);
            bool known = form >= 0 && _index.InflectionOf(form) is { Tag: FormTag.Base } lemma
                && lemma.PartOfSpeech <= PartOfSpeech.Adjective;

            // A known lemma beats an unknown one, and among unknown ones the longest ending wins.
            int weight = known ? _index.Weight(form) : -stem;
            if ((known || guess.IsSure) && weight > best.Weight)
            {
                best = (guess, weight);
            }
        }

        if (best.Guess is not { } chosen)
        {
            return WordAnalysis.Unknown;
        }

        string guessed = string.Concat(word[..^chosen.Ending.Length], chosen.LemmaEnding);
        return new(word, null, [new(guessed, PartOfSpeech.Noun, chosen.Tag, 1)], [], WordAnalysis.Unknown.Cue);
    }
}
