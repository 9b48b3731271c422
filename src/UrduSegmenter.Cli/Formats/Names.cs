namespace UrduSegmenter.Cli.Formats;

/// <summary>How the output formats spell kinds and reasons. Programs depend on these names.</summary>
internal static class Names
{
    public static string Of(TokenKind kind) => kind switch
    {
        TokenKind.Urdu => "urdu",
        TokenKind.Number => "number",
        TokenKind.Latin => "latin",
        TokenKind.OtherScript => "other-script",
        TokenKind.Url => "url",
        TokenKind.Email => "email",
        TokenKind.Punctuation => "punctuation",
        TokenKind.Emoji => "emoji",
        TokenKind.Symbol => "symbol",
        TokenKind.Hashtag => "hashtag",
        TokenKind.Mention => "mention",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    public static string Of(MergeReason reason) => reason switch
    {
        MergeReason.None => "none",
        MergeReason.Compound => "compound",
        MergeReason.Prefix => "prefix",
        MergeReason.Suffix => "suffix",
        MergeReason.Reduplication => "reduplication",
        MergeReason.PartialReduplication => "partial-reduplication",
        MergeReason.Name => "name",
        MergeReason.Abbreviation => "abbreviation",
        MergeReason.UserDictionary => "user-dictionary",
        _ => throw new ArgumentOutOfRangeException(nameof(reason)),
    };
}
