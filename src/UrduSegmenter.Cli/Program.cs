using System.CommandLine;

return new RootCommand("Segments, searches and transliterates Urdu.").Parse(args).Invoke();
