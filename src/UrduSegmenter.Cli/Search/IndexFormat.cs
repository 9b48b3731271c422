using Lucene.Net.Index;
using Lucene.Net.Search.Similarities;
using Lucene.Net.Util;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>The settings that an index was built with, which every commit records.</summary>
/// <param name="TermRules">The version of the term rules.</param>
/// <param name="UserDictionary">The user dictionary's text; empty for none.</param>
/// <param name="Model">The file name of the index's <see cref="StoredModel"/>; empty for the shipped one.</param>
internal sealed record IndexFormat(
    UrduTermRules TermRules = UrduTermRules.V1, string UserDictionary = "", string Model = "")
{
    public const LuceneVersion Lucene = LuceneVersion.LUCENE_48;

    /// <summary>The field that is searched: a document's title and text.</summary>
    public const string BodyField = "body";

    private const string VersionKey = "urduseg.format";
    private const string TermRulesKey = "urduseg.termRules";
    private const string UserDictionaryKey = "urduseg.userDictionary";
    private const string ModelKey = "urduseg.model";

    public static Similarity Similarity { get; } = new BM25Similarity();

    /// <summary>
    /// Format 2 adds later term rules and a model of the user's own. An index with neither is written as format 1, so
    /// that the first release can still open it.
    /// </summary>
    public int Version => TermRules == UrduTermRules.V1 && Model.Length == 0 ? 1 : 2;

    /// <summary>The settings of a reader's commit. A foreign or later index is refused.</summary>
    public static IndexFormat Of(DirectoryReader reader, string path)
    {
        IDictionary<string, string> data = reader.IndexCommit.UserData;
        if (!data.TryGetValue(VersionKey, out string? version))
        {
            throw new InputFormatException(
                path,
                0,
                "this Lucene index was made by another program, so urduseg leaves it alone. Name another folder.");
        }

        data.TryGetValue(TermRulesKey, out string? rulesName);
        data.TryGetValue(UserDictionaryKey, out string? dictionary);
        data.TryGetValue(ModelKey, out string? model);
        return version is "1" or "2" && Enum.TryParse(rulesName, out UrduTermRules rules) && Enum.IsDefined(rules)
            ? new(rules, dictionary ?? "", model ?? "")
            : throw new InputFormatException(
                path,
                0,
                $"a later urduseg made this index (format {version}, term rules {rulesName}). "
                + "Update urduseg to open it.");
    }

    public Dictionary<string, string> ToCommitData() => new()
    {
        [VersionKey] = $"{Version}",
        [TermRulesKey] = TermRules.ToString(),
        [UserDictionaryKey] = UserDictionary,
        [ModelKey] = Model,
    };

    /// <param name="path">The index's folder, which holds any model and is named in errors.</param>
    public UrduAnalyzer CreateAnalyzer(string path) => new(Lucene, new UrduAnalyzerOptions
    {
        TermRules = TermRules,
        Segmenter = Model.Length == 0 ? null : new(new() { Model = StoredModel.Load(path, Model) }),
        UserDictionary = UserDictionary.Length == 0
            ? null
            : UrduSegmenter.UserDictionary.Parse(new StringReader(UserDictionary), path),
    });
}
