using System.Text.RegularExpressions;
using UrduSegmenter.Morphology;

namespace UrduSegmenter.Training.Morphology;

/// <summary>A word as one form of one lemma.</summary>
internal readonly record struct LemmaForm(string Text, string Lemma, PartOfSpeech PartOfSpeech, FormTag Tag);

/// <summary>A rewrite that may mend a spelling, and what the counts must show before it is believed.</summary>
/// <param name="Rewrite">From the typed letters to the standard ones.</param>
/// <param name="LeastRatio">The least count of the standard spelling for each use of the typed one.</param>
/// <param name="IsSure">Whether the two words' contexts need not be compared.</param>
internal sealed record SpellingRule(RewriteRule Rewrite, double LeastRatio, bool IsSure);

/// <summary>The editable tables of lexicons/morphology.</summary>
internal sealed class MorphologyTables
{
    // The first row of a paradigm whose first form is yet to come.
    private TableRow? _formlessParadigm;

    public MorphologyTables(TrainingData folder)
    {
        Read("paradigms.tsv", AddParadigmRow);
        if (_formlessParadigm is not null)
        {
            throw _formlessParadigm.Error("the paradigm has no forms.");
        }

        Read("irregular.tsv", AddIrregular);
        Read("plurals.tsv", row => Irregular.AddRange(row.Words(1).Select(
            singular => new LemmaForm(row.Word(0), singular, PartOfSpeech.Noun, FormTag.Plural))));
        Read("exceptions.tsv", AddExceptions);
        Read("spelling-rules.tsv", AddSpellingRule);
        Read("spellings.tsv", AddSpellings);

        void Read(string name, Action<TableRow> add) => TableRow.ReadAll(folder, name).ToList().ForEach(add);
    }

    public List<Paradigm> Paradigms { get; } = [];

    public List<LemmaForm> Irregular { get; } = [];

    /// <summary>Lemmas that have a paradigm whatever the counts say.</summary>
    public List<(string Lemma, Paradigm Paradigm)> ListedLemmas { get; } = [];

    /// <summary>Words that are no variant, no glued typo, and no form of another noun or adjective.</summary>
    public HashSet<string> OwnWords { get; } = [];

    /// <summary>Strings that look like lemmas of a part of speech, and get none of its paradigms.</summary>
    public HashSet<(string Lemma, PartOfSpeech PartOfSpeech)> FalseLemmas { get; } = [];

    public List<SpellingRule> SpellingRules { get; } = [];

    /// <summary>Each listed variant's standard spelling, which has a space if it is two words.</summary>
    public Dictionary<string, string> Spellings { get; } = [];

    public IEnumerable<Paradigm> InducedParadigms(PartOfSpeech partOfSpeech) =>
        Paradigms.Where(paradigm => paradigm.PartOfSpeech == partOfSpeech && paradigm.Use != ParadigmUse.Listed);

    /// <summary>Every word whose spelling a table vouches for.</summary>
    public HashSet<string> StandardWords() => [.. ListedWords(_ => true), .. Spellings.Values];

    /// <summary>Every word whose lemma as a noun or an adjective a table gives.</summary>
    public HashSet<string> SettledWords() => [.. ListedWords(UseDivider.IsNominal)];

    /// <summary>The forms that the lists give, and for those of a paradigm the paradigm.</summary>
    public IEnumerable<(LemmaForm Form, Paradigm? Paradigm)> ListedForms() =>
        Irregular.Select(form => (form, (Paradigm?)null)).Concat(
            from listed in ListedLemmas
            from slot in listed.Paradigm.Slots
            let text = listed.Paradigm.FormOf(listed.Lemma, slot)
            select (new LemmaForm(text, listed.Lemma, listed.Paradigm.PartOfSpeech, slot.Tag), listed.Paradigm));

    private IEnumerable<string> ListedWords(Func<PartOfSpeech, bool> wanted) => OwnWords.Concat(
        from listed in ListedForms()
        where wanted(listed.Form.PartOfSpeech) && !Spellings.ContainsKey(listed.Form.Text)
        from word in (string[])[listed.Form.Text, listed.Form.Lemma]
        select word);

