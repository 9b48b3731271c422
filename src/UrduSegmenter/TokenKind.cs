namespace UrduSegmenter;

/// <summary>What a token is made of. Later releases may add kinds after the last.</summary>
public enum TokenKind
{
    /// <summary>A word in Arabic script.</summary>
    Urdu,

    /// <summary>Digits with their separators and signs, such as 8.1, 1,000, 12:30 or 14-08-1947.</summary>
    Number,

    /// <summary>A word or identifier in Latin script, such as COVID-19.</summary>
    Latin,

    /// <summary>A word in any other script, such as Devanagari.</summary>
    OtherScript,

    /// <summary>A web address.</summary>
    Url,

    /// <summary>An e-mail address.</summary>
    Email,

    /// <summary>A punctuation mark, or a row of the same one.</summary>
    Punctuation,

    /// <summary>One emoji, with its modifiers.</summary>
    Emoji,

    /// <summary>Any other character.</summary>
    Symbol,

    /// <summary>A hashtag in any script, with its #.</summary>
    Hashtag,

    /// <summary>A user's name in any script, with its @.</summary>
    Mention,
}
