using System.ComponentModel;
using System.Globalization;
using System.Text;

namespace UrduSegmenter.Evaluation.Tables;

/// <summary>Prints accuracy tables as Markdown. eval/report.sh builds it and sets its variables.</summary>
internal static class TablesProgram
{
    private const string ErrorsFlag = "--errors";
    private const int ErrorsListed = 100;

    private static readonly Dictionary<string, Action<Subject, TextWriter>> Tables = new()
    {
        ["roman"] = RomanTables.Write,
        ["turf"] = TurfTable.Write,
        ["persian"] = PersianTable.Write,
        ["hindi"] = HindiTables.Write,
    };

    private static readonly Dictionary<string, Func<Subject, Measurement>> Measures = new()
    {
        ["harm"] = SpacingMeasures.Harm,
        ["typed"] = SpacingMeasures.Typed,
        ["lemmas"] = LemmaMeasures.Lemmas,
        ["forms"] = LemmaMeasures.Forms,
        ["chat"] = ChatMeasure.Chat,
    };

    public static int Main(string[] args)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        string[] names = [.. args.Where(arg => arg != ErrorsFlag)];
        string[] known = [.. Tables.Keys, .. Measures.Keys];
        if (names is [] || names.Except(known).Any()
            || Environment.GetEnvironmentVariable("URDUSEG") is not { } tool
            || Environment.GetEnvironmentVariable("URDUSEG_DATA") is not { } data)
        {
            Console.Error.WriteLine($"Usage: URDUSEG=TOOL URDUSEG_DATA=FOLDER urduseg-tables NAME... [{ErrorsFlag}]");
            Console.Error.WriteLine($"The names are {string.Join(", ", known)}.");
            return 2;
        }

        try
        {
            Write(names, Subject.OfExecutable(tool, data), args.Contains(ErrorsFlag), Console.Out);
            return 0;
        }
        catch (Exception error) when (error is IOException or InvalidDataException or Win32Exception)
        {
            Console.Error.WriteLine($"urduseg-tables: {error.Message}");
            return 1;
        }
    }

    private static void Write(string[] names, Subject subject, bool listErrors, TextWriter output)
    {
        foreach (var name in names.Where(Tables.ContainsKey))
        {
            Tables[name](subject, output);
        }

        var measurements = names.Where(Measures.ContainsKey).Select(name => Measures[name](subject)).ToList();
        if (measurements.Count > 0)
        {
            output.WriteLine("| Measure | Counts | Figure |\n|---|---|--:|");
        }

        foreach (var figure in measurements.SelectMany(measurement => measurement.Figures))
        {
            output.WriteRow($"`{figure.Name}`", figure.Meaning, $"{figure.Value:F2}");
        }

        foreach (var measurement in listErrors ? measurements : [])
        {
            output.WriteLine();
            var commonest = measurement.Errors.CountBy(error => error).OrderByDescending(error => error.Value);
            foreach (var (error, count) in commonest.Take(ErrorsListed))
            {
                output.WriteLine($"{count,6}  {error}");
            }
        }
    }
}
