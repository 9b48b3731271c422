using UrduSegmenter.Text;
using UrduSegmenter.Training.Engine;
using UrduSegmenter.Transliteration;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Persian;

namespace UrduSegmenter.Training.Persian;

/// <summary>Finds the past and present stems of verbs, with their vowels.</summary>
internal static class VerbStems
{
    // The most, in nats, that a listed irregular verb costs.
    private const float IrregularCost = 8;

    // The extra cost of a regular or causative stem that is only derived from another verb.
    private const float CausativeCost = 3;

    private static readonly Morpheme Infinitive = new($"{UrduChars.Noon}", "an");
    private static readonly Morpheme Causative = new($"{UrduChars.Alef}{UrduChars.Noon}", "ân");
    private static readonly Morpheme D = new($"{UrduChars.Dal}", "d");
    private static readonly Morpheme Id = new($"{UrduChars.Ye}{UrduChars.Dal}", "id");

    /// <param name="data">The training data.</param>
    /// <param name="readings">Words with known readings, infinitives among them.</param>
    /// <param name="sounds">Reads the stems that no list has.</param>
    /// <param name="costOf">A word's cost by its frequency.</param>
    public static IEnumerable<Stem> Derive(
        TrainingData data, Dictionary<string, List<Morpheme>> readings, SoundModel sounds, Func<string, float> costOf)
    {
        float CostOf(Morpheme past) =>
            Math.Min(costOf(past.Persian + Infinitive.Persian), costOf(past.Persian + UrduChars.ArabicHeh) + 1) - 2;

        List<(Morpheme Past, Morpheme Present, float Cost)> verbs =
            [.. TrainerLists.ReadRows("persian.verbs.tsv")
                .Select(row => (new Morpheme(row[0], row[1]), new Morpheme(row[2], row[3]), 0f))];

        // Of verbs that share a stem's spelling, the one listed first is the likelier.
        int Rivals(int index) => verbs.Take(index).Count(other =>
            other.Past.Persian == verbs[index].Past.Persian || other.Present.Persian == verbs[index].Present.Persian);
        verbs = [.. verbs.Select((verb, i) =>
            verb with { Cost = Math.Min(IrregularCost, CostOf(verb.Past)) + Rivals(i) })];
        HashSet<string> irregular = [.. verbs.Select(verb => verb.Past.Persian)];
        ILookup<string, Morpheme> knownPresents = verbs.ToLookup(verb => verb.Present.Persian, verb => verb.Present);

        ILookup<string, string> listed = data.ReadRows("train/persian/verbs.txt", 2, '#')
            .Where(row => row.All(Pronunciations.IsWord))
            .ToLookup(row => row[0], row => row[1]);
        IEnumerable<string> pronounced = readings.Values.SelectMany(list => list)
            .Select(word => Without(word, Infinitive))
            .OfType<Morpheme>()
            .Where(past => Without(past, Id) is not null || Without(past, Causative + D) is not null)
            .Select(past => past.Persian);
        foreach (string spelling in listed.Select(verb => verb.Key).Union(pronounced).Except(irregular))
        {
            Morpheme past = readings.GetValueOrDefault(spelling + Infinitive.Persian)
                ?.Select(word => Without(word, Infinitive)).FirstOrDefault(stem => stem is not null)
                ?? FromParts(spelling, knownPresents, readings) ?? Guess(spelling, sounds);
            Morpheme? regular = Without(past, Id) ?? Without(past, D);
            IEnumerable<string> presents = listed[spelling].DefaultIfEmpty(regular?.Persian ?? spelling);
            verbs.AddRange(presents
                .Select(present => present == regular?.Persian ? regular.Value : Guess(present, sounds, past.Dabire))
                .Select(present => (past, WithoutGlide(present), CostOf(past))));
        }

        return verbs.SelectMany(verb => StemsOf(verb.Past, verb.Present, verb.Cost))
            .OrderBy(stem => stem.Cost).DistinctBy(stem => (stem.Kind, stem.Form));
    }

    /// <summary>
    /// A verb's two stems, and those of the regular and causative verbs that are built on its present stem.
    /// </summary>
    private static IEnumerable<Stem> StemsOf(Morpheme past, Morpheme present, float cost)
    {
        yield return new Stem(StemKind.Past, past, cost);
        yield return new Stem(StemKind.Present, present, cost);
        Morpheme root = present.Ending == Ending.Vowel ? present + new Morpheme($"{UrduChars.Ye}", "y") : present;
        yield return new Stem(StemKind.Past, root + Id, cost + CausativeCost);
        if (Without(present, Causative) is null)
        {
            yield return new Stem(StemKind.Present, root + Causative, cost + CausativeCost);
            yield return new Stem(StemKind.Past, root + Causative + D, cost + CausativeCost);
            yield return new Stem(StemKind.Past, root + Causative + Id, cost + CausativeCost);
        }
    }

    /// <summary>Reads a regular past stem as a known verb or word with a causative or past ending.</summary>
    private static Morpheme? FromParts(
        string past, ILookup<string, Morpheme> presents, Dictionary<string, List<Morpheme>> readings)
    {
        Morpheme[] endings = [Causative + Id, Causative + D, Id, D];
        foreach (Morpheme ending in endings.Where(ending => past.EndsWith(ending.Persian, StringComparison.Ordinal)))
        {
            string root = past[..^ending.Persian.Length];
            IEnumerable<Morpheme?> roots =
            [
                .. (readings.GetValueOrDefault(root + (Id + Infinitive).Persian) ?? [])
                    .Select(word => Without(word, Id + Infinitive)),
                .. presents[root].Select(stem => (Morpheme?)stem),
                .. (readings.GetValueOrDefault(root) ?? []).Select(word => (Morpheme?)word),
            ];
            if (roots.FirstOrDefault(stem => stem?.Ending == Ending.Consonant) is { } found)
            {
                return found + ending;
            }
        }

        return null;
    }

    /// <summary>The likeliest reading; among the first few, the one that begins most like a related stem.</summary>
    private static Morpheme Guess(string stem, SoundModel sounds, string related = "")
    {
        const int Considered = 6;
        WeightedText best = sounds.Read(stem, Considered)
            .MaxBy(reading => reading.Text.AsSpan().CommonPrefixLength(related));
        return new Morpheme(stem, best.Text);
    }

    // The y that ends a present stem such as guy is epenthetic.
    private static Morpheme WithoutGlide(Morpheme stem) =>
        stem.Dabire is [.., 'â' or 'u', 'y' or 'i'] ? new Morpheme(stem.Persian[..^1], stem.Dabire[..^1]) : stem;

    private static Morpheme? Without(Morpheme word, Morpheme ending) =>
        word.Persian.Length > ending.Persian.Length + 1
        && word.Persian.EndsWith(ending.Persian, StringComparison.Ordinal)
        && word.Dabire.EndsWith(ending.Dabire, StringComparison.Ordinal)
            ? new Morpheme(word.Persian[..^ending.Persian.Length], word.Dabire[..^ending.Dabire.Length])
            : null;
}
