namespace UrduSegmenter.Transliteration;

/// <summary>Every direction and method that the package offers.</summary>
internal static class Directions
{
    // A direction's first method is its default.
    private static readonly Direction[] All =
    [
        // Roman Urdu
        new(Script.Roman, Script.Urdu, "learned", () => new Roman.RomanToUrduTransliterator()),
        new(Script.Roman, Script.Urdu, "tafseer", () => new Tafseer.TafseerTransliterator()),
        new(Script.Urdu, Script.Roman, "learned", () => new Roman.UrduToRomanTransliterator()),

        // TURF and Persian
        new(Script.Urdu, Script.Turf, "finite-state", () => new Turf.UrduToTurf()),
        new(Script.Turf, Script.Urdu, "finite-state", () => new Turf.TurfToUrdu()),
        new(Script.Persian, Script.Dabire, "combined", () => new Persian.PersianToDabire(Persian.PersianMethod.Combined)),
        new(Script.Persian, Script.Dabire, "finite-state", () => new Persian.PersianToDabire(Persian.PersianMethod.FiniteState)),
        new(Script.Persian, Script.Dabire, "statistical", () => new Persian.PersianToDabire(Persian.PersianMethod.Statistical)),
        new(Script.Dabire, Script.Persian, "combined", () => new Persian.DabireToPersian(Persian.PersianMethod.Combined)),
        new(Script.Dabire, Script.Persian, "finite-state", () => new Persian.DabireToPersian(Persian.PersianMethod.FiniteState)),

        // Hindi
        new(Script.Hindi, Script.Dhvani, "learned", () => new Hindi.HindiToDhvani(Hindi.InherentVowelModel.Default)),
        new(Script.Hindi, Script.Dhvani, "dhvani", () => new Hindi.HindiToDhvani(Hindi.Pronouncer.Published)),
        new(Script.Hindi, Script.Roman, "learned", () => new Hindi.HindiToRoman()),
        new(Script.Hindi, Script.Urdu, "learned", () => new Hindi.HindiToUrdu()),
    ];

    public static IReadOnlyList<string> GetMethods(Script from, Script to) =>
        [.. All.Where(d => d.From == from && d.To == to).Select(d => d.Method)];

    public static Transliterator Create(Script from, Script to, string? method)
    {
        Direction[] methods = [.. All.Where(d => d.From == from && d.To == to)];
        if (methods.Length == 0)
        {
            string known = string.Join(", ", All.Select(d => Describe(d.From, d.To)).Distinct());
            throw new NotSupportedException($"There is no transliterator from {Describe(from, to)}. The directions are: {known}.");
        }

        Direction chosen = methods.FirstOrDefault(d => method is null || d.Method.Equals(method, StringComparison.OrdinalIgnoreCase))
            ?? throw new NotSupportedException(
                $"There is no method '{method}' from {Describe(from, to)}. The methods are: {string.Join(", ", GetMethods(from, to))}.");
        return chosen.Instance.Value;
    }

    private static string Describe(Script from, Script to) => $"{from} to {to}".ToLowerInvariant();

    private sealed record Direction(Script From, Script To, string Method, Func<Transliterator> Create)
    {
        public Lazy<Transliterator> Instance { get; } = new(Create);
    }
}
