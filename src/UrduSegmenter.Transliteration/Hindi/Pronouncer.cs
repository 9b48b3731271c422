namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>Decides which of a word's inherent vowels are spoken, from right to left.</summary>
internal abstract class Pronouncer
{
    /// <summary>Takes the place of an inherent vowel that was found silent.</summary>
    public const char Dropped = '_';

    /// <summary>Dhvani's rules.</summary>
    public static Pronouncer Published { get; } = new PublishedRules();

    /// <summary>Gives the spoken <see cref="Sounds"/> of each part of a Devanagari word.</summary>
    public string[] PronounceParts(string word) =>
        Array.ConvertAll(Compounds.Split(Devanagari.Read(word)), DropSilentVowels);

    /// <summary>Gives the spoken <see cref="Sounds"/> of a Devanagari word.</summary>
    public string Pronounce(string word) => string.Concat(PronounceParts(word));

    public string DropSilentVowels(string sounds)
    {
        char[] word = [Sounds.Edge, .. sounds, Sounds.Edge];
        for (int at = sounds.Length; at > 0; at--)
        {
            if (word[at] == Sounds.Inherent && MayDrop(word, at) && !Keeps(word, at))
            {
                word[at] = Dropped;
            }
        }

        return new string(word, 1, sounds.Length).Replace($"{Dropped}", "", StringComparison.Ordinal);
    }

    /// <summary>Whether an inherent vowel is spoken.</summary>
    /// <param name="word">The sounds between two edges. The vowels to the right are decided already.</param>
    /// <param name="at">The vowel's place.</param>
    protected abstract bool Keeps(ReadOnlySpan<char> word, int at);

    // A word's first vowel is always spoken, and so is one that carries a sign or meets another vowel.
    private static bool MayDrop(ReadOnlySpan<char> word, int at)
    {
        int before = at - 1;
        while (Sounds.IsConsonant(word[before]))
        {
            before--;
        }

        return word[before] != Sounds.Edge && (word[at + 1] == Sounds.Edge || Sounds.IsConsonant(word[at + 1]));
    }

    /// <summary>
    /// What the published tables come to: a bare consonant closes the syllable before it, unless it ends a conjunct or
    /// the next consonant has closed its own.
    /// </summary>
    private sealed class PublishedRules : Pronouncer
    {
        protected override bool Keeps(ReadOnlySpan<char> word, int at) =>
            word[at + 1] != Sounds.Edge && !(Sounds.IsVowel(word[at - 2]) && Sounds.IsVowel(word[at + 2]));
    }
}
