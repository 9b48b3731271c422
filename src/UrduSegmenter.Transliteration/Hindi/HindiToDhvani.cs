using System.Text;
using System.Text.RegularExpressions;
using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;

namespace UrduSegmenter.Transliteration.Hindi;

/// <summary>
/// Writes Hindi as Dhvani's speakable units and silences. What it cannot say passes through, set off by spaces.
/// </summary>
internal sealed partial class HindiToDhvani(Pronouncer pronouncer) : Transliterator
{
    private const string WordGap = "G1500";
    private const string NumberGap = "G3000";
    private const string ClauseGap = "G6000";
    private const string SentenceGap = "G15000";

    private readonly SharedWordCache<string> _units = new(word => DhvaniUnits.Write(pronouncer.PronounceParts(word)));

    private protected override IReadOnlyList<Candidate> Rank(string text, int count, CancellationToken cancellation)
    {
        var speech = new Speech();
        foreach (TextRun run in TextRuns.Split(text, Devanagari.IsInWord))
        {
            cancellation.ThrowIfCancellationRequested();
            if (run.IsWord)
            {
                speech.Say(_units.Get(run.Text) is { Length: > 0 } units ? units : run.Text);
                continue;
            }

            foreach (Match piece in Pieces().Matches(run.Text))
            {
                Add(speech, piece);
            }
        }

        return [new Candidate(speech.ToString(), 0)];
    }

    private static void Add(Speech speech, Match piece)
    {
        if (piece.Groups["number"].Success)
        {
            string digits = string.Concat(piece.Value.Where(c => c != ',').Select(Devanagari.ToAsciiDigit));
            foreach (string word in NumberWords.Say(digits))
            {
                speech.Say(DhvaniUnits.Write(Pronouncer.Published.PronounceParts(word)));
                speech.Pause(NumberGap);
            }
        }
        else if (piece.Groups["pause"].Success)
        {
            speech.Pause(piece.Value is "," or ";" or ":" ? ClauseGap : SentenceGap);
        }
        else if (piece.Groups["line"].Success)
        {
            speech.Break(piece.Value);
        }
        else
        {
            speech.Say(piece.Value);
        }
    }

    // A comma groups digits only where the groups are Indian or Western. The last two branches are
    // foreign words and symbols. White space, hyphens, joiners and the abbreviation sign match nothing.
    [GeneratedRegex("""
        (?<number> (?: [0-9०-९]{1,3} (?:,[0-9०-९]{2,3}){0,8} ,[0-9०-९]{3} (?![0-9०-९]) | [0-9०-९]+ ) (?:\.[0-9०-९]+)? )
        | (?<pause> [,;:.?!।॥] )
        | (?<line> [\r\n]+ )
        | [(\[{"'“‘]{0,4} [\p{L}\p{M}@\#] (?: [^\s।॥]* [^\s,;:.?!।॥] )?
        | (?: [^\s\p{L}\-\u2010\u2011\u200B-\u200D\uFEFF0-9०-९,;:.?!।॥॰] \u200D? )+
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pieces();

    /// <summary>The output, in which one silence stands between two words: the last that was asked for.</summary>
    private sealed class Speech
    {
        private readonly StringBuilder _text = new();
        private string? _pause;
        private bool _startsLine = true;

        public void Say(string units)
        {
            _pause ??= _startsLine ? null : WordGap;
            EndPause();
            Append(units);
        }

        public void Pause(string gap) => _pause = gap;

        public void Break(string lineEnd)
        {
            EndPause();
            _text.Append(lineEnd);
            _startsLine = true;
        }

        public override string ToString()
        {
            EndPause();
            return _text.ToString();
        }

        private void EndPause()
        {
            if (_pause is not null)
            {
                Append(_pause);
                _pause = null;
            }
        }

        private void Append(string units)
        {
            _text.Append(_startsLine ? "" : " ").Append(units);
            _startsLine = false;
        }
    }
}
