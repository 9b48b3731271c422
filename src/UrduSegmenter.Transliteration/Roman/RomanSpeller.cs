using UrduSegmenter.Transliteration.Engine.Models;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Ranks the Roman spellings of one normalized Urdu word.</summary>
internal static class RomanSpeller
{
    private const int Proposals = 12;

    // The model's opinion counts as this many typists.
    private const double ModelTypists = 3;

    // A usual spelling counts as more typists than any spelling had.
    private const double UsualTypists = 20;

    private static readonly ILookup<string, string> Usual =
        Resources.ReadRows("roman.usual.tsv").ToLookup(row => row[0], row => row[1]);

    /// <summary>Gives the spellings, best first; none where the model can spell nothing.</summary>
    public static Candidate[] Rank(RomanSpellingModel model, string urdu)
    {
        if (urdu.Length > WordReader.MaxWordLength)
        {
            return [.. model.Pairs.Forward.Decode(urdu, 1, width: 3, margin: 4)];
        }

        Candidate[] proposed =
        [
            .. model.Pairs.Forward.Decode(urdu, Proposals).Where(c => c.Text.Length > 0)
                .Select(c => new Candidate(
                    c.Text, (c.Cost + Math.Min(model.ToRoman.Cost(urdu, c.Text), WordReader.MaxCost)) / 2)),
        ];
        double total = proposed.Sum(c => Math.Exp(-c.Cost));
        (string Text, double Typists)[] votes =
        [
            .. proposed.Select(c => (c.Text, ModelTypists * Math.Exp(-c.Cost) / total)),
            .. model.TypedByUrdu.Find(urdu).Select(row => (row.Value, (double)row.Count)),
            .. Usual[urdu].Select(spelling => (spelling, UsualTypists)),
        ];
        double typists = votes.Sum(vote => vote.Typists);
        return
        [
            .. votes.GroupBy(vote => vote.Text)
                .Select(same => new Candidate(same.Key, Math.Log(typists / same.Sum(vote => vote.Typists))))
                .OrderBy(candidate => candidate.Cost),
        ];
    }
}
