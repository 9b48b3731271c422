using System.Text;

namespace UrduSegmenter.Tests;

public class NormalizerTests
{
    public static TheoryData<string[]> Cases => Support.Cases("normalize");

    [Theory]
    [MemberData(nameof(Cases))]
    public void Gives_one_spelling(string[] row) => Assert.Equal(row[1], UrduNormalizer.Normalize(row[0]));

    [Fact]
    public void Offsets_point_into_the_original()
    {
        // A bidi mark, lam-alef as one ligature, a tatweel, heh, a no-break space and an Urdu digit.
        string normalized = UrduNormalizer.Normalize("\u200F\uFEFB\u0640\u0647\u00A0\u06F1", out int[] offsets);

        Assert.Equal("\u0644\u0627\u06C1 1", normalized);
        Assert.Equal([0, 0, 3, 4, 5, 6], offsets);
    }

    [Fact]
    public void Presentation_forms_agree_with_Unicode_compatibility_forms()
    {
        int checkedForms = 0;
        for (char form = '\uFB50'; form <= '\uFEFC'; form++)
        {
            string expanded = char.IsLetter(form) ? form.ToString().Normalize(NormalizationForm.FormKC) : "";
            if (expanded.Length is > 0 and <= 4 && expanded.All(char.IsLetter))
            {
                Assert.Equal(UrduNormalizer.Normalize(expanded), UrduNormalizer.Normalize(form.ToString()));
                checkedForms++;
            }
        }

        Assert.InRange(checkedForms, 600, 800);
    }

    [Theory]
    [InlineData('\u0628', true)]
    [InlineData('\u06BE', true)]
    [InlineData('\u0643', true)]
    [InlineData('\u067B', true)]
    [InlineData('\u0621', false)]
    [InlineData('\u06D2', false)]
    [InlineData('\u06D3', false)]
    [InlineData('\u0691', false)]
    [InlineData('\u0693', false)]
    [InlineData('\uFEFB', false)]
    [InlineData('b', false)]
    public void Knows_which_letters_join(char letter, bool joins) =>
        Assert.Equal(joins, UrduNormalizer.JoinsNext(letter));

    [Fact]
    public void Every_overload_agrees_and_a_second_pass_changes_no_letter() => Seeded.Check(Seeded.Text, 1500, text =>
    {
        string normalized = UrduNormalizer.Normalize(text, out int[] offsets);
        var buffer = new char[UrduNormalizer.GetMaxLength(text.Length)];

        Assert.Equal(normalized, UrduNormalizer.Normalize(text));
        Assert.Equal(normalized, new string(buffer, 0, UrduNormalizer.Normalize(text, buffer)));
        Assert.Equal(normalized, UrduNormalizer.Normalize(normalized));
        Assert.Equal(offsets.Order(), offsets);
    });

    [Fact]
    public void A_short_buffer_is_refused() =>
        Assert.Throws<ArgumentException>(() => UrduNormalizer.Normalize("\uFDF2", new char[3]));
}
