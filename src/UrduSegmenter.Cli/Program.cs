using UrduSegmenter.Cli;

if (args is ["segment", ..])
{
    WarmUp.Start();
}

using var terminal = Terminal.OfProcess();
return Tool.Run(args, terminal);
