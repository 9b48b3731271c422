using System.Text;

namespace UrduSegmenter.Evaluation.Search;

/// <summary>Imitates a typist who leaves out every space that does not show.</summary>
internal static class GluedText
{
    /// <summary>Removes the spaces between a non-joining letter and the next Urdu letter.</summary>
    public static string Of(string text)
    {
        var glued = new StringBuilder(text.Length);
        for (int at = 0; at < text.Length; at++)
        {
            glued.Append(text[at]);
            if (UrduNormalizer.IsUrduLetter(text[at]) && !UrduNormalizer.JoinsNext(text[at])
                && text.AsSpan(at + 1).IndexOfAnyExcept(' ') is > 0 and int spaces
                && UrduNormalizer.IsUrduLetter(text[at + 1 + spaces]))
            {
                at += spaces;
            }
        }

        return glued.ToString();
    }
}
