using System.CommandLine;
using System.CommandLine.Help;
using UrduSegmenter.Cli.IO;

namespace UrduSegmenter.Cli;

/// <summary>Runs one command line, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class Tool
{
    private const int Success = 0;
    private const int BadInput = 1;
    private const int BadUsage = 2;
    private const int Interrupted = 130;

    public static int Run(string[] args, Terminal terminal)
    {
        // "urduseg help segment" is "urduseg segment --help".
        args = args is ["help", .. var topic] ? [.. topic, "--help"] : args;
        try
        {
            return Invoke(args, terminal);
        }
        catch (Exception error)
        {
            return Report(error, args, terminal);
        }
    }

    private static int Invoke(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Segments, searches and transliterates Urdu.");
        var named = IsCommand(args);
        foreach (var (name, create) in CommandList.All)
        {
            if (!named || name == args[0])
            {
                root.Subcommands.Add(create(terminal));
            }
        }

        if (!named && args is [[not '-', ..] word, ..])
        {
            var commands = root.Subcommands.Where(command => !command.Hidden).Select(command => command.Name);
            throw new UsageException($"'{word}' is not a command.{NearestName.Suggest(word, commands.Append("help"))}");
        }

        // No response files: "@name" is ordinary text in a query or after --text.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = root.Parse(args.Length > 0 ? args : ["--help"], configuration);
        if (parsed.Errors.Count > 0)
        {
            throw new UsageException(parsed.Errors[0].Message);
        }

        using var help = new StringWriter();
        var code = parsed.Invoke(
            new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = help, Error = help });
        if (parsed.Action is HelpAction)
        {
            CommandHelp.Write(parsed.CommandResult.Command, help);
        }

        if (args.Length == 0)
        {
            terminal.Error.Write(help.ToString());
            return BadUsage;
        }

        if (help.GetStringBuilder().Length > 0)
        {
            terminal.Output.Write(OutputFile.Utf8.GetBytes(help.ToString()));
        }

        return code;
    }

    private static bool IsCommand(string[] args)
    {
        foreach (var (name, _) in CommandList.All)
        {
            if (args.Length > 0 && name == args[0])
            {
                return true;
            }
        }

        return false;
    }

    private static int Report(Exception error, string[] args, Terminal terminal)
    {
        switch (error)
        {
            case AggregateException or TypeInitializationException when error.InnerException is { } cause:
                return Report(cause, args, terminal);
            case ClosedPipeException:
                return Success;
            case OperationCanceledException:
                return Interrupted;
            case UsageException:
                terminal.Note(error.Message);
                terminal.Error.WriteLine($"See 'urduseg {(IsCommand(args) ? args[0] + " " : "")}--help'.");
                return BadUsage;
            case InputFormatException or IOException or UnauthorizedAccessException:
                terminal.Note(error.Message);
                return BadInput;
            case OutOfMemoryException:
                terminal.Note("out of memory.");
                return BadInput;
            default:
                terminal.Note(Environment.GetEnvironmentVariable("URDUSEG_DEBUG") is { Length: > 0 }
                    ? error.ToString()
                    : $"internal error: {error.Message} ({error.GetType().Name}; "
                        + "set URDUSEG_DEBUG=1 for the details to report)");
                return BadInput;
        }
    }
}
