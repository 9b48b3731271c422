using UrduSegmenter.Cli;

WarmUp.Start(args);
using var terminal = Terminal.OfProcess();
return Tool.Run(args, terminal);
