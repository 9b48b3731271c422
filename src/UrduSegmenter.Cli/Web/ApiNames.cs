using System.Text.Json;

namespace UrduSegmenter.Cli.Web;

/// <summary>What the API calls the values of an enum.</summary>
internal static class ApiNames
{
    public static Dictionary<string, T> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().ToDictionary(value => Of(value));

    public static string Of(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
