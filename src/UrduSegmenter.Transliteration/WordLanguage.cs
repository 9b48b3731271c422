namespace UrduSegmenter.Transliteration;

/// <summary>The language of a word in Latin letters, as far as the word alone tells.</summary>
public enum WordLanguage
{
    /// <summary>Roman Urdu, a name, or any other word that is not known as English: kitab.</summary>
    Urdu,

    /// <summary>English, whether or not Urdu has borrowed it: price, school.</summary>
    English,

    /// <summary>Usual in both, so that only its context tells: main, the.</summary>
    Either,
}
