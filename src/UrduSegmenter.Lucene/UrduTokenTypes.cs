namespace UrduSegmenter.Lucene;

/// <summary>The values that this package gives to a token's type attribute.</summary>
public static class UrduTokenTypes
{
    /// <summary>An Urdu word, or one part of it.</summary>
    public const string Urdu = "<URDU>";

    /// <summary>A word in Latin letters, or one piece of an identifier.</summary>
    public const string Latin = "<LATIN>";

    /// <summary>A word in any other script.</summary>
    public const string OtherScript = "<OTHER_SCRIPT>";

    /// <summary>A number.</summary>
    public const string Number = "<NUM>";

    /// <summary>A URL or an email address, or one piece of it.</summary>
    public const string Address = "<ADDRESS>";

    /// <summary>An emoji.</summary>
    public const string Emoji = "<EMOJI>";

    /// <summary>A word of several parts, stacked on its first.</summary>
    public const string Joined = "<JOINED>";

    /// <summary>The letters between two typed spaces, where they are neither a part nor a word.</summary>
    public const string AsTyped = "<AS_TYPED>";

    /// <summary>A token that <see cref="UrduTransliterationFilter"/> stacked on a word.</summary>
    public const string Transliterated = "<TRANSLITERATED>";

    /// <summary>A word's standard spelling, from <see cref="UrduSpellingFilter"/>.</summary>
    public const string Standard = "<STANDARD>";

    /// <summary>A word's lemma, from <see cref="UrduLemmaFilter"/>.</summary>
    public const string Lemma = "<LEMMA>";

    /// <summary>A word once more, in place of a lemma, from <see cref="UrduRepeatFilter"/>.</summary>
    public const string Repeat = "<REPEAT>";

    /// <summary>The Latin letters that a row of letter names spells, from <see cref="UrduAcronymFilter"/>.</summary>
    public const string Acronym = "<ACRONYM>";

    /// <summary>The digits of a number in words, from <see cref="UrduNumberFilter"/>.</summary>
    public const string Digits = "<DIGITS>";

    /// <summary>
    /// A token from <see cref="UrduSynonymFilter"/>. Lucene's own synonym filter gives the same type.
    /// </summary>
    public const string Synonym = "SYNONYM";

    /// <summary>An Urdu word in Roman letters, from <see cref="UrduRomanReadingFilter"/>.</summary>
    public const string RomanReading = "<ROMAN_READING>";
}
