namespace UrduSegmenter.Text;

/// <summary>Measures the URL or e-mail address at the start of a chunk; 0 where there is none.</summary>
internal static class WebAddresses
{
    // The standards' limits also bound the look-ahead, which keeps scanning linear.
    private const int MaxLocalPart = 64;
    private const int MaxHost = 253;
    private const int MaxScheme = 16;

    private static readonly string[] CommonDomains = ["com", "org", "net", "edu", "gov", "info", "io", "pk", "in", "uk", "tv"];

    public static int EmailLength(Chunk chunk)
    {
        int at = 0;
        while (at < MaxLocalPart && (char.IsAsciiLetterOrDigit(chunk[at]) || chunk[at] is '.' or '_' or '-' or '+' or '%'))
        {
            at++;
        }

        return chunk[at] == '@' && HostEnd(chunk, at + 1, out int lastLabel) is int end && lastLabel > at + 1 ? end : 0;
    }

    public static int UrlLength(Chunk chunk)
    {
        int scheme = 0;
        while (scheme < MaxScheme && char.IsAsciiLetter(chunk[scheme]))
        {
            scheme++;
        }

        if (scheme > 1 && chunk.StartsWith("://", scheme))
        {
            return PathEnd(chunk, scheme + 3);
        }

        int end = HostEnd(chunk, 0, out int lastLabel);
        if (lastLabel == 0 || !(chunk.StartsWith("www.") || IsCommonDomain(chunk, lastLabel, end)))
        {
            return 0;
        }

        return chunk[end] is '/' or '?' or '#' or ':' ? PathEnd(chunk, end) : end;
    }

    // In lower case only: "ASP.NET" is a name, and "him.In" a missing space.
    private static bool IsCommonDomain(Chunk chunk, int start, int end)
    {
        foreach (string domain in CommonDomains)
        {
            if (domain.Length == end - start && chunk[start] == domain[0] && chunk.StartsWith(domain, start))
            {
                return true;
            }
        }

        return false;
    }

    private static int HostEnd(Chunk chunk, int start, out int lastLabel)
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

    private static int PathEnd(Chunk chunk, int start)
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

            end = c is '.' or ',' or ';' or ':' or '!' or '?' or '\'' or '(' or '[' ? end : at + 1;
        }
    }
}
