using System.CommandLine;
using System.Text;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli.Search;

/// <summary><c>--user-dict</c> as text, which is how an index keeps it.</summary>
internal sealed class UserDictionaryOption : Option<string>
{
    public UserDictionaryOption()
        : base("--user-dict")
    {
        Description = "Words to keep whole and compounds to join, one a line.";
        HelpName = "FILE";
    }

    /// <summary>The dictionary's checked text, or null if none was named.</summary>
    public string? Read(ParseResult parsed, Terminal terminal, Encoding? encoding)
    {
        if (parsed.GetValue(this) is not string path)
        {
            return null;
        }

        string[] lines = [.. InputFile.ReadLines(path, terminal, encoding).Select(line => line.Trim())];
        UserDictionary.Parse(new StringReader(string.Join('\n', lines)), path);
        return string.Join('\n', lines.Where(line => line.Length > 0));
    }
}
