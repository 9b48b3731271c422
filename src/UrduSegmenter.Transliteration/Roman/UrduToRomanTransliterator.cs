using System.Text.RegularExpressions;
using UrduSegmenter.Text;
using UrduSegmenter.Transliteration.Engine.Lines;
using UrduSegmenter.Transliteration.English;
using static UrduSegmenter.Text.UrduChars;

namespace UrduSegmenter.Transliteration.Roman;

/// <summary>Spells Urdu words in Roman letters as people commonly type them.</summary>
internal sealed partial class UrduToRomanTransliterator : Transliterator
{
    // A shorter word that is not listed is more likely a name than words typed without their spaces.
    private const int ShortestGlued = 8;

    // How much likelier, in nats, the reading that a context calls for is than the word's usual one.
    private const double ContextLead = 2;

    private const char FirstHonorific = '\u0610';
    private const char LastHonorific = '\u0615';
    private const char LastMark = '\u065F';

    private static readonly Candidate[] Nothing = [new Candidate("", 0)];

    private readonly SharedWordCache<Candidate[]> _spellings =
        new(word => RomanSpeller.Rank(RomanSpellingModel.Default, word));

    private protected override IReadOnlyList<Candidate> Rank(string text, int count, CancellationToken cancellation)
    {
        List<TextRun> runs = TextRuns.Split(text, IsLetter);
        string[] normalized = [.. runs.Select(run => run.IsWord ? UrduNormalizer.Normalize(run.Text) : "")];
        var slots = new IReadOnlyList<Candidate>?[runs.Count];
        SpellAcronyms(runs, normalized, slots);
        List<string> words =
        [
            Homographs.ClauseEdge,
            .. runs.Index().Where(run => !IsLink(run.Item)).Select(run => ContextOf(run.Item, normalized[run.Index])),
            Homographs.ClauseEdge,
        ];
        for (int at = 0, word = 0; at < runs.Count; at++)
        {
            cancellation.ThrowIfCancellationRequested();
            word += IsLink(runs[at]) ? 0 : 1;
            if (slots[at] is not null)
            {
                continue;
            }

            if (!runs[at].IsWord)
            {
                slots[at] = [new Candidate(ConvertBetween(runs[at].Text), 0)];
            }
            else if (IsLinked(runs, at) && slots[at + 2] is null && VowelMarks.EndsInIzafat(runs[at].Text))
            {
                (slots[at], slots[at + 1]) = (SpellWord(runs[at].Text, normalized[at], count), [new("-e-", 0)]);
            }
            else if (IsLinked(runs, at) && slots[at + 2] is null && FindLoan(normalized, at) is { } loan)
            {
                (slots[at], slots[at + 1], slots[at + 2]) = ([new Candidate(loan, 0)], Nothing, Nothing);
            }
            else
            {
                // Typed marks outweigh the context, and a word alone has none.
                bool hasContext = words.Count > 3 && !VowelMarks.AreOn(runs[at].Text);
                string? chosen = hasContext ? Homographs.Choose(words, word) : null;
                slots[at] = Prefer(chosen, SpellWord(runs[at].Text, normalized[at], count));
            }
        }

        return LineCandidates.Combine(slots!, count);
    }

    // Honorific and pen-name signs count as letters, so that normalizing drops them.
    private static bool IsLetter(string text, int index) =>
        text[index] is (>= Tanween and <= LastMark) or (>= FirstHonorific and <= LastHonorific) or KhariZabar or Tatweel
        || UrduNormalizer.IsUrduLetter(text[index]);

    private static bool IsLink(TextRun run) => !run.IsWord && !run.Text.AsSpan().ContainsAnyExcept(' ', Zwnj);

    private static bool IsLinked(List<TextRun> runs, int at) =>
        at + 2 < runs.Count && IsLink(runs[at + 1]) && runs[at + 2].IsWord;

    private static string? FindLoan(string[] normalized, int at) =>
        RomanSpeller.FindLoan(RomanSpellingModel.Default, $"{normalized[at]} {normalized[at + 2]}");

    // A number or a Latin word is no edge of a clause.
    private static string ContextOf(TextRun run, string normalized) =>
        run.IsWord || run.Text.Any(char.IsLetterOrDigit) ? normalized : Homographs.ClauseEdge;

