using System.Text;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Writes terms so that Lucene's whitespace tokenizer and a pattern-capture filter of <c>([^|]+)</c> give them back at
/// their positions: a space between positions, and a bar between the terms of one.
/// </summary>
internal static class StackedText
{
    public static string Of(List<SearchTerm> terms)
    {
        var text = new StringBuilder();
        for (int i = 0; i < terms.Count; i++)
        {
            if (i > 0)
            {
                text.Append(terms[i].Position == terms[i - 1].Position ? '|' : ' ');
            }

            // An address may hold a bar, and this is how addresses escape it.
            text.Append(terms[i].Text.Replace("|", "%7C", StringComparison.Ordinal));
        }

        return text.ToString();
    }
}
