using Lucene.Net.Analysis;
using UrduSegmenter.Benchmarks;
using UrduSegmenter.Benchmarks.Peers;

// The steps of benchmarks/run.sh that need the library.
switch (args)
{
    case ["full" or "quick", string folder, .. string[] filters]:
        return Suite.Run(folder, args[0] == "quick", filters) ? 0 : 1;
    case ["pair", string system]:
        Pairs.Run(system);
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
