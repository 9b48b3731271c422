namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Ranks the Roman spellings of one normalized Urdu word.</summary>
internal static class RomanSpeller
{
    public const float JointWeight = 0.5f, ToRomanWeight = 0.5f, ToUrduWeight = 0;

    private const int Proposals = 12;

    // The model's opinion counts as this many typists.
    private const double ModelTypists = 3;

    /// <summary>Gives the spellings, best first; none where the model can spell nothing.</summary>
    public static Candidate[] Rank(SpellingModel model, string urdu)
    {
        if (urdu.Length > WordReader.MaxWordLength)
        {
            return [.. model.Pairs.Forward.Decode(urdu, 1, width: 3, margin: 4)];
        }

        Candidate[] proposed =
        [
            .. model.Pairs.Forward.Decode(urdu, Proposals).Where(c => c.Text.Length > 0).Select(c => c with
            {
                Cost = (JointWeight * c.Cost) + (ToRomanWeight * Math.Min(model.ToRoman.Cost(urdu, c.Text), 30)) + (ToUrduWeight * Math.Min(model.ToUrdu.Cost(c.Text, urdu), 30)),
            }),
        ];
        double total = proposed.Sum(c => Math.Exp(-c.Cost));
        (string Text, double Typists)[] votes =
        [
            .. proposed.Select(c => (c.Text, ModelTypists * Math.Exp(-c.Cost) / total)),
            .. model.TypedByUrdu.Find(urdu).Select(row => (row.Value, (double)row.Count)),
        ];
        double typists = votes.Sum(vote => vote.Typists);
        return [.. votes.GroupBy(vote => vote.Text, (text, same) => new Candidate(text, Math.Log(typists / same.Sum(vote => vote.Typists)))).OrderBy(c => c.Cost)];
    }
}
