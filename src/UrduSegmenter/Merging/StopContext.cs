using UrduSegmenter.Lexicons;
using UrduSegmenter.Matching;
using UrduSegmenter.Text;

namespace UrduSegmenter.Merging;

/// <summary>Reads the words around a stop or a quotation, for <see cref="SentenceMarker"/>.</summary>
internal readonly ref struct StopContext(NormalizedText text, ReadOnlySpan<MatchedPart> parts, WordLists lists)
{
    // The most parts in a clause such as "he said softly", and in an agent with its postposition.
    private const int LongestReportingClause = 6;
    private const int LongestAgent = 3;

    // In characters, as in 12.10. A longer number at a sentence's start is a date or an amount.
    private const int LongestListNumber = 5;

    private readonly ReadOnlySpan<MatchedPart> _parts = parts;

    /// <summary>Whether a full stop belongs to an abbreviation, an initial or a list's number.</summary>
    public bool IsAbbreviationStop(int stop)
    {
        if (stop == 0 || _parts[stop].Is(PartMarks.AbbreviationStop))
        {
            return _parts[stop].Is(PartMarks.AbbreviationStop);
        }

        ref readonly MatchedPart before = ref _parts[stop - 1];
        return before.Kind switch
        {
            TokenKind.Latin => CharOf(stop) == '.'
                && IsLatinAbbreviation(text.Chars.AsSpan(before.Start, before.Length)),
            TokenKind.Number => before.Is(PartMarks.StartsSentence) && before.Length <= LongestListNumber,
            TokenKind.Urdu => before.Has(Roles.Shortened) || IsInitial(stop - 1),
            _ => false,
        };
    }

    /// <summary>Whether a part is a word or a mark that ties what follows to the quotation before it.</summary>
    public bool CarriesOn(int index) => CharOf(index) is ',' or ';' or ':' or UrduChars.Comma or UrduChars.Semicolon
        || Is(index, SentenceWord.Postposition | SentenceWord.Continuer | SentenceWord.Reporting);

    /// <summary>Whether a part is a pronoun, or another function word that is likely to start a sentence.</summary>
    public bool StartsClause(int index) =>
        _parts[index].Has(Roles.FunctionWord) && !CarriesOn(index) && !Is(index, SentenceWord.Locative);

    /// <summary>Whether brackets come after an auxiliary, which is the last word of its clause.</summary>
    public bool FollowsClause(Enclosure brackets) => Is(brackets.Opener - 1, SentenceWord.Auxiliary);

    /// <summary>Whether a colon or a word such as "asked" leads up to a quotation.</summary>
    public bool IsIntroduced(Enclosure quotation) => !_parts[quotation.Opener].Is(PartMarks.StartsSentence)
        && quotation.Opener - 1 is >= 0 and int before
        && (CharOf(before) == ':' || Is(before, SentenceWord.Reporting) || Is(before - 1, SentenceWord.Reporting));

    /// <summary>Whether the sentence from a part on only says who spoke, as in "he said."</summary>
    public bool IsReportingClause(int start)
    {
        int end = EndOfWords(start, LongestReportingClause);
        return end > start && Is(end - 1, SentenceWord.Reporting)
            && (end == _parts.Length || SentenceMarker.IsFullStop(text, _parts[end]));
    }

    /// <summary>Whether the words from a part on begin with a new agent, as in "the boy answered".</summary>
    public bool HasOwnAgent(int start)
    {
        for (int i = start + 1, end = EndOfWords(start, LongestAgent); i < end; i++)
        {
            if (Is(i, SentenceWord.Ergative))
            {
                return true;
            }
        }

        return false;
    }

    // An initial, "U.S.A", or a listed one such as "Dr".
    private bool IsLatinAbbreviation(ReadOnlySpan<char> word) =>
        word.Length == 1 ? char.IsUpper(word[0]) : word[^2] == '.' || lists.IsLatinShortening(word);

    // A lone Urdu letter or an English letter's name, before a full stop and more of the same name or abbreviation.
    private bool IsInitial(int index)
    {
        ref readonly MatchedPart letter = ref _parts[index];
        int next = index + 2;
        if ((letter.Length > 1 && !letter.Has(Roles.AnyLetter)) || next == _parts.Length
            || letter.Has(Roles.NumberSuffix) || Is(index, SentenceWord.Final))
        {
            return false;
        }

        bool isGlued = index > 0 && _parts[index - 1].Kind == TokenKind.Urdu
            && (text.Gaps[letter.Start] & Gap.Spacing) == 0;
        if (letter.Join != MergeReason.None || isGlued)
        {
            // It ends a word, or a row of letters without stops.
            return false;
        }

        // The names that are ordinary words too need a further letter or a name.
        return letter.Length == 1 || letter.Has(Roles.Letter)
            ? !StartsClause(next)
            : !letter.Has(Roles.FunctionWord) && _parts[next].Has(Roles.AnyLetter | Roles.AnyName);
    }

    private int EndOfWords(int start, int most)
    {
        int end = start;
        while (end < Math.Min(_parts.Length, start + most) && _parts[end].Kind != TokenKind.Punctuation)
        {
            end++;
        }

        return end;
    }

    private bool Is(int index, SentenceWord classes) =>
        index >= 0 && (SentenceWords.Of(text, _parts[index]) & classes) != 0;

    private char CharOf(int index) => text.Chars[_parts[index].Start];
}