    private static Regex ReadPattern(TableRow row)
    {
        try
        {
            return new(row.Length > 5 ? row[5] : "");
        }
        catch (RegexParseException error)
        {
            throw row.Error($"the stem's pattern is no regular expression ({error.Error}).");
        }
    }

    private static FormTag ReadTag(TableRow row, int field, PartOfSpeech partOfSpeech)
    {
        FormTag tag = row.Name<FormTag>(field);
        return tag != FormTag.Variant && (partOfSpeech == PartOfSpeech.Verb) == (tag >= FormTag.Stem)
            ? tag
            : throw row.Error($"'{row[field]}' is no tag for this part of speech.");
    }

    private void AddParadigmRow(TableRow row)
    {
        if (row[0] == "paradigm")
        {
            _formlessParadigm = _formlessParadigm is null
                ? row
                : throw _formlessParadigm.Error("the paradigm has no forms.");
            Paradigms.Add(
                new(row[1], row.Name<PartOfSpeech>(2), row.Letters(3), row.Name<ParadigmUse>(4), ReadPattern(row)));
        }
        else if (Paradigms.Count == 0)
        {
            throw row.Error("a form must come after the line that names its paradigm.");
        }
        else if (row[0] == "derives")
        {
            Paradigms[^1].Derivations.Add(row.Word(1));
        }
        else
        {
            FormProof proof = row.Length > 3 ? row.Name<FormProof>(3) : FormProof.None;
            FormTag tag = ReadTag(row, 1, Paradigms[^1].PartOfSpeech);
            _formlessParadigm = null;
            Paradigms[^1].Slots.Add(new(row.Letters(0), tag, row.Number(2) / 1000, proof));
        }
    }

    private void AddIrregular(TableRow row)
    {
        PartOfSpeech partOfSpeech = row.Name<PartOfSpeech>(1);
        FormTag tag = ReadTag(row, 2, partOfSpeech);
        Irregular.AddRange(row.Words(3).Select(form => new LemmaForm(form, row.Word(0), partOfSpeech, tag)));
    }

    private void AddExceptions(TableRow row)
    {
        if (row[0] == "own")
        {
            OwnWords.UnionWith(row.Words(1));
            return;
        }

        if (row[0] is "no-noun" or "no-adjective" or "no-verb")
        {
            var partOfSpeech = Enum.Parse<PartOfSpeech>(row[0]["no-".Length..], ignoreCase: true);
            FalseLemmas.UnionWith(row.Words(1).Select(lemma => (lemma, partOfSpeech)));
            return;
        }

        Paradigm paradigm = Paradigms.Find(paradigm => paradigm.Name == row[0])
            ?? throw row.Error($"'{row[0]}' is not own, no-noun, no-adjective, no-verb or a paradigm's name.");
        foreach (string lemma in row.Words(1))
        {
            ListedLemmas.Add(lemma.EndsWith(paradigm.LemmaEnding, StringComparison.Ordinal)
                ? (lemma, paradigm)
                : throw row.Error($"'{lemma}' lacks the ending that the lemmas of '{row[0]}' have."));
        }
    }

    private void AddSpellingRule(TableRow row)
    {
        var rewrite = new RewriteRule(row.Word(0), row.Letters(1), Neighbours(2), Neighbours(3));
        if (rewrite.To.Length - rewrite.From.Length > RewriteRule.MaxGrowth)
        {
            throw row.Error($"a rule may add at most {RewriteRule.MaxGrowth} letters.");
        }

        SpellingRules.Add(new(rewrite, row.Number(4), row.Length > 5 && row.Name<FormProof>(5) == FormProof.Sure));

        string Neighbours(int field) => row[field] == "*" ? "" : row[field];
    }

    private void AddSpellings(TableRow row)
    {
        foreach (string variant in row.Words(1))
        {
            if (!Spellings.TryAdd(variant, string.Join(' ', row.Words(0))))
            {
                throw row.Error($"'{variant}' has a standard spelling already.");
            }
        }
    }
}
