namespace UrduSegmenter.Morphology;

/// <summary>
/// Every form of every lemma, found by its text or by its lemma. A form's text is not stored: it is its lemma, cut
/// short, and an ending.
/// </summary>
/// <param name="Lemmas">The lemmas, in the order of their bytes.</param>
/// <param name="Endings">The ending of each inflection.</param>
/// <param name="Inflections">The ways in which forms are made.</param>
/// <param name="Forms">Each form's lemma, above <see cref="InflectionBits"/> for its inflection; in order.</param>
/// <param name="Weights">Each form's frequency, on a logarithmic scale, and <see cref="AttestedBit"/>.</param>
/// <param name="Slots">
/// A hash table with linear probing. A slot is zero, or the low bits of a text's hash above <see cref="FormBits"/> for
/// its form's number plus one. The forms of one text are met from the most frequent down.
/// </param>
internal sealed record FormIndex(
    StringPool Lemmas, StringPool Endings, Inflection[] Inflections, uint[] Forms, byte[] Weights, uint[] Slots)
{
    public const int MaxWordLength = 32;
    public const int MaxReadings = 16;
    public const int InflectionBits = 15;
    public const int FormBits = 19;
    public const int AttestedBit = 0x80;

    // Weight 0 is a form in two thousand million words.
    private const double RarestPerMillion = 0.0005;
    private const double StepsPerDoubling = 4.5;

    public static byte WeightOf(double perMillion) => (byte)Math.Clamp(
        Math.Round(StepsPerDoubling * Math.Log2(perMillion / RarestPerMillion)), 0, AttestedBit - 1);

    /// <summary>FNV-1a, and a last step that spreads the final letter over the high bits.</summary>
    public static uint Hash(ReadOnlySpan<byte> text)
    {
        uint hash = 2166136261;
        foreach (byte letter in text)
        {
            hash = (hash ^ letter) * 16777619;
        }

        return (hash ^ (hash >> 15)) * 2654435761;
    }

    public static int HomeSlot(uint hash, int slotCount) => (int)(((ulong)hash * (uint)slotCount) >> 32);

    /// <summary>The most frequent form with this text, or -1.</summary>
    public int Find(ReadOnlySpan<char> word)
    {
        int form = -1;
        Find(word, new Span<int>(ref form));
        return form;
    }

    /// <summary>Writes the forms with this text, the most frequent first, as many as fit. Returns how many.</summary>
    public int Find(ReadOnlySpan<char> word, Span<int> forms)
    {
        Span<byte> text = stackalloc byte[MaxWordLength];
        if (word.Length > MaxWordLength || !StringPool.TryEncode(word, text))
        {
            return 0;
        }

        text = text[..word.Length];
        uint hash = Hash(text);
        int count = 0;
        for (int at = HomeSlot(hash, Slots.Length); Slots[at] != 0 && count < forms.Length;)
        {
            uint number = Slots[at] ^ (hash << FormBits);
            if (number < 1 << FormBits && Spells((int)number - 1, text))
            {
                forms[count++] = (int)number - 1;
            }

            at = at + 1 == Slots.Length ? 0 : at + 1;
        }

        return count;
    }

    /// <summary>The numbers of a lemma's forms and variants.</summary>
    public IEnumerable<int> FormsOf(string lemma)
    {
        Span<byte> text = stackalloc byte[MaxWordLength];
        if (lemma.Length > MaxWordLength || !StringPool.TryEncode(lemma, text))
        {
            return [];
        }

        text = text[..lemma.Length];
        int first = 0;
        for (int above = Forms.Length; first < above;)
        {
            int middle = (first + above) / 2;
            (first, above) = LemmaBytes(middle).SequenceCompareTo(text) < 0 ? (middle + 1, above) : (first, middle);
        }

        int end = first;
        while (end < Forms.Length && LemmaBytes(end).SequenceEqual(text))
        {
            end++;
        }

        return Enumerable.Range(first, end - first);
    }

    public string TextOf(int form) => StringPool.Decode(Stem(form), Endings[InflectionNumber(form)]);

    public string LemmaOf(int form) => StringPool.Decode(LemmaBytes(form));

    public Inflection InflectionOf(int form) => Inflections[InflectionNumber(form)];

    public bool IsVariant(int form) => InflectionOf(form).Tag == FormTag.Variant;

    public bool IsAttested(int form) => (Weights[form] & AttestedBit) != 0;

    public int Weight(int form) => Weights[form] & ~AttestedBit;

    public double PerMillion(int form) => RarestPerMillion * double.Exp2(Weight(form) / StepsPerDoubling);

    private int InflectionNumber(int form) => (int)(Forms[form] & ((1 << InflectionBits) - 1));

    private ReadOnlySpan<byte> LemmaBytes(int form) => Lemmas[(int)(Forms[form] >> InflectionBits)];

    private ReadOnlySpan<byte> Stem(int form) => LemmaBytes(form)[..^InflectionOf(form).Cut];

    private bool Spells(int form, ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> stem = Stem(form);
        return text.StartsWith(stem) && text[stem.Length..].SequenceEqual(Endings[InflectionNumber(form)]);
    }
}
