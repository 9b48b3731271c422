using System.Text.RegularExpressions;
using UrduSegmenter.Morphology;

namespace UrduSegmenter.Training.Morphology;

/// <summary>How lemmas come by a paradigm.</summary>
internal enum ParadigmUse
{
    /// <summary>Only by being listed as exceptions.</summary>
    Listed,

    /// <summary>By the forms that the counts show.</summary>
    Induced,

    /// <summary>The same, or by being too rare for any form to show.</summary>
    Default,

    /// <summary>By the forms that the counts show, or by being nouns for persons.</summary>
    Persons,
}

/// <summary>What finding a form in the counts says of its lemma.</summary>
internal enum FormProof
{
    /// <summary>Nothing: other words have this ending too often.</summary>
    None,

    /// <summary>That it has the paradigm, if the two are used in clearly alike contexts.</summary>
    Tested,

    /// <summary>That it has the paradigm, unless their contexts are clearly unlike.</summary>
    Key,

    /// <summary>As a key does, and the ending gives the lemma away even where that is unknown.</summary>
    Sure,
}

/// <summary>One form of a paradigm, and its share of the lemma's uses.</summary>
internal sealed record ParadigmSlot(string Ending, FormTag Tag, double Share, FormProof Proof);

/// <summary>The endings that a class of lemmas takes.</summary>
internal sealed record Paradigm(
    string Name, PartOfSpeech PartOfSpeech, string LemmaEnding, ParadigmUse Use, Regex StemPattern)
{
    public List<ParadigmSlot> Slots { get; } = [];

    /// <summary>What a verb's stem takes to become that of a causative.</summary>
    public List<string> Derivations { get; } = [];

    public IEnumerable<ParadigmSlot> Keys => Slots.Where(slot => slot.Proof != FormProof.None);

    /// <summary>The share of the lemma's uses that the first slot has, which for a noun is the lemma itself.</summary>
    public double BaseShare => Slots[0].Share;

    public bool Fits(string lemma) => LemmaOf(lemma, LemmaEnding) is not null;

    public string StemOf(string lemma) => lemma[..^LemmaEnding.Length];

    public string FormOf(string lemma, ParadigmSlot slot) => StemOf(lemma) + slot.Ending;

    /// <summary>The lemma that would have this word as its form with this ending; null if none could.</summary>
    public string? LemmaOf(string word, string ending) =>
        word.Length > ending.Length && word.EndsWith(ending, StringComparison.Ordinal)
        && StemPattern.IsMatch(word.AsSpan(0, word.Length - ending.Length))
            ? word[..^ending.Length] + LemmaEnding
            : null;
}
