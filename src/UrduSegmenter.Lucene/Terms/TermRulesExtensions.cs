namespace UrduSegmenter.Lucene.Terms;

internal static class TermRulesExtensions
{
    /// <summary>Refuses V1 for a step that it lacks, and any unknown version.</summary>
    public static void ThrowIfBeforeV2(this UrduTermRules termRules, string step)
    {
        termRules.ThrowIfUnknown();
        if (termRules == UrduTermRules.V1)
        {
            throw new ArgumentException($"{step} needs term rules V2.", nameof(termRules));
        }
    }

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
