using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.FiniteState;
using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.PersoArabic;

/// <summary>
/// A transliterator that runs a cascade of transducers on each word. It remembers recent words, and reads a run of
/// letters longer than any word in pieces, which bounds the size of a lattice.
/// </summary>
internal abstract class CascadeTransliterator : WordTransliterator
{
    private const int LongestPiece = 64;

    private readonly SharedWordCache<IReadOnlyList<Candidate>> _best;

    protected CascadeTransliterator() => _best = new(word => ReadInPieces(word, 1));

    /// <summary>What stands between the pieces of a very long word.</summary>
    protected virtual string PieceSeparator => "";

    protected abstract string Normalize(string word);

    /// <summary>Up to <paramref name="count"/> different readings of a normalized word, best first.</summary>
    protected abstract IEnumerable<WeightedText> Read(string word, int count);

    protected sealed override IReadOnlyList<Candidate> RankWord(string word, int count) =>
        count == 1 ? _best.Get(word) : ReadInPieces(word, count);

    private List<Candidate> ReadInPieces(string word, int count)
    {
        word = Normalize(word);
        var slots = new List<IReadOnlyList<Candidate>>();
        for (int start = 0, end; start < word.Length; start = end)
        {
            end = Math.Min(word.Length, start + LongestPiece);
            while (end < word.Length && end > start + 1 && Marks.IsAttached(word[end]))
            {
                end--;
            }

            string piece = word[start..end], before = start == 0 ? "" : PieceSeparator;
            Candidate[] readings =
                [.. Read(piece, count).Select(reading => new Candidate(before + reading.Text, reading.Cost))];
            slots.Add(readings.Length > 0 ? readings : [new Candidate(piece, 0)]);
        }

        return slots.Count > 0 ? LineCandidates.Combine(slots, count) : [];
    }
}
