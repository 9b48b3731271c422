namespace UrduSegmenter.Cli;

/// <summary>The command line is wrong. The tool prints the message and exits with 2.</summary>
internal sealed class UsageException(string message) : Exception(message);
