using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search.Similarities;
using Lucene.Net.Store;
using Lucene.Net.Util;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Search;

/// <summary>The settings that an index was built with, which every commit records.</summary>
/// <param name="TermRules">The version of the term rules.</param>
/// <param name="UserDictionary">The user dictionary's text; empty for none.</param>
internal sealed record IndexFormat(UrduTermRules TermRules = UrduTermRules.V1, string UserDictionary = "")
{
    public const LuceneVersion Lucene = LuceneVersion.LUCENE_48;
    public const string IdField = "id", TitleField = "title", TextField = "text", BodyField = "body";

    private const string Version = "1";
    private const string VersionKey = "urduseg.format";
    private const string TermRulesKey = "urduseg.termRules";
    private const string UserDictionaryKey = "urduseg.userDictionary";

    public static Similarity Similarity { get; } = new BM25Similarity();

    public static Document DocumentOf(TextRecord record) =>
    [
        new StringField(IdField, record.Id, Field.Store.YES),
        new StoredField(TitleField, record.Title),
        new StoredField(TextField, record.Text),
        new TextField(BodyField, record.Body, Field.Store.NO),
    ];

    /// <summary>Whether a folder holds a Lucene commit, ours or not.</summary>
    public static bool HasCommit(string path) =>
        System.IO.Directory.Exists(path)
        && System.IO.Directory.EnumerateFiles(path, IndexFileNames.SEGMENTS + "_*").Any();

    /// <summary>Opens the last commit of one of our indexes, or says why it cannot.</summary>
    public static (DirectoryReader Reader, IndexFormat Format) OpenCommit(FSDirectory directory, string path)
    {
        DirectoryReader reader;
        try
        {
            reader = DirectoryReader.Open(directory);
        }
        catch (Exception error) when (error is not (UnauthorizedAccessException or OutOfMemoryException))
        {
            // Lucene reports damage with many kinds of exception.
            throw Damaged(path, error);
        }

        try
        {
            return (reader, Read(reader.IndexCommit.UserData, path));
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    public static InputFormatException Damaged(string path, Exception cause) => new(
        path,
        0,
        $"the index is damaged, or another version of Lucene wrote it ({cause.Message}). "
        + "Index the documents again into a new folder.");

    public Dictionary<string, string> ToCommitData() =>
        new() { [VersionKey] = Version, [TermRulesKey] = TermRules.ToString(), [UserDictionaryKey] = UserDictionary };

    public UrduAnalyzer CreateAnalyzer(string name) => new(Lucene, new UrduAnalyzerOptions
    {
        TermRules = TermRules,
        UserDictionary = UserDictionary.Length == 0
            ? null
            : UrduSegmenter.UserDictionary.Parse(new StringReader(UserDictionary), name),
    });

    private static IndexFormat Read(IDictionary<string, string> data, string path)
    {
        if (!data.TryGetValue(VersionKey, out string? version))
        {
            throw new InputFormatException(
                path,
                0,
                "this Lucene index was made by another program, so urduseg leaves it alone. Name another folder.");
        }

        data.TryGetValue(TermRulesKey, out string? rulesName);
        data.TryGetValue(UserDictionaryKey, out string? dictionary);
        return version == Version && Enum.TryParse(rulesName, out UrduTermRules rules) && Enum.IsDefined(rules)
            ? new(rules, dictionary ?? "")
            : throw new InputFormatException(
                path,
                0,
                $"a later urduseg made this index (format {version}, term rules {rulesName}). "
                + "Update urduseg to open it.");
    }
}
