using System.Diagnostics;
using System.Globalization;

namespace UrduSegmenter.Benchmarks;

/// <summary>The C# side of benchmarks/python_package.py, which takes turns with it.</summary>
internal static class WordsOnRequest
{
    /// <summary>For each path on standard input, segments that file line by line and prints the seconds.</summary>
    public static void Serve()
    {
        while (Console.ReadLine() is { } path)
        {
            string[] lines = File.ReadAllLines(path);
            long start = Stopwatch.GetTimestamp();
            foreach (string line in lines)
            {
                Segmenter.Default.Words(line);
            }

            Console.WriteLine(Stopwatch.GetElapsedTime(start).TotalSeconds.ToString(CultureInfo.InvariantCulture));
        }
    }
}
