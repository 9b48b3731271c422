namespace UrduSegmenter.Text;

/// <summary>What a chunk starts with.</summary>
internal enum AddressKind
{
    None,
    Url,
    Email,

    /// <summary>A bare host in .in. Among Roman Urdu words it is more often two of them with a space missing.</summary>
    UrlOrWords,

    /// <summary>A product that is named like a host, such as ASP.NET.</summary>
    Name,
}

/// <summary>Finds URLs and e-mail addresses, for the segmenter and the transliterators alike.</summary>
internal static class WebAddresses
{
    // The standards' limits also bound the look-ahead, which keeps scanning linear.
    private const int MaxLocalPart = 64;
    private const int MaxHost = 253;
    private const int MaxScheme = 16;

    // With no scheme and no "www.", only these endings tell a host from two words with a space missing.
    private static readonly string[] CommonDomains =
        ["com", "org", "net", "edu", "gov", "info", "io", "pk", "in", "uk", "tv"];

    /// <summary>The address at the start of a chunk that begins with an ASCII letter or digit.</summary>
    public static (AddressKind Kind, int Length) Measure<T>(T chunk)
        where T : struct, IChunk
    {
        if (EmailLength(chunk) is > 0 and int email)
        {
            return (AddressKind.Email, email);
        }

        int scheme = 0;
        while (scheme < MaxScheme && char.IsAsciiLetter(chunk[scheme]))
        {
            scheme++;
        }

        if (scheme > 1 && Matches(chunk, scheme, "://"))
        {
            return (AddressKind.Url, PathEnd(chunk, scheme + "://".Length));
        }

        int hostEnd = HostEnd(chunk, 0, out int lastLabel);
        AddressKind kind = lastLabel == 0 ? AddressKind.None
            : Matches(chunk, 0, "www.") ? AddressKind.Url
            : KindOfBareHost(chunk, lastLabel, hostEnd);
        return kind switch
        {
            AddressKind.None => default,
            not AddressKind.Name when chunk[hostEnd] is '/' or '?' or '#' or ':' => (kind, PathEnd(chunk, hostEnd)),
            _ => (kind, hostEnd),
        };
    }

    private static int EmailLength<T>(T chunk)
        where T : struct, IChunk
    {
        int at = 0;
        while (at < MaxLocalPart && chunk[at] is var c
            && (char.IsAsciiLetterOrDigit(c) || c is '.' or '_' or '-' or '+' or '%'))
        {
            at++;
        }

        return chunk[at] == '@' && HostEnd(chunk, at + 1, out int lastLabel) is int end && lastLabel > at + 1 ? end : 0;
    }

    private static AddressKind KindOfBareHost<T>(T chunk, int lastLabel, int end)
        where T : struct, IChunk
    {
        bool isCapitalized = char.IsAsciiLetterUpper(chunk[lastLabel]);
        bool isAllCapitals = isCapitalized && char.IsAsciiLetterUpper(chunk[end - 1]);
        return CommonDomainAt(chunk, lastLabel, end) switch
        {
            null => AddressKind.None,
            _ when isCapitalized && chunk.KeepsV1Tokens => AddressKind.None,
            "net" when isAllCapitals => AddressKind.Name,

            // "him.In" starts an English sentence.
            "in" when isCapitalized && !isAllCapitals => AddressKind.None,
            "in" when chunk[end] != '/' => AddressKind.UrlOrWords,
            _ => AddressKind.Url,
        };
    }

    private static string? CommonDomainAt<T>(T chunk, int start, int end)
        where T : struct, IChunk
    {
        foreach (string domain in CommonDomains)
        {
            if (domain.Length == end - start && Matches(chunk, start, domain))
            {
                return domain;
            }
        }

        return null;
    }

    private static bool Matches<T>(T chunk, int start, string lowerCase)
        where T : struct, IChunk
    {
        for (int i = 0; i < lowerCase.Length; i++)
        {
            if (char.ToLowerInvariant(chunk[start + i]) != lowerCase[i])
            {
                return false;
            }
        }

        return true;
    }

    private static int HostEnd<T>(T chunk, int start, out int lastLabel)
        where T : struct, IChunk
    {
        int end = lastLabel = start;
        while (end - start < MaxHost)
        {
            bool links = end > start && chunk[end] is '.' or '-' && char.IsAsciiLetterOrDigit(chunk[end + 1]);
            if (!links && !char.IsAsciiLetterOrDigit(chunk[end]))
            {
                break;
            }

            lastLabel = chunk[end] == '.' ? end + 1 : lastLabel;
            end++;
        }

        return end;
    }

    private static int PathEnd<T>(T chunk, int start)
        where T : struct, IChunk
    {
        int end = start;
        int depth = 0;
        for (int at = start; ; at++)
        {
            char c = chunk[at];
            depth += c switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };

            // Urdu letters are a page's name after a delimiter, and the sentence going on after anything else.
            bool belongs = chunk.IsUrduLetter(at)
                ? chunk.IsUrduLetter(at - 1) || chunk[at - 1] is '/' or '=' or '_' or '-' or '#' or '+' or '(' or ':'
                : (c is > ' ' and <= '~' and not ('"' or '<' or '>') || char.IsLetter(c)) && depth >= 0;
            if (!belongs)
            {
                return end;
            }

            // Punctuation at the very end is the sentence's.
            end = c is '.' or ',' or ';' or ':' or '!' or '?' or '\'' or '(' or '[' ? end : at + 1;
        }
    }
}
