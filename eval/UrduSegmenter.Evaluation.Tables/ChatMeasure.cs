using System.Text.RegularExpressions;

namespace UrduSegmenter.Evaluation.Tables;

/// <summary>Roman to Urdu on comments, whose gold spells many words in more than one accepted way.</summary>
internal static partial class ChatMeasure
{
    // Each rule rewrites one word, in this order, so that accepted spellings of it come out alike.
    private static readonly (Regex Variant, string Spelling)[] Rules =
    [
        // The ending of liye and chahiye, with a hamza or without.
        (new(@"(\u0626\u06CC|\u06CC\u0626|\u0626)\u06D2$"), "\u06CC\u06D2"),

        // "ke liye", written solid.
        (new(@"\u06A9\u06CC\u0644\u06CC\u06D2"), "\u06A9\u06D2 \u0644\u06CC\u06D2"),

        // A hamza on waw, and one on its own.
        (new(@"\u0624"), "\u0648"),
        (new(@"\u0621"), ""),

        // A future's ga, gi or ge, written solid.
        (new(@"(?<=\S)\u06AF[\u0627\u06CC\u06D2]$"), " $0"),

        // The two hehs after noon and meem, as in unhon and tumhen.
        (new(@"(?<=[\u0646\u0645])\u06BE"), "\u06C1"),

        // A final heh for alef, except in a word of two letters.
        (new(@"(?<=\S\S)\u06C1(?!\S)"), "\u0627"),
    ];

    public static Measurement Chat(Subject subject)
    {
        var rows = Array.ConvertAll(subject.Lines("dev/roman-chat.tsv"), line => line.Split('\t'));
        var output = subject.Transliterate("roman", "urdu", rows.Select(row => row[1]));
        var sentences = rows.Zip(output, (row, line) => (Gold: WordsOf(row[0]), Found: WordsOf(line))).ToList();

        // Words are paired for the list of errors only where none was added or lost.
        var errors =
            from sentence in sentences
            where sentence.Gold.Length == sentence.Found.Length
            from pair in sentence.Gold.Zip(sentence.Found)
            where pair.First != pair.Second
            select $"{pair.Second} for {pair.First}";
        var rate = ErrorRate.Of(sentences);
        return new([new("chat", rate, "Word error rate from Roman to Urdu on comments, in percent")], [.. errors]);
    }

    /// <summary>A sentence's Urdu and Latin words, in one spelling each.</summary>
    public static string[] WordsOf(string sentence) =>
    [
        .. from word in Word().Matches(PlainSpelling.Of(sentence))
           let folded = Rules.Aggregate(word.Value, (text, rule) => rule.Variant.Replace(text, rule.Spelling))
           from run in RunOfOneScript().Matches(folded)
           select run.Value,
    ];

    [GeneratedRegex(@"[\p{L}\p{N}_]+")]
    private static partial Regex Word();

    [GeneratedRegex($"[{PlainSpelling.Letters}]+|[A-Za-z]+")]
    private static partial Regex RunOfOneScript();
}
