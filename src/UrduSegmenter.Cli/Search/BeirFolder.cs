using System.Text;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Records;
using UrduSegmenter.Evaluation.Search;

namespace UrduSegmenter.Cli.Search;

/// <summary>A test collection in BEIR's layout. Any of its files may be gzipped.</summary>
internal sealed class BeirFolder(string folder, Terminal terminal, Encoding? encoding)
{
    /// <summary>The documents. Of two with one id the later stays, as in an index.</summary>
    public List<TextRecord> ReadDocuments()
    {
        var file = new DocumentFile(Find(null, "corpus.jsonl"), IsNamed: true);
        var reader = new DocumentReader(new([]), InputFormat.JsonLines, encoding);
        using InputSource input = reader.Open(file, terminal);
        var documents = new OrderedDictionary<string, TextRecord>();
        foreach (TextRecord document in reader.Read(input, file))
        {
            documents[document.Id] = document;
        }

        return documents.Count > 0
            ? [.. documents.Values]
            : throw new InputFormatException(input.Name, 0, "there are no documents.");
    }

    /// <summary>The queries that have a relevant document.</summary>
    public List<JudgedQuery> ReadQueries(string? queriesPath, string? judgmentsPath)
    {
        queriesPath = Find(queriesPath, "queries.jsonl");
        string queriesName = InputFile.NameOf(queriesPath);
        List<TextRecord> queries = QueryFile.Read(queriesPath, terminal, encoding);
        using var judgments = InputFile.Open(
            Find(judgmentsPath, "qrels.tsv", "qrels/test.tsv", "qrels/dev.tsv"), terminal, encoding);
        Dictionary<string, Dictionary<string, int>> grades = Judgments.Read(LinesOf(judgments), judgments.Name);
        List<JudgedQuery> judged = [.. queries
            .Where(query => grades.ContainsKey(query.Id))
            .Select(query => new JudgedQuery(query.Body, grades[query.Id]))];
        if (judged.Count == 0)
        {
            throw new InputFormatException(
                judgments.Name, 0, $"no query of {queriesName} has a relevant document here.");
        }

        if (judged.Count < grades.Count)
        {
            terminal.Note(
                $"{queriesName} lacks {grades.Count - judged.Count:N0} of the judged queries. They are not scored.");
        }

        return judged;
    }

    /// <summary>Warns of judgments whose ids match no document, which would pass for a poor ranking.</summary>
    public void NoteMissingDocuments(List<JudgedQuery> queries, List<TextRecord> documents)
    {
        string[] missing =
            [.. queries.SelectMany(query => query.Grades.Where(grade => grade.Value > 0), (_, grade) => grade.Key)
                .Except(documents.Select(document => document.Id))];
        if (missing.Length > 0)
        {
            terminal.Note(
                $"the corpus lacks {missing.Length:N0} of the relevant documents, such as \"{missing[0]}\". "
                + "They count as not found.");
        }
    }

    private static IEnumerable<string> LinesOf(InputFile input)
    {
        while (input.ReadLine() is string line)
        {
            yield return line;
        }
    }

    // A name that the user gave is looked for where they are, then in the folder.
    private string Find(string? given, params string[] names)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputFormatException(folder, 0, "no such folder.");
        }

        return given is not null
            ? (!Path.Exists(given) && File.Exists(Path.Combine(folder, given)) ? Path.Combine(folder, given) : given)
            : names.SelectMany(name => (string[])[name, name + ".gz"]).Select(name => Path.Combine(folder, name))
                .FirstOrDefault(File.Exists)
            ?? throw new InputFormatException(
                folder,
                0,
                $"there is no {names[0]}. A BEIR folder holds corpus.jsonl, queries.jsonl, "
                + "and qrels.tsv or qrels/test.tsv.");
    }
}
