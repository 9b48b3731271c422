using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Turf;

/// <summary>The phonotactic filters of lexicons/turf/filters.tsv.</summary>
internal static class TurfFilters
{
    public static SequenceFilter Phonotactics { get; } = Read();

    private static SequenceFilter Read()
    {
        var sets = new Dictionary<string, string> { ["EDGE"] = SequenceFilter.Edge.ToString() };
        var forbidden = new List<string[]>();
        foreach (string[] row in Resources.ReadRows("turf.filters.tsv"))
        {
            if (row[0].Split(" = ") is [string name, string members])
            {
                sets[name] = SymbolsOf(members);
            }
            else
            {
                forbidden.Add([.. row.Select(SymbolsOf)]);
            }
        }

        return new SequenceFilter(forbidden, unseen: SymbolsOf("H"));

        string SymbolsOf(string place) => place.Split(' ').Aggregate("", (symbols, name) => name[0] == '!'
            ? symbols.Replace(SymbolsOf(name[1..]), "", StringComparison.Ordinal)
            : symbols + (sets.GetValueOrDefault(name) ?? TurfScheme.SymbolOf(name).ToString()));
    }
}
