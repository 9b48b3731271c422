using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>The kinds that a gap may have. Some sources leave two of them open.</summary>
[Flags]
internal enum Labels : byte
{
    Word = 1,
    Part = 2,
    None = 4,
}

/// <summary>A gap that the classifier would be asked about.</summary>
internal sealed record GapExample(uint[] Features, Labels Labels);

/// <summary>Matches sentences with a model that has not seen them, and labels the gaps that it makes.</summary>
internal sealed class GapExamples(SegmenterModel model, List<GapExample> examples)
{
    // The filter of loanwords is computed after the model, so it must have no say in it.
    private readonly Vocabulary _vocabulary = new(model, null, null) { OverrulesCuts = false };
    private readonly LineMatcher _matcher = new();
    private readonly NormalizedText _text = new();
    private readonly PartList _parts = new();

    /// <summary>Adds a gold sentence twice: with its spacing ignored, and as someone might type it.</summary>
    public void AddGold(Sentence sentence, bool marksEveryPart, Random random)
    {
        Labels LabelAt(int at) => sentence.GapBefore(at) switch
        {
            GapKind.Word => Labels.Word,
            GapKind.Part => Labels.Part,
            _ => marksEveryPart || Letters.Joins(_text.Codes[at - 1]) ? Labels.None : Labels.None | Labels.Part,
        };

        Add(sentence, Spaced(sentence), readsSpaces: false, LabelAt);
        Add(sentence, TypingSimulator.Type(sentence, model, random), readsSpaces: true, LabelAt);
    }

    private static string Spaced(Sentence sentence) =>
        string.Concat(sentence.Text.Select((c, i) => sentence.GapBefore(i) == GapKind.None ? $"{c}" : $" {c}"));

    private void Add(Sentence sentence, string typed, bool readsSpaces, Func<int, Labels> labelAt)
    {
        _text.Load(typed);
        if (_text.Length != sentence.Text.Length)
        {
            return;
        }

        TypingStyle style = readsSpaces ? TypingStyle.Of(_text, byLengthAlone: true) : TypingStyle.Ignored;
        _matcher.Match(_vocabulary, Algorithm.Lattice, style, _text, _parts);
        Span<MatchedPart> parts = _parts.Span;
        PartRoles.Assign(_vocabulary.Lists, _text, parts);
        GapKind previous = GapKind.Word;
        for (int i = 1; i < parts.Length; i++)
        {
            Bigram bigram = model.Bigrams.Find(parts[i - 1].Word, parts[i].Word);
            if (!GapClassifier.IsBetweenLetters(_text, parts, i) || parts[i].Has(Roles.Ending)
                || GapFeatures.IsPlain(model, _text, style, parts[i - 1], parts[i], bigram))
            {
                previous = GapKind.Word;
                continue;
            }

            int at = parts[i].Start;
            Labels labels = labelAt(at);
            if (readsSpaces && labels == Labels.Part && (_text.Gaps[at] & Gap.Spacing) == 0
                && Letters.Joins(_text.Codes[at - 1]) && bigram.OmissionLevel >= Bigram.MostlySolidLevel)
            {
                // Most people write this word joined up, so it is no typo to mend.
                labels = Labels.None;
            }

            var features = new uint[GapFeatures.Count];
            GapFeatures.Extract(model, _text, style, parts, i, bigram, previous, features);
            var screen = new uint[GapFeatures.ScreenCount];
            GapFeatures.ExtractScreen(model, _text, style, parts[i - 1], parts[i], bigram, screen);
            examples.AddRange(new GapExample(features, labels), new GapExample(screen, labels));
            previous = (labels & Labels.Word) != 0 ? GapKind.Word : labels == Labels.Part ? GapKind.Part : GapKind.None;
        }
    }
}
