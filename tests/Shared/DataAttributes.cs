namespace UrduSegmenter.Testing;

/// <summary>A fact that skips, with the reason, where a path below the data folder is absent.</summary>
internal sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute(string needs = "dev") => Skip = TestData.SkipReason(needs);
}

/// <summary>A theory that skips, with the reason, where a path below the data folder is absent.</summary>
internal sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute(string needs = "dev") => Skip = TestData.SkipReason(needs);
}
