using System.Runtime.CompilerServices;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Does the work of the stop, normalization, transliteration, keyword and stem filters, a batch of terms at a time.
/// It gives the tokens that their chain gives, without passing each one through five sets of attributes.
/// </summary>
internal sealed class BatchFilter(FormTable table, bool transliterates)
{
    // A known word's stem takes the first block, and its sound term what follows.
    private const int SoundTermAt = ShortCopy.Block;
    private const int RoomForForms = SoundTermAt + WordForms.MaxKeyLength + 2 + ShortCopy.Block;

    private readonly TermBatch _held = new();
    private readonly int _soundTerms = transliterates ? 1 : 0;
    private readonly char[] _normalized = new char[TermNormalizer.GetMaxLength(TermReader.MaxTermLength) + ShortCopy.Block];

    public TermBatch Output { get; } = new();

    /// <summary>The positions of the stop words since the last term.</summary>
    public int Skipped { get; private set; }

    public void Reset()
    {
        Skipped = 0;
        _held.Clear();
    }

    /// <summary>Fills <see cref="Output"/>, perhaps with nothing.</summary>
    public void Apply(TermBatch input)
    {
        Output.Clear();
        table.Expect(input.Terms);
        foreach (ref BatchTerm term in input.Terms)
        {
            Skipped += term.Increment;
            if (_held.Count > 0 || (term.Increment == 0 && Skipped > 0 && term.PositionLength > 1))
            {
                AddAfterStopWord(term, input);
            }
            else
            {
                Add(term, input);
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
            Add(held, _held);
        }

        _held.Clear();
        Add(term, input);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(in BatchTerm term, TermBatch source)
    {
        WordForms forms = table.Find(term, source);
        if (forms.Fits)
        {
            AddKnown(term, source.Text.AsSpan(term.TextStart, ShortCopy.Block), forms);
        }
        else
        {
            AddAfresh(term, source.TextOf(term));
        }
    }

    // Writes the terms even of a stop word, and then does not count them: a branch on it would often be mispredicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddKnown(in BatchTerm term, ReadOnlySpan<char> word, WordForms forms)
    {
        TermBatch output = Output;
        Span<char> text = output.ReserveText(RoomForForms)[..RoomForForms];
        Span<BatchTerm> terms = output.Reserve(3);
        int start = output.TextLength, count = 1;
        ShortCopy.Copy(word, ShortCopy.Block, text);
        text[forms.StemLength - 1] = forms.LastLetter;
        terms[0] = term;
        (terms[0].TextStart, terms[0].TextLength, terms[0].Increment, terms[0].IsKeyword) = (start, forms.StemLength, Skipped, forms.IsKeyword);
        if (forms.AlsoWithAlef)
        {
            text[forms.StemLength] = UrduLetters.Alef;
            terms[count++] = term;
            (terms[1].TextStart, terms[1].TextLength, terms[1].Increment) = (start, forms.StemLength + 1, 0);
        }

        text[SoundTermAt] = SoundTerms.Marker;
        int keyLength = forms.WriteKey(text[(SoundTermAt + 1)..]);
        text[SoundTermAt + 1 + keyLength] = SoundTerms.Separator;
        ShortCopy.Copy(word, ShortCopy.Block, text[(SoundTermAt + 2 + keyLength)..]);
        ref BatchTerm sound = ref terms[count];
        sound = term;
        (sound.TextStart, sound.TextLength, sound.Increment, sound.Type) = (start + SoundTermAt, 2 + keyLength + term.TextLength, 0, TermType.Transliterated);

        output.TextLength = start + RoomForForms;
        output.Count += (count + _soundTerms) & -forms.Kept;
        Skipped &= forms.Kept - 1;
    }

    private void AddAfresh(BatchTerm term, ReadOnlySpan<char> word)
    {
        if (table.StopWords.Contains(word))
        {
            return;
        }

        if (!TermNormalizer.IsPlainUrdu(word))
        {
            word = _normalized.AsSpan(0, TermNormalizer.Normalize(word, _normalized));
        }

        (term.Increment, Skipped) = (Skipped, 0);
        AddStems(term, word);
        bool isAddress = term.Type == TermType.Address;
        (term.Increment, term.Type) = (0, TermType.Transliterated);
        if (transliterates && UrduLetters.StartsUrdu(word) && word.Length <= TermReader.MaxTermLength)
        {
            Output.Add(term, SoundTerms.WriteUrdu(word, word.Length, Output.ReserveText(word.Length + SoundTerms.MaxGrowth)));
        }
        else if (transliterates && !isAddress)
        {
            foreach (string spelling in UrduSpellings.StackedOn(word))
            {
                AddStems(term, spelling);
            }
        }
    }

    private void AddStems(BatchTerm term, ReadOnlySpan<char> word)
    {
        Span<char> stem = Output.ReserveText(word.Length + LightStemmer.MaxGrowth);
        word.CopyTo(stem);
        int length = table.Stem(stem, word.Length, out term.IsKeyword, out bool alsoWithAlef);
        Output.Add(term, length);
        if (alsoWithAlef)
        {
            Span<char> second = Output.ReserveText(length + 1);
            stem[..length].CopyTo(second);
            second[length] = UrduLetters.Alef;
            Output.Add(term with { Increment = 0 }, length + 1);
        }
    }
}
