using System.CommandLine;
using UrduSegmenter.Cli.Search;
using UrduSegmenter.Cli.Web;

namespace UrduSegmenter.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var index = new Option<string>("--index")
        {
            Description = "An index from 'urduseg index', to search on the page.",
            HelpName = "INDEX",
        };
        var urls = new Option<string>("--urls")
        {
            Description = "Where to listen, with ; between addresses. Port 0 takes any free port.",
            HelpName = "URL",
            DefaultValueFactory = _ => ListenAddress.Default,
        };
        const string Summary = "Show segmentation, transliteration and search on a page, and answer a JSON API.";
        var command = new Command("serve", Summary) { index, urls };
        var flags = new SegmenterFlags(command);
        command.AddHelp(
            formats: "Serves a page at /. /api/segment, /api/translit, /api/search, /api/document and /api/suggest "
                + "take a POST of JSON in UTF-8, and answer in JSON. GET /api/info lists the limits.",
            "urduseg serve",
            "urduseg serve --index books --urls http://localhost:8080");
        command.SetAction(parsed =>
        {
            var addresses = ListenAddress.ParseList(parsed.GetRequiredValue(urls));
            var options = flags.Read(parsed, terminal);
            using var searcher = parsed.GetValue(index) is { } path ? new Searcher(path) : null;
            new Server(addresses, new Api(options, searcher), terminal).RunAsync().GetAwaiter().GetResult();
        });
        return command;
    }
}
