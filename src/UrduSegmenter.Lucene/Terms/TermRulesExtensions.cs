namespace UrduSegmenter.Lucene.Terms;

internal static class TermRulesExtensions
{
    /// <summary>Refuses a version from a later release, whose terms this one would get wrong.</summary>
    public static void ThrowIfUnknown(this UrduTermRules termRules)
    {
        if (!Enum.IsDefined(termRules))
        {
            string known = string.Join(", ", Enum.GetNames<UrduTermRules>());
            throw new ArgumentOutOfRangeException(
                nameof(termRules), $"This release has no term rules {termRules}. It has {known}.");
        }
    }
}
