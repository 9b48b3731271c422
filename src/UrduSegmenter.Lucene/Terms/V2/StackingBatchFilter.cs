using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Does the work of V2's normalization, acronym, number, transliteration, spelling, lemma and repeat filters, a batch
/// of terms at a time. It gives the tokens that their chain gives.
/// </summary>
/// <param name="table">The model's words.</param>
/// <param name="lemmatizes">Whether lemmas are stacked.</param>
/// <param name="keywords">The words that get none; null if there are none.</param>
/// <param name="transliterates">Whether Urdu spellings are stacked.</param>
internal sealed class StackingBatchFilter(StackTable table, bool lemmatizes, WordSet? keywords, bool transliterates)
    : IBatchFilter
{
    private const StackSteps RunSteps = StackSteps.Acronym | StackSteps.Number;

    private readonly char[] _nextWord = new char[TermNormalizer.GetMaxLength(TermReader.MaxTermLength)];
    private readonly RunWord[] _row = new RunWord[RunRule.MostWords];
    private readonly List<RunTerm> _runTerms = [];
    private readonly ShortStackFinder _finder = new(table);
    private int _position;

    // The first positions that lie after the last acronym and the last number.
    private int _acronymEnd, _numberEnd;

    public TermBatch Output { get; } = new();

    public int Skipped => 0;

    public ReadOnlySpan<ulong> WordEntries => table.Entries;

    public void Reset() => _position = _acronymEnd = _numberEnd = 0;

    public void Apply(TermBatch input)
    {
        Output.Clear();
        _finder.Find(input);
        for (int i = AddShort(input, 0); i < input.Count; i = AddShort(input, i + 1))
        {
            Add(input, i);
        }
    }

    // One letter's name is the commonest postposition, and the next word nearly always shows that it starts no acronym.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayStartRun(ReadOnlySpan<BatchTerm> terms, ReadOnlySpan<ShortStack> stacks, int index) =>
        index + 1 == terms.Length || terms.At(index + 1).Increment == 0
        || stacks.At(index + 1).Steps == StackSteps.Unknown
        || (stacks.At(index).Steps & stacks.At(index + 1).Steps & RunSteps) != 0;

    // The fast path for terms with a short stack, as nearly all have. Returns the first term that it cannot take.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddShort(TermBatch input, int first)
    {
        const int Room = 2 * ShortCopy.Block;
        ReadOnlySpan<BatchTerm> terms = lemmatizes && keywords is null ? input.Terms[first..] : [];
        ReadOnlySpan<ShortStack> stacks = _finder.Stacks.Slice(first, terms.Length);
        Span<BatchTerm> output = Output.Reserve(2 * terms.Length);
        Output.ReserveText(terms.Length * Room);
        Span<char> text = input.Text, room = Output.Text;
        int read = 0, count = 0, textStart = Output.TextLength, position = _position;
        for (; read < terms.Length; read++, textStart += Room)
        {
            ref readonly BatchTerm term = ref terms[read];
            ref readonly ShortStack stack = ref stacks.At(read);
            if (stack.Terms == 0 || ((stack.Steps & RunSteps) != 0 && MayStartRun(terms, stacks, read)))
            {
                break;
            }

            // The stacked term is always written, and counted only if there is one.
            Vector256<ushort> word =
                ShortStack.Fold(ShortCopy.Load(text.At(term.TextStart, ShortCopy.Block)), term.TextLength);
            ShortCopy.Store(word, room.At(textStart, ShortCopy.Block));
            ShortCopy.Store(word, room.At(textStart + ShortCopy.Block, ShortCopy.Block));
            stack.WriteEnding(room.At(textStart + ShortCopy.Block + stack.Kept, ShortStack.MostAdded));
            ref BatchTerm written = ref output.At(count), stacked = ref output.At(count + 1);
            written = term;
            stacked = term;
            written.TextStart = textStart;
            stacked.TextStart = textStart + ShortCopy.Block;
            stacked.TextLength = stack.Length;
            stacked.Increment = 0;
            stacked.Type = (stack.Steps & StackSteps.Stack) != 0 ? TermType.Lemma : TermType.Repeat;
            count += stack.Terms;
            position += term.Increment;
        }

        (Output.Count, Output.TextLength, _position) = (Output.Count + count, textStart, position);
        return first + read;
    }

    private void Add(TermBatch input, int index)
    {
        BatchTerm term = input[index];
        ReadOnlySpan<char> typed = input.TextOf(term);
        Span<char> word = Output.ReserveText(TermNormalizer.GetMaxLength(typed.Length));
        word = word[..TermNormalizer.Normalize(typed, word, UrduTermRules.V2)];

        WordStack? own = table.FindStack(term.Word)
            ?? (HasNoStack(term, word) ? null : WordStack.Of(word, term.HadArabicHeh));
        StackSteps steps = own?.Steps ?? (StackSteps.Copy | StackSteps.Repeat | StackSteps.Number);
        WordStack? stack = (steps & StackSteps.Stack) == 0 ? null : own;
        stack = term.Type switch { TermType.Joined => stack?.AsJoined, TermType.AsTyped => stack?.AsTyped, _ => stack };
        steps = term.Increment > 0 ? steps : steps & ~(StackSteps.Repeat | RunSteps);
        if (_finder.Stacks[index].Steps == StackSteps.Unknown)
        {
            _finder.Remember(input, index, word, own, steps, stack);
        }

        term.IsKeyword = keywords?.Contains(word) ?? false;
        Output.Add(term, word.Length);
        _position += term.Increment;
        string[] lemmas = stack is not null && lemmatizes && !term.IsKeyword ? stack.Lemmas : [];
        if (lemmas.Length == 0 && (steps & StackSteps.Repeat) != 0)
        {
            Output.Add() = Output[Output.Count - 2] with { Increment = 0, Type = TermType.Repeat };
        }

        if (stack is not null)
        {
            AddStack(term, stack, lemmas);
        }

        if ((steps & StackSteps.Number) != 0 && _position >= _numberEnd)
        {
            _numberEnd = _position + AddRuns(NumberRule.Instance, TermType.Digits, input, index);
        }

        if ((steps & StackSteps.Acronym) != 0 && _position >= _acronymEnd)
        {
            _acronymEnd = _position + AddRuns(AcronymRule.Instance, TermType.Acronym, input, index);
        }
    }

    // Numbers and most joined words have none, and would only crowd the cache.
    private static bool HasNoStack(in BatchTerm term, ReadOnlySpan<char> word) => char.IsAsciiDigit(word[0])
        || (term.Type == TermType.Joined && TermNormalizer.StartsUrdu(word) && !CoreInternals.IsInLexicon(word));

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

            StackSteps steps = table.Find(term.Word).Steps;
            bool mayBelong = steps == StackSteps.Unknown || (steps & RunSteps) != 0;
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
