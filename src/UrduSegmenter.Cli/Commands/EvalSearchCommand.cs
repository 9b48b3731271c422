using System.CommandLine;
using System.Text.Json.Nodes;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Cli.Search;
using UrduSegmenter.Evaluation.Search;
using UrduSegmenter.Lucene;

namespace UrduSegmenter.Cli.Commands;

internal static class EvalSearchCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("FOLDER")
        {
            Description = "A collection in BEIR's layout: corpus.jsonl, queries.jsonl and qrels.tsv.",
        };
        var queriesPath = new Option<string>("--queries")
        {
            Description = "Other queries than queries.jsonl.",
            HelpName = "FILE",
        };
        var judgmentsPath = new Option<string>("--qrels")
        {
            Description = "Other judgments than qrels.tsv or qrels/test.tsv.",
            HelpName = "FILE",
        };
        var glued = new Option<bool>("--glued")
        {
            Description = "First remove the documents' spaces after non-joining letters.",
        };
        var analyzer =
            CommonOptions.Choice("--analyzer", "The analyzer to score.", ["all", .. SearchEvaluation.Analyzers]);
        var termRules = new TermRulesOption("The Urdu analyzer's term rules. The default is the newest.");
        var json = new Option<bool>("--json") { Description = "Write the figures as JSON." };
        var encoding = CommonOptions.Encoding();
        var outputPath = CommonOptions.Output();
        var command = new Command("eval-search", "Score search on a test collection, beside Lucene's stock analyzers.")
        {
            folder, queriesPath, judgmentsPath, glued, analyzer, termRules, json, encoding, outputPath,
        };
        command.AddHelp(
            formats: "Reads a folder in BEIR's layout, gzipped or not. Writes a table, or JSON with each index's size.",
            "urduseg eval-search my-collection",
            "urduseg eval-search my-collection --analyzer urdu --term-rules v1 --json");
        command.SetAction(parsed =>
        {
            UrduTermRules rules = termRules.Read(parsed) ?? TermRulesOption.Newest;
            string path = CommonOptions.CheckPaths([parsed.GetRequiredValue(folder)])[0];
            var collection = new BeirFolder(path, terminal, CommonOptions.ParseEncoding(parsed.GetValue(encoding)));
            List<JudgedQuery> queries =
                collection.ReadQueries(parsed.GetValue(queriesPath), parsed.GetValue(judgmentsPath));
            List<TextRecord> documents = collection.ReadDocuments();
            collection.NoteMissingDocuments(queries, documents);
            if (parsed.GetValue(glued))
            {
                documents = documents.ConvertAll(
                    document => new TextRecord(document.Id, GluedText.Of(document.Title), GluedText.Of(document.Text)));
            }

            using var output = OutputFile.Open(parsed.GetValue(outputPath), terminal);
            var evaluation = new SearchEvaluation(documents, queries, rules, terminal);
            string chosen = parsed.GetRequiredValue(analyzer);
            EvaluationRow[] rows = [.. SearchEvaluation.Analyzers.Where(name => chosen == "all" || chosen == name)
                .SelectMany(evaluation.Run)];
            terminal.ClearProgress();
            output.Writer.WriteLine(parsed.GetValue(json)
                ? Json(documents.Count, queries.Count, rows)
                : Table(documents.Count, queries.Count, rows));
            output.Commit();
        });
        return command;
    }

    private static string Table(int documents, int queries, EvaluationRow[] rows) => string.Join('\n',
    [
        $"{documents:N0} documents, {queries:N0} queries",
        "analyzer  parser  MRR@10  nDCG@10  recall@100",
        .. rows.Select(row => $"{row.Analyzer,-8}  {row.Parser,-6}  {row.Scores.MrrAt10,6:F4}  "
            + $"{row.Scores.NdcgAt10,7:F4}  {row.Scores.RecallAt100,10:F4}"),
    ]);

    private static string Json(int documents, int queries, EvaluationRow[] rows) => new JsonObject
    {
        ["documents"] = documents,
        ["queries"] = queries,
        ["results"] = new JsonArray([.. rows.Select(row => new JsonObject
        {
            ["analyzer"] = row.Analyzer,
            ["parser"] = row.Parser,
            ["mrr@10"] = row.Scores.MrrAt10,
            ["ndcg@10"] = row.Scores.NdcgAt10,
            ["recall@100"] = row.Scores.RecallAt100,
            ["indexBytes"] = row.IndexBytes,
        })]),
    }.ToJsonString();
}
