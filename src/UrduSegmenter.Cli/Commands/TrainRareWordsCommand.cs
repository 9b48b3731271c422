using System.CommandLine;
using UrduSegmenter.Cli.IO;
using UrduSegmenter.Training;
using UrduSegmenter.Training.Segmentation;

namespace UrduSegmenter.Cli.Commands;

/// <summary>
/// <c>urduseg train-rare-words</c>: adds rare words to a model, and computes the filter of loanwords, for the scripts
/// in lexicons/.
/// </summary>
internal static class TrainRareWordsCommand
{
    public static Command Create(Terminal terminal)
    {
        var model = new Argument<string>("MODEL") { Description = "The model to extend, in place." };
        var phones = new Argument<string>("PHONES") { Description = "The table of English phones." };
        var loanwords = new Argument<string>("LOANWORDS") { Description = "The filter to write." };
        var data = CommonOptions.Value("--data", "DIR", "The folder that holds train/.");
        data.Required = true;
        var command = new Command("train-rare-words", "Compute the built-in rare words and loanwords.")
        {
            model, phones, loanwords, data,
        };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var folder = new TrainingData(parsed.GetRequiredValue(data), terminal.Note);
            string modelPath = parsed.GetRequiredValue(model);
            Write(modelPath, RareWordTrainer.Extend(SegmenterFlags.LoadModel(modelPath), folder).ToBytes());
            IEnumerable<string> table = InputFile.ReadLines(parsed.GetRequiredValue(phones), terminal, null);
            Write(parsed.GetRequiredValue(loanwords), LoanwordTrainer.Train(table, folder));
        });
        return command;

        void Write(string path, byte[] bytes)
        {
            using var output = OutputFile.Open(path, terminal, mayCompress: false);
            output.Stream.Write(bytes);
            output.Commit();
        }
    }
}
