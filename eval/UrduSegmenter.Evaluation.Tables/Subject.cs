using System.Diagnostics;
using System.Text;

namespace UrduSegmenter.Evaluation.Tables;

/// <summary>
/// The tool that is measured, and the data to measure it on. Measures know the tool only by its command line, so they
/// can score any release of it.
/// </summary>
/// <param name="run">Runs the tool with these arguments and this standard input, and returns its output.</param>
/// <param name="dataFolder">The folder that holds train/ and dev/.</param>
internal sealed class Subject(Func<string[], string, string> run, string dataFolder)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static Subject OfExecutable(string path, string dataFolder) =>
        new((args, input) => RunProcess(path, args, input), dataFolder);

    public string[] Lines(string file) => File.ReadAllLines(Path.Combine(dataFolder, file));

    /// <summary>The cells of a file with tabs, without its blank lines and comments.</summary>
    public string[][] Rows(string file) =>
    [
        .. Lines(file).Where(line => !string.IsNullOrWhiteSpace(line) && line[0] != '#')
            .Select(line => line.Split('\t')),
    ];

    /// <summary>The lines that a command writes.</summary>
    public string[] Run(string[] args, string input = "") => run(args, input).Split('\n')[..^1];

    /// <summary>The line that a command writes for each of these.</summary>
    public string[] Filter(IEnumerable<string> lines, params string[] args)
    {
        string[] given = [.. lines];
        var written = Run(args, string.Concat(given.Select(line => line + '\n')));
        return written.Length == given.Length
            ? written
            : throw new InvalidDataException($"{args[0]} wrote {written.Length} lines for {given.Length}.");
    }

    public string[] Transliterate(string from, string to, IEnumerable<string> lines, params string[] options) =>
        Filter(lines, ["translit", "--from", from, "--to", to, .. options]);

    private static string RunProcess(string path, string[] args, string input)
    {
        using var process = Process.Start(new ProcessStartInfo(path, args)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardInputEncoding = Utf8,
            StandardOutputEncoding = Utf8,
        })!;

        // The tool writes while it reads, so its output is drained first, or both pipes would fill.
        var output = process.StandardOutput.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Result
            : throw new IOException($"'{string.Join(' ', args)}' ended with exit code {process.ExitCode}.");
    }
}
