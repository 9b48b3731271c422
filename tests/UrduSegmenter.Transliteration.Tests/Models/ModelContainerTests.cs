using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Tests.Models;

public class ModelContainerTests
{
    private static readonly int[] Numbers = [0, 127, 128, 70_000, int.MaxValue];
    private static readonly byte[] Model = ModelContainer.Write("toy", 2, writer => writer.WriteNumbers(Numbers));

    [Fact]
    public void Reads_what_was_written() =>
        Assert.Equal(Numbers, ModelContainer.Open(Model, "a.model", "toy", 2).ReadNumbers());

    [Fact]
    public void Any_changed_byte_or_missing_tail_is_refused()
    {
        for (int at = 0; at < Model.Length; at++)
        {
            byte[] changed = [.. Model];
            changed[at] ^= 0x40;
            Assert.Equal("a.model", Assert.Throws<InputFormatException>(() => ModelContainer.Open(
                changed, "a.model", "toy", 2)).FileName);
            Assert.Throws<InputFormatException>(() => ModelContainer.Open(Model.AsSpan(0, at), "a.model", "toy", 2));
        }
    }

    [Theory]
    [InlineData("toy", 1)]
    [InlineData("other", 2)]
    public void Another_kind_or_version_is_named(string kind, int version) =>
        Assert.Contains("version 2 of a toy model",
            Assert.Throws<InputFormatException>(() => ModelContainer.Open(Model, "a.model", kind, version)).Message);
}
