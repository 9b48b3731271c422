using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Does the work of V1's stop, normalization, transliteration, keyword and stem filters, a batch of terms at a time.
/// It gives the tokens that their chain gives, without passing each one through five sets of attributes. The
/// chain runs at 0.85 of its speed on news.
/// </summary>
internal sealed class StemmingBatchFilter(FormTable table, bool transliterates) : IBatchFilter
{
    private readonly TermBatch _held = new();
    private readonly int _termsOfWord = transliterates ? 2 : 1;
    private readonly char[] _normalized =
        new char[TermNormalizer.GetMaxLength(TermReader.MaxTermLength) + ShortCopy.Block];

    public TermBatch Output { get; } = new();

    public int Skipped { get; private set; }

    public ReadOnlySpan<ulong> WordEntries => table.Entries;

    public void Reset()
    {
        Skipped = 0;
        _held.Clear();
    }

    public void Apply(TermBatch input)
    {
        Output.Clear();
        for (int i = AddKnown(input, 0); i < input.Count; i = AddKnown(input, i + 1))
        {
            ref BatchTerm term = ref input[i];
            Skipped += term.Increment;
            if (_held.Count > 0 || (term.Increment == 0 && Skipped > 0 && term.PositionLength > 1))
            {
                AddAfterStopWord(term, input);
            }
            else
            {
                AddAfresh(term, input);
            }
        }
    }

    // A long token on a stop word moves to its first part that stays, as in UrduStopFilter.
    private void AddAfterStopWord(in BatchTerm term, TermBatch input)
    {
        int kept = 0;
        foreach (ref BatchTerm held in _held.Terms)
        {
            held.PositionLength -= term.Increment;
            _held[kept] = held;
            kept += held.PositionLength > 0 ? 1 : 0;
        }

        _held.Count = kept;
        ReadOnlySpan<char> text = input.TextOf(term);
        if (table.StopWords.Contains(text))
        {
            return;
        }

        if (term.Increment == 0 && term.PositionLength > 1)
        {
            _held.TextLength = kept > 0 ? _held.TextLength : 0;
            text.CopyTo(_held.ReserveText(text.Length));
            _held.Add(term, text.Length);
            return;
        }

        foreach (ref BatchTerm held in _held.Terms)
        {
            AddAfresh(held with { Start = term.Start }, _held);
        }

        _held.Clear();
        AddAfresh(term, input);
    }

    // The fast path for words of the model, which gains about 10% on news. It adds the run of them that starts at an
    // index, and returns the run's end. A stop word's terms are written too and then not counted, which spares a branch
    // that would often be mispredicted.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddKnown(TermBatch input, int first)
    {
        ReadOnlySpan<BatchTerm> terms = _held.Count == 0 ? input.Terms[first..] : [];
        Span<char> room = Output.ReserveText(terms.Length * WordForms.Room);
        Span<BatchTerm> output = Output.Reserve(3 * terms.Length);
        int textStart = Output.TextLength, skipped = Skipped, count = 0, read = 0;
        foreach (ref readonly BatchTerm term in terms)
        {
            WordForms forms = table.Find(term, input);
            if (!forms.Fits)
            {
                break;
            }

            int soundLength = forms.Write(input.Text.AsSpan(term.TextStart, ShortCopy.Block), term.TextLength,
                room.Slice(WordForms.Room * read++, WordForms.Room));
            ref BatchTerm stem = ref output[count];
            stem = term;
            stem.TextStart = textStart;
            stem.TextLength = forms.StemLength;
            stem.Increment = skipped += term.Increment;
            stem.IsKeyword = forms.IsKeyword;
            if (forms.AlsoWithAlef)
            {
                output[++count] = stem with { TextLength = forms.StemLength + 1, Increment = 0 };
            }

            ref BatchTerm sound = ref output[count + 1];
            sound = term;
            sound.TextStart = textStart + ShortCopy.Block;
            sound.TextLength = soundLength;
            sound.Increment = 0;
            sound.Type = TermType.Transliterated;
            textStart += WordForms.Room;
            count += _termsOfWord & -forms.Kept;
            skipped &= forms.Kept - 1;
        }

        (Output.Count, Output.TextLength, Skipped) = (Output.Count + count, textStart, skipped);
        return first + read;
    }

    private void AddAfresh(BatchTerm term, TermBatch source)
    {
        ReadOnlySpan<char> onwards = source.Text.AsSpan(term.TextStart);
        int length = term.TextLength;
        if (table.StopWords.Contains(onwards[..length]))
        {
            return;
        }

        if (!TermNormalizer.IsPlainUrdu(onwards[..length]))
        {
            length = TermNormalizer.Normalize(onwards[..length], _normalized);
            onwards = _normalized;
        }

        (term.Increment, Skipped) = (Skipped, 0);
        AddStems(term, onwards, length);
        bool isAddress = term.Type == TermType.Address;
        (term.Increment, term.Type) = (0, TermType.Transliterated);
        if (transliterates && TermNormalizer.StartsUrdu(onwards[..length]) && length <= TermReader.MaxTermLength)
        {
            Output.Add(term, SoundTerms.WriteUrdu(onwards, length, Output.ReserveText(length + SoundTerms.MaxGrowth)));
        }
        else if (transliterates && !isAddress)
        {
            foreach (string spelling in UrduSpellings.StackedOn(onwards[..length]))
            {
                AddStems(term, spelling, spelling.Length);
            }
        }
    }

    private void AddStems(BatchTerm term, ReadOnlySpan<char> onwards, int wordLength)
    {
        Span<char> stem = Output.ReserveText(wordLength + LightStemmer.MaxGrowth + 1);
        ShortCopy.Copy(onwards, wordLength, stem);
        int length = table.Stem(stem, wordLength, out term.IsKeyword, out bool alsoWithAlef);
        Output.Add(term, length);
        if (alsoWithAlef)
        {
            // The second stem shares the first one's letters.
            stem[length] = Alef;
            Output.Add() = Output[Output.Count - 2] with { TextLength = length + 1, Increment = 0 };
            Output.TextLength++;
        }
    }
}
