using UrduSegmenter.Transliteration;

namespace UrduSegmenter.Lucene.Terms;

/// <summary>
/// The terms that file a word under its sound key. An Urdu word's is <c>~key:word</c>, so no two Urdu words share
/// one, yet all that sound alike lie together in the index. A Roman word's is <c>~key</c>.
/// </summary>
internal static class SoundTerms
{
    public const char Marker = '~';
    public const char Separator = ':';

    /// <summary>The most that an Urdu word's term is longer than the word.</summary>
    public const int MaxGrowth = SoundKey.MaxLength + 2;

    // Shorter keys are shared by too many words to mean anything alone.
    private const int ShortestRomanKey = 3;

    /// <summary>Writes the term of the Urdu word that a buffer starts with, and returns its length.</summary>
    public static int WriteUrdu(ReadOnlySpan<char> buffer, int wordLength, Span<char> destination)
    {
        destination[0] = Marker;
        int length = 1 + SoundKey.FromUrdu(buffer[..wordLength], destination[1..]);
        destination[length++] = Separator;
        ShortCopy.Copy(buffer, wordLength, destination[length..]);
        return length + wordLength;
    }

    public static string OfUrdu(string word) => PrefixOf(KeyOfUrdu(word)) + word;

    /// <summary>The term that a Roman word with this key has, if any.</summary>
    public static string? OfRomanKey(string key) => key.Length >= ShortestRomanKey ? Marker + key : null;

    /// <summary>Whether a term is a Roman word's key, which stands for no one word.</summary>
    public static bool IsBareKey(string term) =>
        term[0] == Marker && !term.Contains(Separator, StringComparison.Ordinal);

    /// <summary>What the terms of all Urdu words with this key start with.</summary>
    public static string PrefixOf(string key) => $"{Marker}{key}{Separator}";

    public static string KeyOfUrdu(string word)
    {
        Span<char> key = stackalloc char[SoundKey.MaxLength];
        return new string(key[..SoundKey.FromUrdu(word, key)]);
    }

    /// <summary>A Roman word's distinct keys, the likeliest first.</summary>
    public static List<string> KeysOfRoman(string word)
    {
        var keys = new List<string>();
        Span<char> key = stackalloc char[SoundKey.MaxLength];
        for (int variant = 0; SoundKey.FromRoman(word, key, variant) is > 0 and int length; variant++)
        {
            keys.Add(new string(key[..length]));
        }

        return [.. keys.Distinct()];
    }
}
