namespace UrduSegmenter.Cli;

/// <summary>The command line asks for something that makes no sense. The tool prints the message and exits with 2.</summary>
internal sealed class UsageException(string message) : Exception(message);
