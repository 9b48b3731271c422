using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace UrduSegmenter.Cli.Records.Office;

/// <summary>Streams the paragraphs of a .docx file's body, its tables and text boxes included.</summary>
internal static class WordDocument
{
    public static IEnumerable<string> ReadParagraphs(Stream bytes, string name)
    {
        using var archive = Guard(name, () => OfficeArchive.Open(bytes, name));
        using var xml = Guard(name, () => XmlReader.Create(OpenBody(archive), new() { CloseInput = true }));

        // A text box's paragraphs lie inside another paragraph, so several can be open.
        var open = new Stack<StringBuilder>();
        while (Guard(name, () => ReadParagraph(xml, open, name)) is { } paragraph)
        {
            yield return paragraph;
        }
    }

    private static Stream OpenBody(ZipArchive archive)
    {
        using var relationships = archive.GetEntry("_rels/.rels")?.Open();
        var target = relationships is null ? null : XElement.Load(relationships).Elements()
            .FirstOrDefault(link => link.Attribute("Type")?.Value.Split('/')[^1] == "officeDocument")
            ?.Attribute("Target")?.Value.TrimStart('/');
        var body = target?.Split('/')[0] is "xl" or "ppt" ? null : archive.GetEntry(target ?? "word/document.xml");
        return body?.Open() ?? throw new InvalidDataException("it holds no Word document.");
    }

    private static string? ReadParagraph(XmlReader xml, Stack<StringBuilder> open, string name)
    {
        while (!xml.EOF)
        {
            var element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : null;

            // Settings, deleted and moved-away text, and the second copy of a text box that is kept for older readers.
            if (element is "pPr" or "del" or "moveFrom" or "Fallback")
            {
                xml.Skip();
            }
            else if (element == "t" && open.TryPeek(out var paragraph))
            {
                if (paragraph.Append(xml.ReadElementContentAsString()).Length > RecordLimits.MaxLength)
                {
                    throw new InputFormatException(name, 0, RecordLimits.TooLong("a paragraph"));
                }
            }
            else
            {
                if (element == "p")
                {
                    open.Push(new StringBuilder());
                }
                else if (open.TryPeek(out var current))
                {
                    current.Append(CharacterOf(element));
                }

                var ends = xml.LocalName == "p" && (xml.IsEmptyElement || xml.NodeType == XmlNodeType.EndElement);
                xml.Read();
                if (ends)
                {
                    return open.Pop().ToString();
                }
            }
        }

        return null;
    }

    private static string CharacterOf(string? element) => element switch
    {
        "tab" => "\t",
        "br" or "cr" => "\n",
        "noBreakHyphen" => "-",
        _ => "",
    };

    private static T Guard<T>(string name, Func<T> read) => BinaryInput.Guard(name, "docx", read);
}
