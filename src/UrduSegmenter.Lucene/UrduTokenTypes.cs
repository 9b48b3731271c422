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
}
