using UrduSegmenter.Morphology;

namespace UrduSegmenter.Tests.Morphology;

public class MorphologyFileTests
{
    private static readonly byte[] Fixture = File.ReadAllBytes(Support.PathOf("Fixtures/morphology-v1.model"));

    [Fact]
    public void A_model_of_format_1_opens_whole()
    {
        var lexicon = new LemmaLexicon(Read(Fixture));

        Assert.Equal(["کتاب", "کتابیں"], lexicon.FormsOf("کتاب"));
        Assert.Equal("اسکول", lexicon.Analyze("سکول").Standard);
        Assert.Equal("لاہور", lexicon.Analyze("لاھور").Standard);
        Assert.Equal(["کتاب"], lexicon.Analyze("کتابوں").Lemmas);
        Assert.Equal("کرنا", LemmaChooser.Choose([lexicon.Analyze("کوشش"), lexicon.Analyze("کی")], 1));
        Assert.Equal("کا", LemmaChooser.Choose([lexicon.Analyze("کتاب"), lexicon.Analyze("کی")], 1));
    }

    [Fact]
    public void A_model_is_written_as_it_was_read() => Assert.Equal(Fixture, Read(Fixture).ToBytes());

    [Theory]
    [InlineData(0, "not a morphological model")]
    [InlineData(8, "has format 2")]
    public void Another_file_or_a_later_format_is_refused(int changedByte, string cause)
    {
        byte[] changed = [.. Fixture];
        changed[changedByte]++;

        Assert.Contains(cause, Assert.Throws<InputFormatException>(() => Read(changed)).Message);
    }

    [Fact]
    public void A_model_that_is_cut_short_is_refused()
    {
        for (int length = 0; length < Fixture.Length; length += 7)
        {
            Assert.Equal("test.model", Assert.Throws<InputFormatException>(() => Read(Fixture[..length])).FileName);
        }
    }

    private static MorphologyFile Read(byte[] bytes) => MorphologyFile.Read(new MemoryStream(bytes), "test.model");
}
