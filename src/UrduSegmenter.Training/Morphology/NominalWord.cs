using UrduSegmenter.Morphology;

namespace UrduSegmenter.Training.Morphology;

/// <summary>A word's uses as a noun, a name or an adjective, while they are being assigned to lemmas.</summary>
internal sealed class NominalWord(WordUsage usage, double noun, double name, double adjective)
{
    public WordUsage Usage => usage;

    public string Text => usage.Text;

    public double NounShare { get; } = noun / (noun + name + adjective);

    public double AdjectiveShare { get; } = adjective / (noun + name + adjective);

    /// <summary>The uses that no other lemma has claimed, in which it is a lemma itself.</summary>
    public double OwnCount { get; set; } = noun + name + adjective;

    public PartOfSpeech PartOfSpeech { get; set; } = adjective > Math.Max(noun, name) ? PartOfSpeech.Adjective
        : name > noun ? PartOfSpeech.Name
        : PartOfSpeech.Noun;

    /// <summary>The paradigms that it has as a lemma.</summary>
    public List<Paradigm> Paradigms { get; } = [];

    /// <summary>The uses of its other forms.</summary>
    public double InflectedCount { get; set; }
}
