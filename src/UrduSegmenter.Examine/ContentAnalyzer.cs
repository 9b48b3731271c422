using Examine;
using Lucene.Net.Analysis;

namespace UrduSegmenter.Examine;

/// <summary>
/// An index's default analyzer, which Examine uses for a field that it has not indexed since it started: Urdu for
/// content, and the index's own for ids, aliases and other system fields.
/// </summary>
internal sealed class ContentAnalyzer(Analyzer urdu, Analyzer own) : AnalyzerWrapper(PER_FIELD_REUSE_STRATEGY)
{
    /// <summary>The analyzer that the index had before.</summary>
    public Analyzer Own => own;

    public static bool IsSystemField(string? field) =>
        field?.StartsWith(ExamineFieldNames.SpecialFieldPrefix, StringComparison.Ordinal) ?? false;

    protected override Analyzer GetWrappedAnalyzer(string fieldName) => IsSystemField(fieldName) ? own : urdu;
}
