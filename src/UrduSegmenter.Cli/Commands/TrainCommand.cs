using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Evaluation;
using UrduSegmenter.Training.Segmentation;

namespace UrduSegmenter.Cli.Commands;

/// <summary><c>urduseg train</c>: builds a segmentation model, or adapts one.</summary>
internal static class TrainCommand
{
    public static Command Create(Terminal terminal)
    {
        var output = new Option<string>("--output", "-o")
        {
            Description = "The model to write, which is replaced only when all is done.",
            HelpName = "MODEL",
            Required = true,
        };
        var baseModel = CommonOptions.Value(
            "--base", "MODEL", "Adapt this model instead of starting from nothing; 'default' is the shipped one.");
        var gold = Files("--gold", "Segmented sentences, in the parts format or CoNLL-U.");
        var corpus = Files("--corpus", "Text as people typed it.");
        var counts = Files("--counts", "One or two words and their count on each line, perhaps with a rank or a tag.");
        var words = Files("--words", "A word on each line. The model will know them all.");
        var noisyWords = Files("--noisy-words", "A word list with typos: only what the text bears out is kept.");
        var encoding = CommonOptions.Encoding();
        var command = new Command("train", "Build a model from your own text, or adapt one to it.")
        {
            output, baseModel, gold, corpus, counts, words, noisyWords, encoding,
        };
        command.AddHelp(
            "Reads gold as eval does, and text, counts and word lists as plain text. Writes a model for --model.",
            "urduseg train --base default --gold my-gold.conllu -o my.model",
            "urduseg train --corpus news.txt --counts frequencies.tsv --words terms.txt -o my.model");
        command.SetAction(parsed =>
        {
            var named = CommonOptions.ParseEncoding(parsed.GetValue(encoding));
            TrainingSource[] Sources(Option<string[]> option) =>
            [
                .. InputFile.CheckExist(CommonOptions.CheckPaths(parsed.GetValue(option)))
                    .Select(path => new TrainingSource(
                        InputFile.NameOf(path), InputFile.ReadLines(path, terminal, named))),
            ];

            var input = new TrainingInput
            {
                Gold = [.. Sources(gold).Select(InPartsFormat)],
                Corpus = Sources(corpus),
                Counts = Sources(counts),
                Words = Sources(words),
                NoisyWords = Sources(noisyWords),
                Report = terminal.Note,
                Base = parsed.GetValue(baseModel) is { } path ? SegmenterFlags.LoadModel(path) : null,
            };
            if (input.Gold.Count + input.Corpus.Count + input.Counts.Count + input.Words.Count
                + input.NoisyWords.Count == 0)
            {
                throw new UsageException("Give something to learn from: --gold, --corpus, --counts or --words.");
            }

            // Opened first, so that a path that cannot be written is refused before the long work.
            using var file = OutputFile.Open(parsed.GetRequiredValue(output), terminal);
            file.Stream.Write(ModelTrainer.Train(input, terminal.ShowProgress, terminal.Cancellation));
            file.Commit();
        });
        return command;
    }

    private static TrainingSource InPartsFormat(TrainingSource gold) =>
        gold with { Lines = GoldReader.Read(gold.Lines, gold.Name).Select(line => line.ToString()) };

    private static Option<string[]> Files(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "FILE...",
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
    };
}
