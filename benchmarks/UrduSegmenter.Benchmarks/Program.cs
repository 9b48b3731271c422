using Lucene.Net.Analysis;
using UrduSegmenter.Benchmarks;
using UrduSegmenter.Benchmarks.Peers;

// The steps of benchmarks/run.sh and python.sh that need the library.
switch (args)
{
    case ["suite", string mode, string folder, .. string[] filters]:
        return Suite.Run(folder, mode == "quick", filters) ? 0 : 1;
    case ["ratios", string mode, string folder, .. string[] pairs]:
        bool quick = mode == "quick";
        SpeedFile.Write(folder, quick, [], Pairs.Measure(pairs.Length > 0 ? pairs : Pairs.Reported, quick));
        return 0;
    case ["turns", string mode, string pair]:
        Pairs.PrintTurns(pair, countCpuTime: mode == "quick");
        return 0;
    case ["words"]:
        WordsOnRequest.Serve();
        return 0;
    case ["mecab-source", string folder]:
        MeCabDictionary.WriteSource(folder);
        return 0;
    case ["cut", "persian" or "standard", string input, string output]:
        using (Analyzer analyzer = args[1] == "persian" ? StockTokenizers.Persian() : StockTokenizers.Standard())
        {
            File.WriteAllLines(output, File.ReadLines(input).Select(line => StockTokenizers.Cut(analyzer, line)));
        }

        return 0;
    default:
        Console.Error.WriteLine("Run benchmarks/run.sh.");
        return 2;
}
