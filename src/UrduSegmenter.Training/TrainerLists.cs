using UrduSegmenter.Text;

namespace UrduSegmenter.Training;

/// <summary>The lists that only trainers read: lexicons/turf/words.txt is "turf.words.txt".</summary>
internal static class TrainerLists
{
    /// <inheritdoc cref="EmbeddedLists.ReadRows"/>
    public static List<string[]> ReadRows(string name) => EmbeddedLists.ReadRows(name, typeof(TrainerLists).Assembly);
}
