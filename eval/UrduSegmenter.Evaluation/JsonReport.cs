using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace UrduSegmenter.Evaluation;

/// <summary>Writes an evaluation for programs. Figures are in percent, and not rounded.</summary>
internal static class JsonReport
{
    private const int MistakesListed = 100;

    private static readonly JsonWriterOptions Readable = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(EvaluationReport report)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, Readable))
        {
            json.WriteStartObject();
            WriteSetting(report.Setting, json);
            WriteFigures(report, json);
            WriteComparison(report, json);
            WriteMistakes(report, json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static void WriteSetting(EvaluationSetting setting, Utf8JsonWriter json)
    {
        json.WriteString("gold", setting.Gold.Name);
        json.WriteString("system", setting.System);
        json.WriteString("input", setting.Input);
        json.WriteBoolean("closed-vocabulary", setting.IsClosedVocabulary);
        json.WriteNumber("sentences", setting.Gold.SentenceCount);
        json.WriteStartArray("notes");
        foreach (var note in setting.Notes())
        {
            json.WriteStringValue(note);
        }

        json.WriteEndArray();
    }

    private static void WriteFigures(EvaluationReport report, Utf8JsonWriter json)
    {
        foreach (var (name, measure) in report.Scores.Measures)
        {
            json.WriteStartObject(name);
            json.WriteNumber("precision", measure.Precision);
            json.WriteNumber("recall", measure.Recall);
            json.WriteNumber("f1", measure.F1);
            json.WriteNumber("correct", measure.Correct);
            json.WriteNumber("predicted", measure.Predicted);
            json.WriteNumber("gold", measure.Gold);
            json.WriteEndObject();
        }

        if (report.Scores.Repair is { } repair)
        {
            json.WriteNumber(Scores.RestoredName, repair.RestoredPercent);
            json.WriteNumber(Scores.FalseSpacesName, repair.FalsePerThousandWords);
        }

        json.WriteStartObject("intervals");
        foreach (var estimate in report.Estimates)
        {
            WriteInterval(estimate.Name, estimate.Interval, json);
        }

        json.WriteEndObject();
    }

    private static void WriteComparison(EvaluationReport report, Utf8JsonWriter json)
    {
        if (report.Setting.Against is null)
        {
            return;
        }

        json.WriteStartObject("against");
        json.WriteString("system", report.Setting.Against);
        foreach (var (name, value, _, difference) in report.Estimates)
        {
            json.WriteStartObject(name);
            json.WriteNumber("other", value - difference!.Value);
            json.WriteNumber("difference", difference.Value);
            WriteInterval("interval", difference.Interval, json);
            json.WriteNumber("p", difference.PValue);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static void WriteInterval(string name, (double Low, double High) interval, Utf8JsonWriter json)
    {
        json.WriteStartArray(name);
        json.WriteNumberValue(interval.Low);
        json.WriteNumberValue(interval.High);
        json.WriteEndArray();
    }

    private static void WriteMistakes(EvaluationReport report, Utf8JsonWriter json)
    {
        json.WriteStartObject("errors-by-kind");
        foreach (var (kind, count) in report.MistakesByKind)
        {
            json.WriteNumber(Mistake.NameOf(kind), count);
        }

        json.WriteEndObject();
        json.WriteStartArray("errors");
        foreach (var mistake in report.CommonMistakes.Take(MistakesListed))
        {
            json.WriteStartObject();
            json.WriteString("kind", Mistake.NameOf(mistake.Kind));
            json.WriteString("gold", mistake.Gold);
            json.WriteString("predicted", mistake.Predicted);
            json.WriteNumber("count", mistake.Count);
            json.WriteNumber("first-line", mistake.FirstLine);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
