using UrduSegmenter.Evaluation.Tables;
using UrduSegmenter.Testing;

namespace UrduSegmenter.Cli.Tests;

/// <summary>Ceilings within half a point of the figures in docs/transliteration.md.</summary>
public class RomanAccuracyTests
{
    [DataFact]
    public void Chat_has_few_word_errors() => Assert.InRange(ChatMeasure.Chat(DevSets.Subject)["chat"], 0, 14);

    [DataFact]
    public void Sentences_have_few_word_errors() =>
        Assert.InRange(RomanTables.SentenceErrorRate(DevSets.Subject, "learned").All, 0, 10.3);
}
