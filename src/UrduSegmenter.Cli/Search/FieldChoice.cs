using UrduSegmenter.Cli.Records;

namespace UrduSegmenter.Cli.Search;

/// <summary>The fields that hold a record's id, title and text: those that the user named, or the usual ones.</summary>
/// <param name="Texts">The names from <c>--field</c>.</param>
/// <param name="Id">The name from <c>--id-field</c>.</param>
/// <param name="Title">The name from <c>--title-field</c>.</param>
internal sealed record FieldChoice(string[] Texts, string? Id = null, string? Title = null)
{
    public const int MaxIdLength = 4096;

    private const int MaxNamesListed = 30;

    private static readonly string[] UsualIds = ["_id", "id", "docid", "doc_id"];
    private static readonly string[] UsualTitles = ["title", "headline"];
    private static readonly string[] UsualTexts = ["text", "content", "contents", "body"];

    /// <summary>The names of which a table's header should have one.</summary>
    public string[] Expected => Texts.Length > 0 ? Texts : [.. UsualTexts, .. TitleNames];

    /// <summary>Every name that the user gave.</summary>
    public IEnumerable<string> Named => Texts.Concat(new[] { Id, Title }.OfType<string>());

    private string[] IdNames => Id is null ? UsualIds : [Id];

    private string[] TitleNames => Title is null ? UsualTitles : [Title];

    /// <summary>Names for a message.</summary>
    public static string List(IEnumerable<string> names)
    {
        string[] quoted = [.. names.Take(MaxNamesListed + 1).Select(name => $"\"{Printable.Of(name)}\"")];
        return quoted.Length == 0 ? "none"
            : string.Join(", ", quoted.Take(MaxNamesListed)) + (quoted.Length > MaxNamesListed ? " and more" : "");
    }

    /// <summary>The record's id, or null if it has none.</summary>
    public string? IdOf(Record record)
    {
        string? id = FirstOf(record, IdNames)?.Trim();
        return id?.Length > MaxIdLength
            ? throw record.Error($"the id is longer than the limit of {MaxIdLength:N0} characters.")
            : id;
    }

    public string TitleOf(Record record) => FirstOf(record, TitleNames) ?? "";

    /// <summary>The named fields' text. With none named, "text"; failing that, all the other usual fields.</summary>
    public string TextOf(Record record) =>
        (Texts.Length == 0 ? FirstOf(record, UsualTexts.AsSpan(..1)) : null)
        ?? string.Join('\n', (Texts.Length > 0 ? Texts : UsualTexts).Select(name => record[name]).Where(HasText));

    /// <summary>Whether it is known which of the record's fields would hold its text, even if that is empty.</summary>
    public bool KnowsText(Record record) => Texts.Length > 0 || Array.Exists(UsualTexts, record.Has);

    /// <summary>Whether the record has a value beside its id and title, which may be its text.</summary>
    public bool HasOtherValue(Record record) => record.Names
        .Except([.. IdNames, .. TitleNames], StringComparer.OrdinalIgnoreCase)
        .Any(name => HasText(record[name]));

    private static bool HasText(string? value) => !string.IsNullOrWhiteSpace(value);

    private static string? FirstOf(Record record, ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            if (record[name] is string value && HasText(value))
            {
                return value;
            }
        }

        return null;
    }
}
