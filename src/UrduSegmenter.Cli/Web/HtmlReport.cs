using System.Net;
using System.Text;
using UrduSegmenter.Evaluation;
using static System.FormattableString;

namespace UrduSegmenter.Cli.Web;

/// <summary>Writes an evaluation as one HTML file, with no script and nothing to fetch.</summary>
internal static class HtmlReport
{
    public const int SentencesShown = 1000;

    private const int MistakesShown = 20;

    public static void Write(EvaluationReport report, TextWriter output)
    {
        output.WriteLine($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>Evaluation of {Escape(Path.GetFileName(report.Setting.Gold.Name))}</title>
            <style>
            {PageFiles.Read("style.css")}</style>
            </head>
            <body>
            <header><h1>UrduSegmenter <small>Evaluation</small></h1></header>
            <main>
            """);
        WriteSetting(report, output);
        output.WriteLine("<div class=\"pair\">");
        WriteFigures(report, output);
        WriteKinds(report, output);
        output.WriteLine("</div>");
        if (report.Setting.Against is not null)
        {
            WriteComparison(report, output);
        }

        if (report.CommonMistakes.Count > 0)
        {
            WriteCommonMistakes(report, output);
            WriteSentences(report, output);
        }

        output.WriteLine("</main>\n</body>\n</html>");
    }

    private static void WriteSetting(EvaluationReport report, TextWriter output)
    {
        var setting = report.Setting;
        output.Write($"<dl><dt>Gold</dt><dd><bdi>{Escape(setting.Gold.Name)}</bdi>: ");
        output.WriteLine(Invariant($"{report.Lines.Count:N0} sentences, {report.Scores.Words.Gold:N0} tokens</dd>"));
        (string Name, string? Value)[] facts =
        [
            ("System", setting.System),
            ("Input", setting.Input),
            ("Against", setting.Against),
            .. setting.Notes().Select(note => ("Note", (string?)note)),
        ];
        foreach (var (name, value) in facts.Where(fact => fact.Value is not null))
        {
            output.WriteLine($"<dt>{name}</dt><dd>{Escape(value!)}</dd>");
        }

        output.WriteLine("</dl>");
    }

    private static void WriteFigures(EvaluationReport report, TextWriter output)
    {
        string Interval(string name)
        {
            var (low, high) = report.EstimateOf(name).Interval;
            return Invariant($"{low:F2} to {high:F2}");
        }

        output.WriteLine("<section id=\"figures\"><h2>Figures, in percent</h2><table class=\"numbers\">");
        output.WriteLine("<tr><th>Measure</th><th>Precision</th><th>Recall</th><th>F1</th><th>95% interval</th></tr>");
        foreach (var (name, measure) in report.Scores.Measures)
        {
            output.Write($"<tr><td class=\"name\">{name}</td>");
            output.Write(Invariant($"<td>{measure.Precision:F2}</td><td>{measure.Recall:F2}</td>"));
            output.WriteLine(Invariant($"<td><b>{measure.F1:F2}</b></td><td>{Interval(name)}</td></tr>"));
        }

        output.WriteLine("</table>");
        if (report.Scores.Repair is { } repair)
        {
            output.WriteLine(Invariant($"""
                <p>Omitted spaces restored: <b>{repair.RestoredPercent:F2}</b>% ({Interval(Scores.RestoredName)}).
                False spaces in 1,000 words: <b>{repair.FalsePerThousandWords:F2}</b>
                ({Interval(Scores.FalseSpacesName)}).</p>
                """));
        }

        output.WriteLine("</section>");
    }

    private static void WriteComparison(EvaluationReport report, TextWriter output)
    {
        output.WriteLine("""
            <section id="against"><h2>This system minus the other</h2><table class="numbers">
            <tr><th>Measure</th><th>Other</th><th>Difference</th><th>95% interval</th><th>p</th></tr>
            """);
        foreach (var estimate in report.Estimates)
        {
            var difference = estimate.Difference!;
            output.WriteLine(Invariant($"""
                <tr><td class="name">{estimate.Label}</td><td>{estimate.Value - difference.Value:F2}</td>
                <td><b>{TextReport.Signed(difference.Value)}</b></td>
                <td>{TextReport.Signed(difference.Interval.Low)} to {TextReport.Signed(difference.Interval.High)}</td>
                <td>{difference.PValue:F3}</td></tr>
                """));
        }

        output.WriteLine("</table></section>");
    }

    private static void WriteKinds(EvaluationReport report, TextWriter output)
    {
        output.WriteLine("<section id=\"kinds\"><h2>Errors by kind</h2>");
        output.WriteLine(report.MistakesByKind.Count == 0 ? "<p>No errors.</p>" : "<table class=\"numbers\">");
        foreach (var (kind, count) in report.MistakesByKind)
        {
            var width = 100.0 * count / report.MistakesByKind[0].Count;
            output.Write($"<tr><td><span class=\"name\">{Mistake.NameOf(kind)}</span> ");
            output.Write($"<span class=\"note\">{Explain(kind)}</span></td>");
            output.WriteLine(Invariant($"<td>{count:N0}</td>"));
            output.WriteLine(Invariant($"<td class=\"bar\"><div style=\"width: {width:F0}%\"></div></td></tr>"));
        }

        output.WriteLine(report.MistakesByKind.Count == 0 ? "</section>" : "</table></section>");
    }

    private static void WriteCommonMistakes(EvaluationReport report, TextWriter output)
    {
        output.Write("<section id=\"common\"><h2>Commonest errors</h2>");
        output.WriteLine("<p class=\"note\">A box is a word. A dashed line divides its parts.</p>");
        output.Write("<table dir=\"rtl\" class=\"stacks\">");
        output.WriteLine("<tr><th>Gold</th><th>Predicted</th><th>Kind</th><th>Count</th><th>First line</th></tr>");

        // A common mistake's texts have | between parts, but users' text may hold a | too. So the cuts are read from
        // the first line that has the mistake.
        var lines = report.Lines.Where(line => line.Mistakes.Count > 0).ToLookup(line => line.Gold.LineNumber);
        foreach (var common in report.CommonMistakes.Take(MistakesShown))
        {
            var (line, (_, start, end)) = lines[common.FirstLine]
                .SelectMany(line => line.Mistakes, (line, mistake) => (Line: line, Mistake: mistake))
                .First(found => found.Line.Gold.Format(found.Mistake.Start, found.Mistake.End) == common.Gold
                    && found.Line.Predicted.Format(found.Mistake.Start, found.Mistake.End) == common.Predicted);
            output.WriteLine($"<tr>{Cells(Words(line.Gold, start, end), Words(line.Predicted, start, end))}");
            output.Write($"<td class=\"name\">{Mistake.NameOf(common.Kind)}</td>");
            output.WriteLine(Invariant($"<td data-label=\"Count\">{common.Count:N0}</td>"));
            output.WriteLine(Invariant($"<td data-label=\"First line\">{common.FirstLine}</td></tr>"));
        }

        output.WriteLine("</table></section>");
    }

    private static void WriteSentences(EvaluationReport report, TextWriter output)
    {
        var wrong = report.Lines.Where(line => line.Mistakes.Count > 0).ToList();
        output.Write("<section id=\"sentences\"><h2>Gold beside predicted</h2><p class=\"note\">");
        output.Write(Invariant($"Sentences with an error: {wrong.Count:N0} of {report.Lines.Count:N0}."));
        output.Write(wrong.Count > SentencesShown ? Invariant($" The first {SentencesShown:N0} are shown.") : "");
        output.Write("</p>\n<table dir=\"rtl\" class=\"columns stacks\">");
        output.WriteLine("<tr><th class=\"line\">Line</th><th>Gold</th><th>Predicted</th></tr>");
        foreach (var (gold, predicted, mistakes) in wrong.Take(SentencesShown))
        {
            output.Write(Invariant($"<tr><td data-label=\"Line\">{gold.LineNumber}</td>"));
            output.WriteLine($"{Cells(Marked(gold, mistakes, "agreed"), Marked(predicted, mistakes, "differs"))}</tr>");
        }

        output.WriteLine("</table></section>");
    }

    /// <summary>A sentence as plain words, with boxes only where there is a mistake.</summary>
    private static string Marked(SegmentedLine line, IReadOnlyList<Mistake> mistakes, string style)
    {
        var (html, end) = (new StringBuilder(), 0);
        foreach (var mistake in mistakes)
        {
            html.Append(Escape(line.Format(end, mistake.Start, SegmentedLine.Zwnj)));
            var words = Words(line, mistake.Start, mistake.End);
            html.Append($" <span class=\"{style}\" title=\"{Mistake.NameOf(mistake.Kind)}\">{words}</span> ");
            end = mistake.End;
        }

        return html.Append(Escape(line.Format(end, line.Text.Length, SegmentedLine.Zwnj))).ToString();
    }

    private static string Words(SegmentedLine line, int start, int end) =>
        string.Join(' ', line.Format(start, end, SegmentedLine.Zwnj).Split(' ').Select(WordBox));

    private static string WordBox(string word)
    {
        var parts = word.Split(SegmentedLine.Zwnj).Select(part => $"<bdi class=\"part\">{Escape(part)}</bdi>");
        var box = $"<span class=\"word\">{string.Concat(parts)}</span>";
        return word.Any(char.IsLetter) && !word.Any(SegmentedLine.IsArabicScript)
            ? $"<span class=\"latin-word\">{box}</span>"
            : box;
    }

    // On a phone the cells of a row stand one below another, and show their labels in place of the header.
    private static string Cells(string gold, string predicted) =>
        $"<td lang=\"ur\" data-label=\"Gold\">{gold}</td><td lang=\"ur\" data-label=\"Predicted\">{predicted}</td>";

    private static string Escape(string text) => WebUtility.HtmlEncode(text);

    private static string Explain(MistakeKind kind) => kind switch
    {
        MistakeKind.MissedSpace => "two words left as one part",
        MistakeKind.FalseSpace => "a part cut into words",
        MistakeKind.FalseMerge => "two words made parts of one",
        MistakeKind.MissedMerge => "a word's parts left as words",
        MistakeKind.MissedPart => "two parts left as one",
        MistakeKind.FalsePart => "a part cut into parts",
        _ => "more than one kind",
    };
}
