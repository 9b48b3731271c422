using System.Runtime.CompilerServices;

namespace UrduSegmenter.Morphology;

/// <summary>Chooses a word's lemma by the words on either side of it. It allocates nothing.</summary>
internal static class LemmaChooser
{
    /// <summary>The lemma of one of a line's words. Null stands for the word as written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? Choose(ReadOnlySpan<WordAnalysis> line, int index)
    {
        WordAnalysis word = line[index];
        if (!word.IsAmbiguous)
        {
            return word.OnlyLemma;
        }

        int before = index > 0 ? line[index - 1].Cue : ContextModel.BoundaryCue;
        int after = index + 1 < line.Length ? line[index + 1].Cue : ContextModel.BoundaryCue;
        return Likeliest(word, before, after);
    }

    private static string Likeliest(WordAnalysis word, int before, int after)
    {
        string lemma = "";
        float best = -1;
        foreach (ref readonly WordReading reading in word.Readings.AsSpan())
        {
            int role = ContextModel.RoleOf(reading.PartOfSpeech, reading.Tag);
            float score = reading.Share * word.Context!.Before(role, before) * word.Context.After(role, after);
            if (score > best)
            {
                (best, lemma) = (score, reading.Lemma);
            }
        }

        return lemma;
    }
}
