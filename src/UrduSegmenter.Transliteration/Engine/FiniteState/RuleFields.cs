using System.Globalization;

namespace UrduSegmenter.Transliteration.Engine.FiniteState;

/// <summary>Reads the fields of the rule tables in lexicons/.</summary>
internal static class RuleFields
{
    /// <summary>A side of a rule, where 0 stands for nothing.</summary>
    public static string Text(string field) => field == "0" ? "" : field;

    /// <summary>The cost in a row's last column, which may be left out.</summary>
    public static float Cost(string[] row, int column) =>
        column < row.Length ? float.Parse(row[column], CultureInfo.InvariantCulture) : 0;
}
