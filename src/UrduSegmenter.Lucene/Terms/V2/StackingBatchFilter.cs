namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Does the work of V2's normalization, acronym, number, transliteration, spelling, lemma and repeat filters, a batch
/// of terms
/// at a time. It gives the tokens that their chain gives.
/// </summary>
/// <param name="table">The model's words.</param>
/// <param name="lemmatizes">Whether lemmas are stacked.</param>
/// <param name="keywords">The words that get none; null if there are none.</param>
/// <param name="transliterates">Whether Urdu spellings are stacked.</param>
internal sealed class StackingBatchFilter(StackTable table, bool lemmatizes, WordSet? keywords, bool transliterates)
    : IBatchFilter
{
    private readonly char[] _nextWord = new char[TermNormalizer.GetMaxLength(TermReader.MaxTermLength)];
    private readonly RunWord[] _row = new RunWord[RunRule.MostWords];
    private readonly List<RunTerm> _runTerms = [];
    private int _position;

    // The first positions that lie after the last acronym and the last number.
    private int _acronymEnd, _numberEnd;

    public TermBatch Output { get; } = new();

    public int Skipped => 0;

    public void Reset() => _position = _acronymEnd = _numberEnd = 0;

    public void Apply(TermBatch input)
    {
        Output.Clear();
        for (int i = AddBare(input, 0); i < input.Count; i = AddBare(input, i + 1))
        {
            Add(input, i);
        }

        if (_position == 1
            && Output.Terms is [{ TextLength: < WordStack.ShortestRepeatedAlone }, { Type: TermType.Repeat }])
        {
            Output.Count--;
        }
    }

    // The fast path for words of the model that are at most repeated. Returns the first term that is not one.
    private int AddBare(TermBatch input, int first)
    {
        ReadOnlySpan<BatchTerm> terms = keywords is null ? input.Terms[first..] : [];
        Span<BatchTerm> output = Output.Reserve(2 * terms.Length);
        Span<char> room = Output.ReserveText(terms.Length * ShortCopy.Block);
        int read = 0, count = 0, textStart = Output.TextLength;
        foreach (ref readonly BatchTerm term in terms)
        {
            StackSteps steps = table.StepsOf(term.Word);
            if ((steps | StackSteps.Repeat) != (StackSteps.Copy | StackSteps.Repeat)
                || term.TextLength > ShortCopy.Block || term.Increment != 1)
            {
                break;
            }

            ShortCopy.Copy(input.Text.AsSpan(term.TextStart), term.TextLength, room[(read++ * ShortCopy.Block)..]);
            output[count] = term;
            output[count].TextStart = textStart;

            // The repeat is always written, and counted only if it is wanted.
            output[count + 1] = term;
            ref BatchTerm repeat = ref output[count + 1];
            (repeat.TextStart, repeat.Increment, repeat.Type) = (textStart, 0, TermType.Repeat);
            count += (steps & StackSteps.Repeat) != 0 ? 2 : 1;
            textStart += ShortCopy.Block;
        }

        (Output.Count, Output.TextLength, _position) = (Output.Count + count, textStart, _position + read);
        return first + read;
    }

    private void Add(TermBatch input, int index)
    {
        BatchTerm term = input[index];
        ReadOnlySpan<char> typed = input.TextOf(term);
        Span<char> word = Output.ReserveText(TermNormalizer.GetMaxLength(typed.Length));
        StackSteps steps = table.StepsOf(term.Word);
        WordStack? stack = null;
        if (steps == StackSteps.Unknown)
        {
            word = word[..TermNormalizer.Normalize(typed, word, UrduTermRules.V2)];
            steps = StackTable.Examine(word, term.HadArabicHeh, out stack);
            table.Remember(word.SequenceEqual(typed) ? term.Word : CoreInternals.UnknownWord, steps);
        }
        else
        {
            ShortCopy.Copy(input.Text.AsSpan(term.TextStart), typed.Length, word);
            word = word[..typed.Length];
        }

        term.IsKeyword = keywords?.Contains(word) ?? false;
        Output.Add(term, word.Length);
        _position += term.Increment;
        stack = (steps & StackSteps.Stack) == 0 ? null : stack ?? table.StackOf(term.Word, typed);
        stack = term.Type switch { TermType.Joined => stack?.AsJoined, TermType.AsTyped => stack?.AsTyped, _ => stack };
        string[] lemmas = stack is not null && lemmatizes && !term.IsKeyword ? stack.Lemmas : [];
        if (lemmas.Length == 0 && (steps & StackSteps.Repeat) != 0 && term.Increment > 0)
        {
            Output.Add() = Output[Output.Count - 2] with { Increment = 0, Type = TermType.Repeat };
        }

        if (stack is not null)
        {
            AddStack(term, stack, lemmas);
        }

        if ((steps & StackSteps.Number) != 0 && term.Increment > 0 && _position >= _numberEnd)
        {
            _numberEnd = _position + AddRuns(NumberRule.Instance, TermType.Digits, input, index);
        }

        if ((steps & StackSteps.Acronym) != 0 && term.Increment > 0 && _position >= _acronymEnd)
        {
            _acronymEnd = _position + AddRuns(AcronymRule.Instance, TermType.Acronym, input, index);
        }
    }

    private void AddStack(in BatchTerm term, WordStack stack, string[] lemmas)
    {
        foreach (string lemma in lemmas)
        {
            AddStacked(term, lemma, TermType.Lemma);
        }

        if (stack.Standard is { } standard)
        {
            AddStacked(term, standard, TermType.Standard);
        }

        if (transliterates && term.Type is not (TermType.Urdu or TermType.Address))
        {
            foreach (string spelling in stack.GetSpellings(lemmatizes))
            {
                AddStacked(term, spelling, TermType.Transliterated);
            }
        }
    }

    private int AddRuns(RunRule rule, TermType type, TermBatch input, int first)
    {
        int count = 0;
        foreach (ref readonly BatchTerm term in input.TermsAndPreview[first..])
        {
            if (term.Increment == 0)
            {
                continue;
            }

            StackSteps steps = table.StepsOf(term.Word);
            bool mayBelong = steps == StackSteps.Unknown || (steps & (StackSteps.Acronym | StackSteps.Number)) != 0;
            ReadOnlySpan<char> word = input.TextOf(term);
            if (steps == StackSteps.Unknown)
            {
                word = _nextWord.AsSpan(0, TermNormalizer.Normalize(word, _nextWord, UrduTermRules.V2));
            }

            if (count == _row.Length || !mayBelong || !rule.TryRead(word, out RunWord read))
            {
                break;
            }

            _row[count++] = read with { Start = term.Start, End = term.End };
        }

        _runTerms.Clear();
        int length = count == 0 ? 1 : rule.Match(_row.AsSpan(0, count), _runTerms);
        foreach ((string text, int words) in _runTerms)
        {
            AddStacked(input[first] with { End = _row[words - 1].End, PositionLength = words }, text, type);
        }

        return length;
    }

    private void AddStacked(BatchTerm term, string text, TermType type)
    {
        text.CopyTo(Output.ReserveText(text.Length));
        (term.Increment, term.Type) = (0, type);
        Output.Add(term, text.Length);
    }
}
