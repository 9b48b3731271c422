namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// Takes plurals and oblique forms back to the direct singular. A masculine noun's stem ends in alef, whether it is
/// spelled with alef or heh, so kamra (room) stays apart from kamar (waist).
/// </summary>
internal static class LightStemmer
{
    /// <summary>The most that a stem is longer than its word.</summary>
    public const int MaxGrowth = 2;

    private const int ShortestStem = 2;

    private static readonly Dictionary<string, string> Exceptions = CoreInternals.ReadList("stems.v1.txt")
        .Select(line => line.Split(' ')).ToDictionary(words => words[0], words => words[^1], StringComparer.Ordinal);

    /// <summary>A quick test that is false for most words that are their own stem.</summary>
    public static bool MayChange(ReadOnlySpan<char> word) =>
        word.Length > ShortestStem && word[^1] is NoonGhunna or BariYe or Heh or TehMarbuta or Hamza
            && TermNormalizer.StartsUrdu(word);

    /// <summary>A word's one or two stems.</summary>
    public static string[] Stems(string word)
    {
        var buffer = new char[word.Length + MaxGrowth];
        word.CopyTo(buffer);
        var stem = new string(buffer, 0, Stem(buffer, word.Length, out bool alsoWithAlef));
        return alsoWithAlef ? [stem, stem + Alef] : [stem];
    }

    /// <summary>Stems a word in place and returns the stem's length.</summary>
    /// <param name="buffer">The word, and room for <see cref="MaxGrowth"/> more.</param>
    /// <param name="length">The word's length.</param>
    /// <param name="alsoWithAlef">
    /// The oblique plural hides the singular's ending, so the stem with an alef is one too.
    /// </param>
    public static int Stem(Span<char> buffer, int length, out bool alsoWithAlef)
    {
        alsoWithAlef = false;
        Span<char> word = buffer[..length];
        if (!MayChange(word))
        {
            return length;
        }

        if (Exceptions.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out string? stem))
        {
            stem.CopyTo(buffer);
            return stem.Length;
        }

        return word[^1] switch
        {
            NoonGhunna => StemPlural(word, out alsoWithAlef),
            BariYe => StemOblique(word),
            // ulama, with or without its hamza.
            Hamza => word[^2] == Alef ? length - 1 : length,
            // After a long vowel, as in shah and giroh, heh is a consonant.
            _ => word[^2] is Alef or AlefMadda or Waw ? EndWith(word, length, Heh) : EndWith(word, length, Alef),
        };
    }

    private static int StemPlural(Span<char> word, out bool alsoWithAlef)
    {
        (int suffix, bool oblique) = word switch
        {
            [.., Alef or Waw, YeHamza, Ye or Waw, _] => (3, false), // du'a-en
            [.., WawHamza, _] => (2, false), // du'a-on
            [.., Ye, Alef, _] => (2, false), // larki-an
            [.., Ye, _] => (2, false), // kitab-en
            [.., Waw, _] => (2, word[^3] != Alef), // kitab-on, lark-on
            _ => (0, false),
        };
        bool leavesStem = word.Length - suffix >= ShortestStem;
        alsoWithAlef = oblique && leavesStem;
        return leavesStem ? word.Length - suffix : word.Length;
    }

    private static int StemOblique(Span<char> word)
    {
        int length = word.Length;
        if (word[^2] == Ain)
        {
            return length - 1; // mauq'-e
        }

        // The glide of kira-ye and chahi-ye is spelled with hamza, ye or both.
        length -= word is [.., YeHamza, Ye, _] ? 1 : 0;
        if (word[length - 2] == YeHamza)
        {
            word[length - 2] = Ye;
        }

        return EndWith(word, length, Alef);
    }

    private static int EndWith(Span<char> word, int length, char last)
    {
        word[length - 1] = last;
        return length;
    }
}
