using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace UrduSegmenter.Evaluation;

/// <summary>Writes an evaluation for programs. Figures are in percent, and not rounded.</summary>
internal static class JsonReport
{
    private const int MistakesListed = 100;

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(EvaluationReport report, TextWriter output)
    {
        var json = new JsonObject
        {
            ["gold"] = report.Setting.Gold,
            ["system"] = report.Setting.System,
            ["input"] = report.Setting.Input,
            ["closed-vocabulary"] = report.Setting.IsClosedVocabulary,
            ["sentences"] = report.Lines.Count,
        };
        foreach (var (name, measure) in report.Scores.Measures)
        {
            json[name] = new JsonObject
            {
                ["precision"] = measure.Precision,
                ["recall"] = measure.Recall,
                ["f1"] = measure.F1,
                ["correct"] = measure.Correct,
                ["predicted"] = measure.Predicted,
                ["gold"] = measure.Gold,
            };
        }

        if (report.Scores.Repair is { } repair)
        {
            json["restored"] = repair.RestoredPercent;
            json["false-spaces"] = repair.FalsePerThousandWords;
        }

        json["errors-by-kind"] = new JsonObject(report.MistakesByKind
            .Select(group => KeyValuePair.Create(Mistake.NameOf(group.Kind), (JsonNode?)group.Count)));
        json["errors"] = new JsonArray([.. report.CommonMistakes.Take(MistakesListed).Select(mistake => new JsonObject
        {
            ["kind"] = Mistake.NameOf(mistake.Kind),
            ["gold"] = mistake.Gold,
            ["predicted"] = mistake.Predicted,
            ["count"] = mistake.Count,
            ["first-line"] = mistake.FirstLine,
        })]);
        output.WriteLine(json.ToJsonString(Readable));
    }
}
