using System.Text.Json;
using System.Text.Json.Nodes;
using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Cli.Web;

/// <summary>Answers /api/translit.</summary>
internal static class TranslitApi
{
    // A new word takes up to a millisecond, so a short sentence takes a few.
    private const int LightLength = 100;

    private static readonly Dictionary<string, Script> Scripts = ApiNames.All<Script>();

    public static JsonArray Directions() =>
    [
        .. from source in Scripts
           from target in Scripts
           let methods = Transliterator.GetMethods(source.Value, target.Value)
           where methods.Count > 0
           select new JsonObject
           {
               ["from"] = source.Key,
               ["to"] = target.Key,
               ["methods"] = new JsonArray([.. methods]),
           },
    ];

    public static Job Transliterate(JsonElement body)
    {
        var fields = new RequestFields(body, "text", "from", "to", "top", "method", "keepEnglish");
        var transliterator = Choose(fields);
        var text = fields.Text("text", RequestLimits.TranslitLength);
        var top = fields.Count("top", 1, RequestLimits.Candidates);
        return new Job(text.Length > LightLength, cancellation => Answer.Of(new JsonObject
        {
            ["candidates"] = new JsonArray([.. transliterator.FindCandidates(text, top, cancellation).Select(JsonOf)]),
        }));
    }

    private static Transliterator Choose(RequestFields fields)
    {
        var (from, to) = (fields.Choice("from", Scripts), fields.Choice("to", Scripts));
        var methods = Transliterator.GetMethods(from, to);
        if (methods.Count == 0)
        {
            throw new RefusalException(
                $"There is no transliterator from {ApiNames.Of(from)} to {ApiNames.Of(to)}. "
                + "GET /api/info lists the directions.");
        }

        var method = fields.Choice("method", methods.ToDictionary(name => name), methods[0]);
        var options = new TransliterationOptions { Method = method, KeepEnglish = fields.Flag("keepEnglish") };
        try
        {
            return Transliterator.CreateWith(from, to, options);
        }
        catch (NotSupportedException error)
        {
            throw new RefusalException(error.Message);
        }
    }

    private static JsonObject JsonOf(Candidate candidate) => new()
    {
        ["text"] = candidate.Text,
        ["cost"] = double.IsFinite(candidate.Cost) ? Math.Round(candidate.Cost, 3) : null,
    };
}