    private static IReadOnlyList<Candidate> Prefer(string? chosen, IReadOnlyList<Candidate> spellings) => chosen is null
        ? spellings
        : [new Candidate(chosen, spellings[0].Cost - ContextLead), .. spellings.Where(other => other.Text != chosen)];

    // Many letter names are ordinary words too, so the segmenter says which rows of them are acronyms.
    private static void SpellAcronyms(List<TextRun> runs, string[] normalized, IReadOnlyList<Candidate>?[] slots)
    {
        for (int first = 0, last = 0; first < runs.Count; first = ++last)
        {
            while (last + 2 < runs.Count && LetterNames.FindLetter(normalized[last]) is not null
                && LetterNames.FindLetter(normalized[last + 2]) is not null
                && runs[last + 1].Text.Trim(' ', Zwnj) is "" or "." or [FullStop])
            {
                last += 2;
            }

            if (last == first)
            {
                continue;
            }

            string row = string.Concat(runs[first..(last + 1)].Select(run => run.Text));
            int at = first;
            int offset = 0;
            foreach (Token token in Segmenter.Default.Tokenize(row).Where(t => t.Reason == MergeReason.Abbreviation))
            {
                for (; at <= last && offset < token.End; offset += runs[at++].Text.Length)
                {
                    string between = IsLink(runs[at]) ? "" : ".";
                    string text = runs[at].IsWord ? $"{LetterNames.FindLetter(normalized[at])}" : between;
                    slots[at] = offset < token.Start ? null : [new Candidate(text, 0)];
                }
            }
        }
    }

    private static string ConvertBetween(string text) => text is [Zwnj]
        ? " "
        : string.Concat(HonorificLigature().Replace(text, "").Where(c => c != Zwnj).Select(ToAscii));

    // The blessings that are written as one sign after a name, and the space before one.
    [GeneratedRegex(" ?[\uFD40-\uFD4F\uFDFA\uFDFB]")]
    private static partial Regex HonorificLigature();

    private static char ToAscii(char c) => c switch
    {
        FullStop or DecimalPoint => '.',
        Comma or ThousandsSeparator => ',',
        Semicolon => ';',
        QuestionMark => '?',
        PercentSign => '%',
        _ => char.IsAsciiDigit(CharacterTable.Fold(c)) ? CharacterTable.Fold(c) : c,
    };

    private IReadOnlyList<Candidate> SpellWord(string word, string normalized, int count)
    {
        // A hamza alone marks a year of the common era, and is not read.
        if (normalized is "" or [Hamza])
        {
            return Nothing;
        }

        // Normalizing drops the mark that makes a final alif "an".
        if (word.Contains(Tanween) && normalized.EndsWith(Alef))
        {
            normalized = normalized[..^1] + Noon;
        }

        bool mayBeGlued = (normalized.Length >= ShortestGlued && UrduWords.Trie.Find(normalized) < 0)
            || normalized.Length > WordReader.MaxWordLength || word.AsSpan(..^1).Contains(BariYe);
        if (mayBeGlued && Segmenter.Default.Tokenize(word).SelectMany(t => t.Parts).ToList() is { Count: > 1 } parts)
        {
            IEnumerable<IReadOnlyList<Candidate>> spaced = parts.Where(part => part.Normalized.Length > 0)
                .SelectMany(part => new[] { [new Candidate(" ", 0)], SpellPart(part.Text, part.Normalized, count) });
            return LineCandidates.Combine([.. spaced.Skip(1)], count);
        }

        return SpellPart(word, normalized, count);
    }

    private IReadOnlyList<Candidate> SpellPart(string part, string normalized, int count)
    {
        // A letter that only Sindhi or Pashto has passes through.
        List<TextRun> runs = TextRuns.Split(normalized, (text, at) => Letters.IsInAlphabet(text[at]));
        Candidate[][] slots =
        [
            .. runs.Select(run => run.IsWord && _spellings.Get(run.Text) is { Length: > 0 } spellings
                ? spellings
                : [new Candidate(run.Text, 0)]),
        ];
        return runs is not [{ IsWord: true }] ? LineCandidates.Combine(slots, count)
            : VowelMarks.AreOn(part) && part.Length <= 2 * WordReader.MaxWordLength
                ? VowelMarks.Apply(part, normalized, slots[0], RomanSpellingModel.Default.Scorer.Pairs.Forward)
                : slots[0];
    }
}
