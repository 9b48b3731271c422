using UrduSegmenter.Transliteration.Hindi;
using UrduSegmenter.Transliteration.Persian;
using UrduSegmenter.Transliteration.Roman;
using UrduSegmenter.Transliteration.Tafseer;
using UrduSegmenter.Transliteration.Turf;

namespace UrduSegmenter.Transliteration;

/// <summary>Every direction and method that the package offers.</summary>
internal static class Directions
{
    // A direction's first method is its default.
    private static readonly Direction[] All =
    [
        // Roman Urdu
        new(Script.Roman, Script.Urdu, "learned", () => new RomanToUrduTransliterator()),
        new(Script.Roman, Script.Urdu, "tafseer", () => new TafseerTransliterator()),
        new(Script.Urdu, Script.Roman, "learned", () => new UrduToRomanTransliterator()),

        // TURF and Persian
        new(Script.Urdu, Script.Turf, "finite-state", () => new UrduToTurf()),
        new(Script.Turf, Script.Urdu, "finite-state", () => new TurfToUrdu()),
        new(Script.Persian, Script.Dabire, "combined", () => new PersianToDabire(PersianMethod.Combined)),
        new(Script.Persian, Script.Dabire, "finite-state", () => new PersianToDabire(PersianMethod.FiniteState)),
        new(Script.Persian, Script.Dabire, "statistical", () => new PersianToDabire(PersianMethod.Statistical)),
        new(Script.Dabire, Script.Persian, "combined", () => new DabireToPersian(PersianMethod.Combined)),
        new(Script.Dabire, Script.Persian, "finite-state", () => new DabireToPersian(PersianMethod.FiniteState)),

        // Hindi
        new(Script.Hindi, Script.Dhvani, "learned", () => new HindiToDhvani(InherentVowelModel.Default)),
        new(Script.Hindi, Script.Dhvani, "dhvani", () => new HindiToDhvani(Pronouncer.Published)),
        new(Script.Hindi, Script.Roman, "learned", () => new HindiToRoman()),
        new(Script.Hindi, Script.Urdu, "learned", () => new HindiToUrdu()),
    ];

    private static readonly Lazy<Transliterator> EnglishKeeper =
        new(() => new RomanToUrduTransliterator(keepsEnglish: true));

    public static IReadOnlyList<string> GetMethods(Script from, Script to) =>
        [.. All.Where(d => d.From == from && d.To == to).Select(d => d.Method)];

    public static Transliterator Create(Script from, Script to, string? method)
    {
        Direction[] methods = [.. All.Where(d => d.From == from && d.To == to)];
        if (methods.Length == 0)
        {
            string known = string.Join(", ", All.Select(d => Describe(d.From, d.To)).Distinct());
            throw new NotSupportedException(
                $"There is no transliterator from {Describe(from, to)}. The directions are: {known}.");
        }

        method ??= methods[0].Method;
        Direction chosen = methods.FirstOrDefault(d => d.Method.Equals(method, StringComparison.OrdinalIgnoreCase))
            ?? throw new NotSupportedException(
                $"There is no method '{method}' from {Describe(from, to)}. "
                + $"The methods are: {string.Join(", ", GetMethods(from, to))}.");
        return chosen.Instance.Value;
    }

    /// <summary>A direction's default method with empty caches, for measuring new words.</summary>
    public static Transliterator CreateUnshared(Script from, Script to) =>
        All.First(d => d.From == from && d.To == to).Create();

    public static Transliterator KeepingEnglish(Transliterator plain) => plain is RomanToUrduTransliterator
        ? EnglishKeeper.Value
        : throw new NotSupportedException("Only the learned method from roman to urdu can keep English words.");

    private static string Describe(Script from, Script to) => $"{from} to {to}".ToLowerInvariant();

    private sealed record Direction(Script From, Script To, string Method, Func<Transliterator> Create)
    {
        public Lazy<Transliterator> Instance { get; } = new(Create);
    }
}
