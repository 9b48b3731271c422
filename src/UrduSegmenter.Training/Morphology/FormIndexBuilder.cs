using UrduSegmenter.Morphology;

namespace UrduSegmenter.Training.Morphology;

/// <summary>Packs forms into a <see cref="FormIndex"/>.</summary>
internal static class FormIndexBuilder
{
    // Probes for a missing word stay short while a third of the slots is empty.
    private const double SlotsPerForm = 1.5;

    public static FormIndex Build(IEnumerable<WordForm> all)
    {
        WordForm[] kept = [.. all.GroupBy(form => form.Text)
            .SelectMany(forms => forms.OrderByDescending(form => form.PerMillion).Take(FormIndex.MaxReadings))];
        string[] lemmas = [.. kept.Select(form => form.Lemma).Distinct().Order(StringComparer.Ordinal)];
        (Inflection How, string Ending)[] inflections = [.. kept.Select(InflectionOf).Distinct()];
        if (kept.Length >= 1 << FormIndex.FormBits || inflections.Length > 1 << FormIndex.InflectionBits
            || lemmas.Length > 1 << (32 - FormIndex.InflectionBits))
        {
            throw new InvalidOperationException($"The model's format cannot hold {kept.Length} forms of "
                + $"{lemmas.Length} lemmas, made in {inflections.Length} ways.");
        }

        Dictionary<string, int> lemmaNumbers = Numbers(lemmas);
        Dictionary<(Inflection, string), int> inflectionNumbers = Numbers(inflections);
        uint[] forms = [.. kept.Select(form => ((uint)lemmaNumbers[form.Lemma] << FormIndex.InflectionBits)
            | (uint)inflectionNumbers[InflectionOf(form)])];
        Array.Sort(forms, kept);
        return new(
            Pool(lemmas),
            Pool([.. inflections.Select(inflection => inflection.Ending)]),
            [.. inflections.Select(inflection => inflection.How)],
            forms,
            [.. kept.Select(form =>
                (byte)(FormIndex.WeightOf(form.PerMillion) | (form.Attested ? FormIndex.AttestedBit : 0)))],
            HashTable(kept));
    }

    private static Dictionary<T, int> Numbers<T>(T[] items)
        where T : notnull => items.Index().ToDictionary(item => item.Item, item => item.Index);

    private static (Inflection, string) InflectionOf(WordForm form)
    {
        int shared = form.Text.AsSpan().CommonPrefixLength(form.Lemma);
        return (new((byte)(form.Lemma.Length - shared), form.PartOfSpeech, form.Tag), form.Text[shared..]);
    }

    private static StringPool Pool(string[] strings)
    {
        int end = 0;
        return new(
            [0, .. strings.Select(text => end += text.Length)],
            [.. strings.SelectMany(text => text.Select(StringPool.Encode))]);
    }

    private static uint[] HashTable(WordForm[] forms)
    {
        var slots = new uint[(int)(forms.Length * SlotsPerForm) + 1];
        foreach ((int number, WordForm form) in forms.Index().OrderByDescending(form => form.Item.PerMillion))
        {
            uint hash = FormIndex.Hash([.. form.Text.Select(StringPool.Encode)]);
            int at = FormIndex.HomeSlot(hash, slots.Length);
            while (slots[at] != 0)
            {
                at = (at + 1) % slots.Length;
            }

            slots[at] = (hash << FormIndex.FormBits) | (uint)(number + 1);
        }

        return slots;
    }
}
