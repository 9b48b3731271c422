using System.Text.Json.Nodes;

namespace UrduSegmenter.Evaluation.Tables;

/// <summary>How well the segmenter and the search know a word's forms, by a treebank's lemmas.</summary>
internal static class LemmaMeasures
{
    /// <summary>The share of nouns, verbs and adjectives that get the treebank's lemma in their sentence.</summary>
    public static Measurement Lemmas(Subject subject)
    {
        var sentences = ReadSentences(subject);
        var output = subject.Filter(
            sentences.Select(sentence => string.Join(' ', sentence.Select(word => word.Form))),
            "segment", "--format", "jsonl", "--skip", "all", "--lemmas");
        var (scored, errors) = (0, new List<string>());
        foreach (var (sentence, line) in sentences.Zip(output))
        {
            var tokens = JsonNode.Parse(line)!["tokens"]!.AsArray().OfType<JsonNode>().ToList();
            var start = 0;
            foreach (var (form, lemma) in sentence)
            {
                var end = start + form.Length;
                if (lemma.Length > 0)
                {
                    scored++;
                    var found = LemmasOf(tokens.FindAll(token => start <= StartOf(token) && StartOf(token) < end));
                    if (!found.Contains(lemma))
                    {
                        errors.Add($"{form}: {found.FirstOrDefault()} for {lemma}");
                    }
                }

                start = end + 1;
            }
        }

        var right = 100.0 * (scored - errors.Count) / scored;
        return new([new("lemmas", right, "Nouns, verbs and adjectives with the gold's lemma, in percent")], errors);
    }

    /// <summary>Indexes each form as a document, and searches for each lemma.</summary>
    public static Measurement Forms(Subject subject)
    {
        GoldWord[] words =
        [
            .. ReadSentences(subject).SelectMany(sentence => sentence).Where(word => word.Lemma.Length > 0)
                .Select(word => word with { Form = PlainSpelling.Of(word.Form) }).Distinct(),
        ];
        var hits = Search(subject, words.Select(word => word.Form), words.Select(word => word.Lemma));
        var inflected = words.Where(word => word.Form != word.Lemma).ToList();
        var missed = inflected.Except(hits).Select(word => $"{word.Lemma} misses {word.Form}").ToList();
        var strangers = hits.Except(words).Where(hit => hit.Form != hit.Lemma)
            .Select(hit => $"{hit.Lemma} finds {hit.Form}").ToList();
        Figure[] figures =
        [
            new(
                "forms-found",
                100.0 * (inflected.Count - missed.Count) / inflected.Count,
                "Inflected forms that a search for their lemma finds, in percent"),
            new("strangers", 100.0 * strangers.Count / hits.Count, "Hits that belong to another lemma, in percent"),
        ];
        return new(figures, [.. missed, .. strangers]);
    }

    private static int StartOf(JsonNode token) => (int)token["start"]!;

    // Where the segmenter cut one of the treebank's words, the inflection may be on its last piece or on its first.
    private static string[] LemmasOf(List<JsonNode> pieces)
    {
        if (pieces is [])
        {
            return [];
        }

        var lead = string.Concat(pieces[..^1].Select(piece => (string?)piece["normalized"]));
        return [PlainSpelling.Of($"{lead}{pieces[^1]["lemma"]}"), PlainSpelling.Of($"{pieces[0]["lemma"]}")];
    }

    /// <summary>Each pair of a form and a lemma that finds it.</summary>
    private static HashSet<GoldWord> Search(Subject subject, IEnumerable<string> forms, IEnumerable<string> lemmas)
    {
        var folder = Directory.CreateTempSubdirectory("urduseg-forms-");
        string Write(string name, IEnumerable<string> words)
        {
            var path = Path.Combine(folder.FullName, name);
            var records = words.Distinct().Select(word => new JsonObject { ["_id"] = word, ["text"] = word });
            File.WriteAllLines(path, records.Select(record => record.ToJsonString()));
            return path;
        }

        try
        {
            var index = Path.Combine(folder.FullName, "index");
            subject.Run(["index", index, Write("forms.jsonl", forms)]);
            var rows = subject.Run(
                ["search", index, "--queries", Write("lemmas.jsonl", lemmas), "--format", "trec", "--top", "100"]);

            // A TREC row starts with the query's id, "Q0" and the document's id.
            return [.. rows.Select(row => row.Split(' ')).Select(cells => new GoldWord(cells[2], cells[0]))];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static List<List<GoldWord>> ReadSentences(Subject subject)
    {
        List<List<GoldWord>> sentences = [[]];
        foreach (var line in subject.Lines("dev/lemmas.tsv"))
        {
            if (line.Split('\t') is [var form, var lemma])
            {
                sentences[^1].Add(new GoldWord(form, lemma));
            }
            else
            {
                sentences.Add([]);
            }
        }

        return sentences.FindAll(sentence => sentence.Count > 0);
    }

    /// <summary>The lemma is empty for a word that is no noun, verb or adjective.</summary>
    private sealed record GoldWord(string Form, string Lemma);
}
